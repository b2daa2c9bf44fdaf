"""Packages the frozen app as a Windows set-up program. NSIS does this on Linux too."""

import os
import shutil
import subprocess
from pathlib import Path

SCRIPT = Path(__file__).resolve().parent / "loadplanner.nsi"


def build_setup(app: Path, icon: Path, version: str, folder: Path) -> Path:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    makensis = shutil.which("makensis") or shutil.which("makensis", path=usual)
    if makensis is None:
        raise SystemExit("makensis was not found. Install NSIS 3.")
    target = folder / f"LoadPlanner-{version}-setup.exe"
    values = {"APP": app, "ICON": icon, "VERSION": version, "OUT": target}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    subprocess.run([makensis, "-V2", "-WX", *defines, str(SCRIPT)], check=True)
    return target
