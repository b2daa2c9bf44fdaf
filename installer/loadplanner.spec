# PyInstaller's recipe, for Linux and for Windows. installer/build.py runs it.

import re
import sys
from pathlib import Path

import cbcbox
from PyInstaller.utils.hooks import copy_metadata

INSTALLER = Path(SPECPATH)
ROOT = INSTALLER.parent
PACKAGE = ROOT / "loadplanner"
WINDOWS = sys.platform == "win32"
# Qt parts for devices and desktops that the app does not serve, each of which needs further system libraries.
UNUSED = re.compile(
    r"(?i)eglfs|egldevice|linuxfb|minimal|vnc|vkkhr|wayland|wlshell|gtk3|evdev|tuio|libinput|qpdf|qtiff|qwebp"
    r"|virtualkeyboard|Qt6(Qml|Quick|Network)|plugins/(tls|networkinformation)"
)


def module_name(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


def files_under(folder, target):
    files = (path for path in folder.rglob("*") if path.is_file() and path.suffix not in (".py", ".pyc", ".ts"))
    return [(str(path), str(Path(target, path.parent.relative_to(folder)))) for path in files]


def cbc_libraries():
    """python-mip opens these by path, so PyInstaller cannot see them. The wheel holds each under three names."""
    home = Path(cbcbox.__file__).parent
    wanted = r".*\.dll" if WINDOWS else r"libCbc\.so|(?!libCbc\.|libOsiC(bc|ommonTest))lib.*\.so\.\d+"
    return [
        (str(Path("cbcbox", path.relative_to(home))), str(path), "DATA")
        for build in ("cbc_dist", "cbc_dist_avx2")
        for path in (home / build / ("bin" if WINDOWS else "lib")).glob("*")
        if re.fullmatch(wanted, path.name)
    ]


def is_wanted(entry):
    name = Path(entry[0]).as_posix()
    if re.search(r"PySide6|Qt6", name) and UNUSED.search(name):
        return False
    return not name.endswith(".qm") or re.search(r"(qtbase|loadplanner)_\w+\.qm", name)


sources = sorted(PACKAGE.rglob("*.py"))
kernels = [path for path in sources if re.search(rb"\n@(kernel|inlined|lean)", path.read_bytes())]
analysis = Analysis(
    [str(INSTALLER / "launch.py")],
    pathex=[str(ROOT)],
    # Some modules are imported by name, to keep the start quick.
    hiddenimports=[*map(module_name, sources), "cbcbox", "_cffi_backend"],
    datas=[
        *files_under(PACKAGE, "loadplanner"),
        *files_under(ROOT / "resources", "loadplanner/resources"),
        *files_under(ROOT / "docs", "loadplanner/resources/docs"),
        *copy_metadata("loadplanner"),
        *copy_metadata("mip"),
    ],
    excludes=[
        *("tkinter", "readline", "setuptools", "pytest", "hypothesis", "mypy", "pygments", "rich", "yaml"),
        *("scipy", "matplotlib", "PIL", "PySide6.QtNetwork", "numba.np.ufunc.tbbpool"),
    ],
    # numba's cache is keyed by the kernels' source files.
    module_collection_mode={module_name(path): "py" for path in kernels},
)
if not WINDOWS:
    # The package depends on the system's libraries. A bundled C++ runtime can break the graphics driver.
    analysis.exclude_system_libraries(list_of_exceptions=["libpython*"])
archive = PYZ(analysis.pure)


def program(name, console):
    icon = str(ROOT / "build" / "loadplanner.ico") if WINDOWS else None
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon, upx=False)


# On Windows a program has a console or has none, so the window and the command line are two.
programs = [program("LoadPlanner", False), program("loadplanner-cli", True)] if WINDOWS else [program("loadplanner", True)]
contents = [entry for entry in (*analysis.binaries, *analysis.datas) if is_wanted(entry)]
COLLECT(*programs, contents, cbc_libraries(), name="LoadPlanner", upx=False)
