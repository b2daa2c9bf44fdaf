"""Tries a built app as a warehouse PC would run it: it plans a workbook, checks, prints, and opens the window.

The app is copied away from the checkout. On Linux it runs with no network, and with Python and the checkout hidden.
"""

import argparse
import json
import os
import shutil
import site
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path

import openpyxl

ROOT = Path(__file__).resolve().parents[1]
# Runs in namespaces of its own, so that nothing is hidden from any other process.
_HIDE = """
while [ "$1" != -- ]; do
    if [ -d "$1" ]; then mount -t tmpfs none "$1"; elif [ -e "$1" ]; then mount --bind /dev/null "$1"; fi
    shift
done
shift
if python3 -c pass 2>/dev/null; then echo "Python is still within reach." >&2; exit 1; fi
exec "$@"
"""


def smoke(app: Path, folder: Path, views: str) -> None:
    program = _copied(app, folder) / ("loadplanner-cli.exe" if sys.platform == "win32" else "loadplanner")
    _write_orders(folder / "orders.xlsx")

    def run(*arguments: str, window: bool = False) -> None:
        print("loadplanner", *arguments, flush=True)
        screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24"] if window and sys.platform == "linux" else []
        command = [*screen, *_isolation(), str(program), *arguments]
        if status := subprocess.run(command, cwd=folder, env=_environment(folder), timeout=900).returncode:
            raise SystemExit(f"That ended with status {status}.")

    run("--warm-up")
    _require(any((folder / "cache").rglob("*.nbi")), "The compiled kernels should be cached.")
    run("plan", "orders.xlsx", "--vehicle", "20GP", "--vehicle", "40HC", "--time", "5", "--out", "plan.loadplan")
    plan = json.loads((folder / "plan.loadplan").read_text("utf-8"))["plan"]
    _require(sum(len(load["pieces"]) for load in plan["loads"]) == 560, "All 560 cartons should be loaded.")
    run("check", "plan.loadplan")
    run("print", "plan.loadplan", "--out", "sheets.pdf")
    run("--self-test", "plan.loadplan", "window.pdf", views, window=True)
    for name in ("sheets.pdf", "window.pdf"):
        content = (folder / name).read_bytes()
        _require(content.startswith(b"%PDF") and b"/FontFile" in content, f"{name} should be a PDF with text.")
    licences = (app / "THIRD-PARTY-LICENCES.txt").read_text("utf-8")
    _require("PySide6" in licences and "Qt Commercial" not in licences, "Qt should be listed under the LGPL.")


def _copied(app: Path, folder: Path) -> Path:
    return Path(shutil.copytree(app, folder / "app", symlinks=True))


def _write_orders(path: Path) -> None:
    """More than one container holds, so that the solver has a mix to choose."""
    workbook = openpyxl.Workbook()
    for row in (
        ("Item", "Length (cm)", "Width (cm)", "Height (cm)", "Weight per piece (kg)", "Quantity"),
        ("Chairs", 82, 61, 55, 14, 160),
        ("Lamps", 58, 43, 47, 6, 220),
        ("Shelves", 121, 39, 22, 19, 180),
    ):
        workbook.worksheets[0].append(row)
    workbook.save(path)


def _isolation() -> list[str]:
    if sys.platform != "linux":
        return []
    programs = [path for folder in ("/usr/bin", "/usr/local/bin") for path in Path(folder).glob("python3*")]
    places: list[str | Path] = [*programs, sys.executable, sysconfig.get_path("stdlib"), *site.getsitepackages(), ROOT]
    hidden = dict.fromkeys(str(Path(place).resolve()) for place in places)
    return ["unshare", "--map-root-user", "--net", "--mount", "sh", "-ec", _HIDE, "sh", *hidden, "--"]


def _environment(folder: Path) -> dict[str, str]:
    """A new user, and a PATH with no Python on it."""
    own = {"LOADPLANNER_CACHE": str(folder / "cache"), "HOME": str(folder / "home")}
    if sys.platform == "win32":
        kept = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        own |= {f"WIN_PD_OVERRIDE_{kind}": str(folder / "home" / kind) for kind in ("APPDATA", "LOCAL_APPDATA")}
        return kept | own | {"PATH": os.path.expandvars(r"%SystemRoot%\System32")}
    return own | {"PATH": "/usr/bin:/bin", "LANG": "C.UTF-8"}


def _require(condition: bool, message: str) -> None:
    if not condition:
        raise SystemExit(message)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("app", nargs="?", type=Path, default=ROOT / "dist" / "LoadPlanner", help="the app's folder")
    for flag, views, says in (
        ("--without-3d", "flat", "for a computer with no OpenGL"),
        ("--fallback-3d", "fallback", "on Windows with no OpenGL 2: the 3D view must draw with Qt's own renderer"),
    ):
        parser.add_argument(flag, dest="views", action="store_const", const=views, default="3d", help=says)
    chosen = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="loadplanner smoke ") as scratch:
        smoke(chosen.app, Path(scratch), chosen.views)
    print("The app passed.")
