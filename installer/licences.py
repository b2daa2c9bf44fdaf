"""Collects the licences of everything that the frozen app carries."""

import platform
import re
import shutil
import sys
import sysconfig
import tomllib
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).resolve().parents[1]
TEXTS = ROOT / "installer" / "licence-texts"
_LICENCE_FILE = re.compile(r"(?i)licen[cs]e|copying|notice")


def write_licences(app: Path) -> None:
    """Writes LICENSE.txt and THIRD-PARTY-LICENCES.txt into the app's folder."""
    shutil.copyfile(ROOT / "LICENSE", app / "LICENSE.txt")
    parts = [(TEXTS / "preface.txt").read_text("utf-8"), _part(f"Python {platform.python_version()}", [_python()])]
    for package in (*shipped(), metadata.distribution("pyinstaller")):
        parts.append(_part(f"{package.name} {package.version}", texts_of(package)))
    parts += [_part(name, [(TEXTS / f"{name}.txt").read_text("utf-8")]) for name in ("LGPL-3.0", "GPL-3.0")]
    (app / "THIRD-PARTY-LICENCES.txt").write_text("\n\n".join(parts), "utf-8")


def shipped() -> list[metadata.Distribution]:
    """The project's dependencies, and theirs."""
    waiting = list(tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"])
    found: dict[str, metadata.Distribution] = {}
    while waiting:
        need = Requirement(waiting.pop())
        name = canonicalize_name(need.name)
        if name not in found and (need.marker is None or need.marker.evaluate({"extra": ""})):
            found[name] = metadata.distribution(name)
            waiting += found[name].requires or []
    return [found[name] for name in sorted(found)]


def texts_of(package: metadata.Distribution) -> list[str]:
    # Qt's wheels offer several licences, and carry no text or only that of the commercial one.
    offered = package.metadata.get_all("License-Expression") or package.metadata.get_all("License", [])
    if re.match(r"(?i)pyside|shiboken", package.name) and "LGPL-3.0" in " ".join(offered):
        return ["Used under the GNU Lesser General Public License, version 3. See LGPL-3.0 and GPL-3.0 below."]
    files = [file for file in package.files or () if _LICENCE_FILE.match(file.name) and ".py" not in file.suffixes]
    texts = [Path(str(file.locate())).read_text("utf-8", "replace") for file in files if file.suffix != ".pyc"]
    if texts:
        return list(dict.fromkeys(texts))
    raise SystemExit(f"{package.name} carries no licence text. Find its licence before shipping it.")


def _python() -> str:
    places = (Path(sysconfig.get_path("stdlib"), "LICENSE.txt"), Path(sys.base_prefix, "LICENSE.txt"))
    for place in places:
        if place.is_file():
            return place.read_text("utf-8")
    raise SystemExit(f"Python's licence is not at {places[0]} or {places[1]}.")


def _part(title: str, texts: list[str]) -> str:
    return "\n".join(["=" * 79, title, "=" * 79, "", f"\n\n{'-' * 79}\n\n".join(text.strip() for text in texts)])
