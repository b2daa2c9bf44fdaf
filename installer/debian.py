"""Packages the frozen app as a .deb, with its menu entry, icon and file type."""

import os
import platform
import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from installer.icons import ICON, write_icon

FILES = Path(__file__).resolve().parent / "linux"
# Opened while the app runs, so that no library names them.
_ALSO_NEEDED = ("libgl1", "libegl1", "fonts-dejavu-core")


def build_deb(app: Path, version: str, folder: Path) -> Path:
    architecture = _output("dpkg", "--print-architecture").strip()
    target = folder / f"loadplanner_{version}_{architecture}.deb"
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        root = Path(scratch, "root")
        shutil.copytree(app, root / "opt" / "loadplanner", symlinks=True, copy_function=os.link)
        _add_to_desktop(root, app)
        size = sum(path.lstat().st_size for path in root.rglob("*")) // 1024
        values = {"version": version, "architecture": architecture, "size": size, "depends": ", ".join(_depends(app))}
        (root / "DEBIAN").mkdir()
        (root / "DEBIAN" / "control").write_text((FILES / "control").read_text("utf-8").format(**values), "utf-8")
        subprocess.run(["chmod", "-R", "u=rwX,go=rX", root], check=True)
        subprocess.run(["dpkg-deb", "--root-owner-group", "-Zzstd", "-z9", "--build", root, target], check=True)
    return target


def _add_to_desktop(root: Path, app: Path) -> None:
    share = root / "usr" / "share"
    for source, place in (
        (FILES / "loadplanner.desktop", "applications/loadplanner.desktop"),
        (FILES / "loadplanner.xml", "mime/packages/loadplanner.xml"),
        (ICON, "icons/hicolor/scalable/apps/loadplanner.svg"),
        (app / "LICENSE.txt", "doc/loadplanner/copyright"),
    ):
        (share / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, share / place)
    for pixels in (48, 256):
        write_icon(share / "icons" / "hicolor" / f"{pixels}x{pixels}" / "apps" / "loadplanner.png", pixels)
    (root / "usr" / "bin").mkdir()
    (root / "usr" / "bin" / "loadplanner").symlink_to("../../opt/loadplanner/loadplanner")


def _depends(app: Path) -> list[str]:
    """The system packages that hold the libraries which the app links to and does not carry."""
    libraries = [app / "loadplanner", *(path for path in app.rglob("*.so*") if not path.is_symlink())]
    needed = set(re.findall(r"NEEDED\s+(\S+)", _output("objdump", "-p", *map(str, libraries))))
    packages = set(_ALSO_NEEDED)
    for name in needed - {path.name for path in app.rglob("*.so*")}:
        owners = re.findall(
            r"(?m)^([^\s:]+):\S* /(?:usr/)?lib/\w+-linux-gnu/[^/]+$", _output("dpkg", "-S", f"*/{name}")
        )
        if owners:
            packages.add(owners[0])
        else:
            print(f"No installed package holds {name}, so the .deb does not depend on one.")
    # The app runs on the C library that it was built with, or a later one.
    return [f"libc6 (>= {platform.libc_ver()[1]})", *sorted(packages - {"libc6"})]


def _output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout
