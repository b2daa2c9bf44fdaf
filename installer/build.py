"""Freezes LoadPlanner into dist/LoadPlanner, and packages that for this system: a .deb, or a Windows set-up."""

import subprocess
import sys
import tomllib
from importlib import metadata
from pathlib import Path

from installer.debian import build_deb
from installer.icons import write_icon
from installer.licences import shipped, write_licences
from installer.pins import strays
from installer.windows import build_setup

ROOT = Path(__file__).resolve().parents[1]
BUILD, DIST = ROOT / "build", ROOT / "dist"
APP = DIST / "LoadPlanner"


def freeze() -> None:
    if unpinned := strays([*shipped(), metadata.distribution("pyinstaller")]):
        sys.exit(f"These are not as installer/pins.txt has them: {', '.join(unpinned)}. See docs/installing.md.")
    write_icon(BUILD / "loadplanner.ico", 256)
    places = ["--workpath", str(BUILD), "--distpath", str(DIST)]
    spec = ROOT / "installer" / "loadplanner.spec"
    subprocess.run([sys.executable, "-m", "PyInstaller", "--noconfirm", *places, str(spec)], check=True)
    write_licences(APP)


def package() -> Path:
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    if sys.platform == "win32":
        return build_setup(APP, BUILD / "loadplanner.ico", version, DIST)
    return build_deb(APP, version, DIST)


if __name__ == "__main__":
    if sys.platform not in ("linux", "win32"):
        sys.exit("Packages are built on Linux and on Windows only.")
    freeze()
    print(package())
