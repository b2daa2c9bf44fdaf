"""The packages, made around a small stand-in for the frozen app. installer/smoke.py tries the real one."""

import shutil
import subprocess
import tomllib
from importlib.metadata import PathDistribution

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from installer import debian, licences, pins, windows
from installer.icons import write_icon

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture
def app(tmp_path):
    folder = tmp_path / "app"
    (folder / "_internal").mkdir(parents=True)
    (folder / "LICENSE.txt").write_text("MIT")
    return folder


@pytest.mark.skipif(not (shutil.which("dpkg-deb") and shutil.which("objdump")), reason="needs dpkg and binutils")
def test_the_deb_has_the_command_menu_entry_icon_and_file_type(app, tmp_path):
    shutil.copy(shutil.which("dpkg-deb"), app / "loadplanner")
    package = debian.build_deb(app, "1.2.3", tmp_path)
    contents = subprocess.check_output(["dpkg-deb", "--contents", package], text=True)
    for path in ("usr/bin/loadplanner ->", "loadplanner.desktop", "mime/packages/loadplanner.xml", "loadplanner.png"):
        assert path in contents
    assert "zlib1g" in subprocess.check_output(["dpkg-deb", "--field", package, "Depends"], text=True)


@pytest.mark.skipif(not shutil.which("makensis"), reason="needs NSIS")
def test_the_windows_set_up_compiles_and_asks_for_no_rights(app, tmp_path):
    write_icon(tmp_path / "app.ico", 256)
    content = windows.build_setup(app, tmp_path / "app.ico", "1.2.3", tmp_path).read_bytes()
    assert content.startswith(b"MZ")
    assert b'level="asInvoker"' in content


def test_dependencies_of_dependencies_get_their_licence_and_test_tools_do_not():
    texts = {package.name.lower(): " ".join(licences.texts_of(package)) for package in licences.shipped()}
    assert "Eclipse Public License" in texts["cbcbox"]
    assert "Lesser General Public" in texts["shiboken6"]
    assert "LLVM" in texts["llvmlite"]
    assert "pytest" not in texts


def test_qt_is_listed_under_the_lgpl_though_its_wheel_carries_the_commercial_licence(tmp_path):
    (tmp_path / "METADATA").write_text("Name: PySide6_Essentials\nLicense: LGPL-3.0-only OR GPL-3.0-only\n")
    (tmp_path / "RECORD").write_text(f"{tmp_path.name}/LicenseRef-Qt-Commercial.txt,,\n")
    (tmp_path / "LicenseRef-Qt-Commercial.txt").write_text("Commercial terms")
    (text,) = licences.texts_of(PathDistribution(tmp_path))
    assert "Lesser General Public" in text


def test_all_that_a_package_carries_has_a_pin_within_the_declared_range():
    pinned = pins.pinned()
    assert {canonicalize_name(package.name) for package in licences.shipped()} <= pinned.keys()
    project = tomllib.loads((licences.ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for need in map(Requirement, project["dependencies"]):
        assert pinned[canonicalize_name(need.name)] in need.specifier
