"""Builds the wheel, installs it away from the checkout, and runs the main job with that copy."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl

ROOT = Path(__file__).resolve().parent.parent
ORDERS = (
    ("Item", "Quantity", "Length (cm)", "Width (cm)", "Height (cm)", "Weight (kg)"),
    ("Kettles", 120, 60, 40, 40, 12),
    ("Fridges", 8, 70, 65, 180, 70),
)
MAIN_JOB = (
    ("plan", "orders.xlsx", "--vehicle", "20GP", "--vehicle", "40HC", "--time", "2", "--out", "plan.loadplan"),
    ("check", "plan.loadplan"),
    ("print", "plan.loadplan", "--out", "sheets.pdf"),
)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        site = install_wheel(folder)
        if missing := missing_files(site / "loadplanner"):
            sys.exit(f"The wheel lacks: {', '.join(missing)}")
        run_main_job(folder, site)
    print("The wheel plans, checks and prints outside the checkout.")


def install_wheel(folder: Path) -> Path:
    """The dependencies are those of this environment, so nothing is downloaded."""
    pip, options = [sys.executable, "-m", "pip"], ["--quiet", "--disable-pip-version-check", "--no-deps"]
    subprocess.run([*pip, "wheel", *options, "--no-build-isolation", "--wheel-dir", folder, ROOT], check=True)
    subprocess.run([*pip, "install", *options, "--target", folder / "site", *folder.glob("*.whl")], check=True)
    return folder / "site"


def missing_files(package: Path) -> list[str]:
    places = {
        ROOT / "loadplanner": package,
        ROOT / "resources": package / "resources",
        ROOT / "docs": package / "resources" / "docs",
    }
    return [
        str(path.relative_to(ROOT))
        for source, target in places.items()
        for path in source.rglob("*")
        if "__pycache__" not in path.parts and path.is_file() and not (target / path.relative_to(source)).exists()
    ]


def run_main_job(folder: Path, site: Path) -> None:
    environment = {name: value for name, value in os.environ.items() if name not in ("DISPLAY", "WAYLAND_DISPLAY")}
    environment["PYTHONPATH"] = str(site)

    def run(*command: str | Path) -> str:
        return subprocess.run(
            command, cwd=folder, env=environment, check=True, stdout=subprocess.PIPE, text=True
        ).stdout

    source = run(sys.executable, "-c", "import loadplanner; print(loadplanner.__file__)").strip()
    if not Path(source).is_relative_to(site):
        sys.exit(f"{source} was imported in place of the wheel.")
    book = openpyxl.Workbook()
    for row in ORDERS:
        book.active.append(row)
    book.save(folder / "orders.xlsx")
    (program,) = site.glob("*/loadplanner" + (".exe" if os.name == "nt" else ""))
    for arguments in MAIN_JOB:
        run(program, *arguments)
    loads = json.loads((folder / "plan.loadplan").read_text("utf-8"))["plan"]["loads"]
    if [load["vehicle"] for load in loads] != ["20GP"] or not (folder / "sheets.pdf").read_bytes().startswith(b"%PDF"):
        sys.exit("The wheel did not give one 20 ft container and its sheets.")


if __name__ == "__main__":
    main()
