"""Installs LoadPlanner into .venv and opens it. It needs nothing but Python.

python3 installer/bootstrap.py [FILE]    install, then open the window
python3 installer/bootstrap.py test      install, then run every check and test
python3 installer/bootstrap.py install   install, and compile the packers
"""

from __future__ import annotations

import functools
import hashlib
import importlib.util
import os
import re
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(SCRIPTS / ("python.exe" if os.name == "nt" else "python"))
OLDEST_PYTHON = (3, 11)

FOR_THE_WINDOW = (
    *("libgl1", "libegl1", "libgl1-mesa-dri", "libglib2.0-0", "libdbus-1-3", "libfontconfig1", "libx11-xcb1"),
    *("libxkbcommon-x11-0", "libxcb-cursor0", "libxcb-icccm4", "libxcb-image0", "libxcb-keysyms1", "libxcb-randr0"),
    *("libxcb-render-util0", "libxcb-shape0", "libxcb-xkb1", "libcups2", "fonts-dejavu-core", "fonts-wqy-microhei"),
)
FOR_THE_TESTS = ("xvfb", "xauth", "xdotool", "poppler-utils", "chromium")
COMPILE = [PYTHON, "-c", "from loadplanner.planning.warm_up import warm_up; warm_up()"]
Checks = dict[str, list[str]]
READING_THE_SOURCE: Checks = {
    "ruff check": [PYTHON, "-m", "ruff", "check", "."],
    "ruff format": [PYTHON, "-m", "ruff", "format", "--check", "."],
    "import-linter": [str(SCRIPTS / "lint-imports"), "--no-cache"],
    "mypy": [PYTHON, "-m", "mypy"],
}
# The wheel and the tests come after the kernels, or each would compile them again.
BUILDING: Checks = {"kernels": COMPILE, "wheel": [PYTHON, str(ROOT / "installer" / "check_wheel.py")]}
TESTING: Checks = {"pytest": [PYTHON, "-m", "pytest", "-q", "-n", "2", "--dist", "worksteal", "--durations", "10"]}


def main(arguments: list[str]) -> int:
    if arguments in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"LoadPlanner needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    testing = arguments == ["test"]
    venv_support = () if importlib.util.find_spec("ensurepip") else ("python3-venv",)
    install_system_packages((*FOR_THE_WINDOW, *venv_support, *(FOR_THE_TESTS if testing else ())))
    install_project(".[test]" if testing else ".")
    if testing:
        return run_checks([BUILDING, READING_THE_SOURCE], [TESTING])
    if arguments == ["install"]:
        say("Compiling the packers. The first time, this takes about a minute.")
        return subprocess.call(COMPILE)
    # The window compiles them in the background, and need not wait.
    return subprocess.call([PYTHON, "-m", "loadplanner", *arguments])


def install_system_packages(wanted: tuple[str, ...]) -> None:
    """Where that is not possible they are named, and the set-up goes on: a desktop usually has them anyway."""
    if sys.platform != "linux":
        return
    if not shutil.which("apt-get"):
        say(f"If the window does not open, install your system's versions of: {' '.join(wanted)}")
        return
    listing = ["dpkg-query", "--show", "--showformat", "${db:Status-Abbrev} ${Package}, ${Provides}\n"]
    missing = missing_packages(wanted, subprocess.run(listing, capture_output=True, text=True, check=False).stdout)
    if missing and not _apt_install(missing):
        say(f"These system packages are missing. Install them with:\n  sudo apt-get install {' '.join(missing)}")


def missing_packages(wanted: tuple[str, ...], listing: str) -> list[str]:
    """A renamed package counts under the names that it provides."""
    installed = {name for line in listing.splitlines() if line[1:2] == "i" for name in re.split(r"[ ,]+", line)[1:]}
    return [name for name in wanted if name not in installed]


def _apt_install(packages: list[str]) -> bool:
    command = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "--quiet", "--yes"]
    # A new machine may still be running its own first update.
    command += ["--option", "DPkg::Lock::Timeout=120"]
    if os.geteuid() != 0:
        if not shutil.which("sudo"):
            return False
        command = ["sudo", *([] if sys.stdin and sys.stdin.isatty() else ["--non-interactive"]), *command]
    say(f"Installing system packages: {' '.join(packages)}")
    subprocess.call([*command, "update"])
    return subprocess.call([*command, "install", "--no-install-recommends", *packages]) == 0


def install_project(requirement: str) -> None:
    """Does nothing, and needs no network, while pyproject.toml and the checkout's place are unchanged."""
    stamp = VENV / "installed.txt"
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()
    if Path(PYTHON).exists() and stamp.exists() and stamp.read_text() in (state + requirement, state + ".[test]"):
        return
    say("Installing LoadPlanner into .venv. The first time, this takes a few minutes.")
    usable = Path(PYTHON).exists() and subprocess.call([PYTHON, "-c", "import pip"], stderr=subprocess.DEVNULL) == 0
    if not usable and subprocess.call([sys.executable, "-m", "venv", str(VENV)]):
        sys.exit("The .venv folder could not be made. On Debian and Ubuntu, run: sudo apt-get install python3-venv")
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", requirement]
    if subprocess.call(pip, cwd=ROOT):
        sys.exit("The installation failed; the reason is above. It needs a network connection.")
    stamp.write_text(state + requirement)


def run_checks(*stages: list[Checks]) -> int:
    """The lanes of a stage run side by side. Every check runs, so that one run shows every failure."""
    failed: list[str] = []
    for lanes in stages:
        with ThreadPoolExecutor(len(lanes)) as pool:
            for names in pool.map(functools.partial(_failures, alone=len(lanes) == 1), lanes):
                failed += names
    say(f"Failed: {', '.join(failed)}" if failed else "All checks passed.")
    return 1 if failed else 0


def _failures(checks: Checks, alone: bool) -> list[str]:
    """A check that runs beside others shows its output when it ends, in one piece."""
    # Two processes fill two cores; pools of threads inside them would only wait for each other.
    environment = os.environ | dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "LP_NUM_THREADS"), "1")
    environment["PATH"] = f"{SCRIPTS}{os.pathsep}{os.environ.get('PATH', '')}"
    output, failed = None if alone else subprocess.PIPE, []
    for name, command in checks.items():
        say(f"== {name} starts")
        start = time.monotonic()
        run = subprocess.run(
            command, cwd=ROOT, env=environment, stdout=output, stderr=subprocess.STDOUT, text=True, errors="replace"
        )
        verdict = "FAILED" if run.returncode else "passed"
        say(f"{run.stdout or ''}== {name} {verdict} after {time.monotonic() - start:.0f} s")
        if run.returncode:
            failed.append(name)
    return failed


def say(message: str) -> None:
    print(message, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
