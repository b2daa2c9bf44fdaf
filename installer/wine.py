"""Runs the tests, the Windows build and its smoke test under Wine, on Debian. docs/installing.md says what it needs.

python -m installer.wine FOLDER                       everything; FOLDER keeps the Windows for the next run
python -m installer.wine FOLDER --only tests -- -k X  one stage; what follows -- goes to pytest
"""

import argparse
import contextlib
import hashlib
import os
import re
import shutil
import subprocess
import sys
import time
import tomllib
from collections.abc import Iterator
from pathlib import Path

from installer.pins import PINS

ROOT = Path(__file__).resolve().parents[1]
# Debian keeps wine64 off the PATH.
_WINE_FOLDER = "/usr/lib/wine"
_MINGW = "x86_64-w64-mingw32-"
_TOOLS = ("wine64", "wineserver", f"{_MINGW}gcc", f"{_MINGW}objdump", "micromamba", "Xvfb", "git")
# pip reads markers as Linux does, even when it fetches for Windows.
_WINDOWS_ONLY = ("colorama", "pefile", "pywin32-ctypes")
_LINTERS = re.compile(r"ruff|mypy|import-linter")
# Mesa then offers what a remote desktop does, and Qt falls back on its own renderer.
_NO_OPENGL_2 = {"MESA_GL_VERSION_OVERRIDE": "1.1"}
# That renderer is Mesa too, so the variable is taken out of Windows' environment. Linux's keeps it.
_SMOKE_ON_FALLBACK = (
    "import os, runpy; del os.environ['MESA_GL_VERSION_OVERRIDE']; "
    "runpy.run_module('installer.smoke', run_name='__main__')"
)
STAGES = ("tests", "build", "smoke", "smoke-without-opengl-2")


class Windows:
    """A Wine prefix, a Windows Python with the project's libraries, and a copy of the checkout."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.python, self.source = folder, folder / "python", folder / "source"
        self.site = self.python / "Lib" / "site-packages"
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")} | {
            "PATH": f"{_WINE_FOLDER}:{os.environ['PATH']}",
            "LANG": "C.UTF-8",
            "WINEPREFIX": str(folder / "prefix"),
            "WINEDEBUG": "-all",
            "WINEPATH": _windows_path(self.python / "Library" / "bin"),
            # No offer to download Mono or Gecko, and no debugger that waits for a click after a crash.
            "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe=;ucrtbase,mscms=n,b",
        }
        self.environment.pop("LOADPLANNER_CACHE", None)

    def prepare(self) -> None:
        if missing := [tool for tool in _TOOLS if not shutil.which(tool, path=self.environment["PATH"])]:
            raise SystemExit(f"Not found: {', '.join(missing)}. See docs/installing.md.")
        self._copy_checkout()
        needs = _requirements()
        stamp, state = self.folder / "prepared.txt", hashlib.sha256(f"{needs}{PINS.read_text()}".encode()).hexdigest()
        if not (stamp.is_file() and stamp.read_text() == state):
            self._install_python()
            self._pip("--constraint", str(PINS), *needs)
            self._make_prefix()
            stamp.write_text(state)
        # For its metadata. The modules are then taken from the copy, as after an editable install.
        self._pip("--no-deps", "--upgrade", str(self.source))
        shutil.rmtree(self.site / "loadplanner")
        (self.site / "loadplanner.pth").write_text(_windows_path(self.source))

    @contextlib.contextmanager
    def running(self) -> Iterator[None]:
        """A screen and a Wine server, both private."""
        command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as screen:
            assert screen.stdout
            self.environment["DISPLAY"] = f":{screen.stdout.readline().strip()}"
            try:
                # Wine's services start here, or they would inherit the first program's pipe and hold it open.
                self._quietly("wineserver", "--persistent")
                self._quietly("wine64", "wineboot")
                yield
            finally:
                self._quietly("wineserver", "--kill")
                screen.terminate()

    def run_python(self, *arguments: str, more: dict[str, str] | None = None) -> bool:
        """Microsoft's C runtime fails on Wine's handle for a file or terminal, so the output goes through a pipe."""
        with subprocess.Popen(
            ["wine64", str(self.python / "python.exe"), "-u", *arguments],
            cwd=self.source,
            env=self.environment | (more or {}),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
        ) as process:
            assert process.stdout
            while chunk := os.read(process.stdout.fileno(), 65536):
                sys.stdout.buffer.write(chunk)
                sys.stdout.flush()
        return process.returncode == 0

    def _copy_checkout(self) -> None:
        """The last build stays, so that a smoke test can be repeated."""
        for old in self.source.glob("*"):
            if old.is_dir() and old.name not in ("build", "dist"):
                shutil.rmtree(old)
        listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
        for name in subprocess.check_output(listing, cwd=ROOT, text=True).split("\0"):
            if (ROOT / name).is_file():
                (self.source / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy2(ROOT / name, self.source / name)

    def _install_python(self) -> None:
        shutil.rmtree(self.python, ignore_errors=True)
        places = ["--root-prefix", str(self.folder / "micromamba"), "--prefix", str(self.python)]
        wanted = ["--channel", "conda-forge", "--platform", "win-64", "python=3.11"]
        subprocess.run(["micromamba", "create", "--yes", "--quiet", *places, *wanted], check=True)
        # pip and its like land in Linux's layout, which Windows would take for Lib.
        shutil.rmtree(self.python / "lib", ignore_errors=True)
        shutil.copy(self.python / "LICENSE_PYTHON.txt", self.python / "LICENSE.txt")

    def _pip(self, *arguments: str) -> None:
        target = ["--target", str(self.site), "--platform", "win_amd64", "--python-version", "3.11"]
        options = ["--quiet", "--no-compile", "--only-binary", ":all:"]
        subprocess.run([sys.executable, "-m", "pip", "install", *options, *target, *arguments], check=True)

    def _make_prefix(self) -> None:
        """Fills the gaps of Wine 8: numpy needs Microsoft's C runtime, and Qt and Rust need three more libraries."""
        shutil.rmtree(self.folder / "prefix", ignore_errors=True)
        self.environment.pop("DISPLAY", None)
        self._quietly("wine64", "wineboot", "--init")
        self._quietly("wineserver", "--wait")
        system, qt = self.folder / "prefix" / "drive_c" / "windows" / "system32", self.site / "PySide6"
        (system / "ucrtbase.dll").unlink()
        shutil.copy(self.python / "ucrtbase.dll", system)
        for name, user in (("icuuc.dll", qt / "Qt6Core.dll"), ("mscms.dll", qt / "plugins/platforms/qwindows.dll")):
            self._make_library(system / name, dict.fromkeys(_imported(user, name), "nothing"))
        self._make_library(system / "bcryptprimitives.dll", {"ProcessPrng": "advapi32.SystemFunction036"})

    def _make_library(self, target: Path, exports: dict[str, str]) -> None:
        code, table = self.folder / "stand_in.c", self.folder / "stand_in.def"
        code.write_text("long long nothing(void) { return 0; }\n")
        table.write_text("EXPORTS\n" + "".join(f"{name} = {meaning}\n" for name, meaning in exports.items()))
        target.unlink(missing_ok=True)
        subprocess.run([f"{_MINGW}gcc", "-shared", "-o", target, code, table], check=True)

    def _quietly(self, *command: str) -> None:
        nowhere = subprocess.DEVNULL
        subprocess.run(command, env=self.environment, stdin=nowhere, stdout=nowhere, stderr=nowhere, check=False)


def _windows_path(path: Path) -> str:
    return "Z:" + str(path).replace("/", "\\")


def _requirements() -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [need for extra in ("test", "installer") for need in project["optional-dependencies"][extra]]
    return [*project["dependencies"], *(need for need in extras if not _LINTERS.match(need)), *_WINDOWS_ONLY]


def _imported(user: Path, library: str) -> list[str]:
    """The functions that `user` takes from `library`."""
    tables = subprocess.check_output([f"{_MINGW}objdump", "--private-headers", user], text=True).split("DLL Name: ")
    rows = next(table for table in tables if table.lower().startswith(library)).split("\n\n")[0].splitlines()[2:]
    return [row.split()[-1] for row in rows]


def _run_stage(windows: Windows, stage: str, for_pytest: list[str]) -> bool:
    if stage == "tests":
        # Compiling first keeps it out of the whole suite's time limits. A test that hangs ends the run.
        warm = bool(for_pytest) or windows.run_python("-m", "loadplanner", "--warm-up")
        return warm and windows.run_python(
            "-m", "pytest", "-q", "-rfEs", "-o", "faulthandler_exit_on_timeout=true", *for_pytest
        )
    if stage == "build":
        return windows.run_python("-c", "from installer.build import freeze; freeze()")
    if stage == "smoke":
        return windows.run_python("-m", "installer.smoke")
    return windows.run_python("-c", _SMOKE_ON_FALLBACK, "--fallback-3d", more=_NO_OPENGL_2)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="an empty folder outside the checkout, or that of an earlier run")
    parser.add_argument("--only", action="append", choices=STAGES, help="run this stage; may be repeated")
    split = sys.argv.index("--") if "--" in sys.argv else len(sys.argv)
    chosen, for_pytest = parser.parse_args(sys.argv[1:split]), sys.argv[split + 1 :]
    folder = chosen.folder.resolve()
    marker = folder / "loadplanner-wine"
    if folder.is_relative_to(ROOT) or (any(folder.glob("*")) and not marker.exists()):
        parser.error("give an empty folder outside the checkout")
    folder.mkdir(parents=True, exist_ok=True)
    marker.touch()
    windows, failed = Windows(folder), []
    windows.prepare()
    with windows.running():
        for stage in chosen.only or STAGES:
            start, passed = time.monotonic(), _run_stage(windows, stage, for_pytest)
            print(f"== {stage} {'passed' if passed else 'FAILED'} after {time.monotonic() - start:.0f} s", flush=True)
            failed += [] if passed else [stage]
    print(f"Failed: {', '.join(failed)}" if failed else "Every stage passed under Wine.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
