"""Gathers the texts that users read into Qt translation files, and compiles those.

python -m installer.translations update             gather, keep what is translated, compile
python -m installer.translations missing de         print the untranslated texts as JSON
python -m installer.translations fill de FILE.json  take {"English": "translation"} in, and compile
"""

import argparse
import ast
import json
import re
import shutil
import string
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import PySide6

from loadplanner.sheets.language import CONTEXT, FOLDER, LANGUAGES

PACKAGE = Path(__file__).resolve().parents[1] / "loadplanner"
_MARKERS = ("tr", "translatable")


def gather(package: Path) -> dict[str, str]:
    """Each literal given to `tr` or `translatable`, and each name of a preset or an example, with its first file."""
    texts: dict[str, str] = {}
    for path in sorted(package.rglob("*.py")):
        for call in sorted(marked_calls(path), key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(literal := call.args[0], ast.Constant) and isinstance(literal.value, str) and literal.value:
                texts.setdefault(literal.value, path.relative_to(package).as_posix())
        for text in field_texts(path):
            texts.setdefault(text, path.relative_to(package).as_posix())
    root = package.parent
    for path in sorted([*root.glob("resources/presets.json"), *root.glob("resources/examples/*.loadplan")]):
        job = json.loads(path.read_text("utf-8"))
        for record in [job] if "name" in job else [*job["vehicles"], *job["pallets"]]:
            texts.setdefault(record["name"], f"../{path.relative_to(root).as_posix()}")
    return texts


def marked_calls(path: Path) -> list[ast.Call]:
    return [
        node
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _MARKERS and node.args
    ]


def field_texts(path: Path) -> list[str]:
    """The labels, help and notes that fields of the model carry in an `About`."""

    def texts(node: ast.AST) -> list[str]:
        if isinstance(node, ast.Constant):
            return [node.value] if isinstance(node.value, str) else []
        parts = node.values if isinstance(node, ast.Dict) else node.elts if isinstance(node, ast.List) else []
        return [text for part in parts for text in texts(part)]

    calls = (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call))
    abouts = (call for call in calls if isinstance(call.func, ast.Name) and call.func.id == "About")
    arguments = (part for call in abouts for part in (*call.args, *(keyword.value for keyword in call.keywords)))
    return [text for part in arguments for text in texts(part)]


def read(path: Path) -> dict[str, str]:
    """The translated texts of a .ts file."""
    messages = ElementTree.parse(path).iter("message") if path.is_file() else ()
    return {each.findtext("source", ""): text for each in messages if (text := each.findtext("translation"))}


def write(path: Path, locale: str, texts: dict[str, str], translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=locale, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in texts.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../loadplanner/{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ElementTree.tostring(root, 'unicode')}\n", "utf-8", newline="\n")


def faults(translations: dict[str, str]) -> list[str]:
    """The translations that would lose a value, or fail when they are filled in."""
    return [
        f"{text!r} does not keep the placeholders or file patterns of {source!r}"
        for source, text in translations.items()
        if text and _fixed_parts(text) != _fixed_parts(source)
    ]


def update(folder: Path, code: str, texts: dict[str, str], more: dict[str, str] | None = None) -> int:
    """Rewrites and compiles one language, and returns how many of the texts it translates."""
    path = folder / f"loadplanner_{code}.ts"
    translations = {source: text for source, text in (read(path) | (more or {})).items() if text and source in texts}
    if problems := faults(translations):
        raise SystemExit("\n".join(f"{path.name}: {problem}" for problem in problems))
    folder.mkdir(exist_ok=True)
    write(path, LANGUAGES[code][0], texts, translations)
    # The window offers a language when its compiled file exists.
    path.with_suffix(".qm").unlink(missing_ok=True)
    if translations:
        lrelease = shutil.which("lrelease", path=Path(PySide6.__file__).parent) or "pyside6-lrelease"
        subprocess.run([lrelease, "-silent", str(path), "-qm", str(path.with_suffix(".qm"))], check=True)
    return len(translations)


def _fixed_parts(text: str) -> set[object] | None:
    try:
        fields = {field[1:] for field in string.Formatter().parse(text) if field[1] is not None}
    except ValueError:
        return None
    return {*fields, *re.findall(r"\*\.\w+|;;", text)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update")
    commands.add_parser("missing").add_argument("code", choices=LANGUAGES)
    fill = commands.add_parser("fill")
    fill.add_argument("code", choices=LANGUAGES)
    fill.add_argument("file", type=Path)
    arguments, texts = parser.parse_args(), gather(PACKAGE)
    if arguments.command == "missing":
        done = read(FOLDER / f"loadplanner_{arguments.code}.ts")
        missing = json.dumps({text: "" for text in texts if text not in done}, ensure_ascii=False, indent=0)
        sys.stdout.buffer.write(f"{missing}\n".encode())
        return
    more = json.loads(arguments.file.read_text("utf-8")) if arguments.command == "fill" else {}
    for unknown in more.keys() - texts.keys():
        print(f"Left out, as the program has no such text: {unknown!r}", file=sys.stderr)
    for code in [arguments.code] if arguments.command == "fill" else LANGUAGES:
        print(f"{code}: {update(FOLDER, code, texts, more)} of {len(texts)} texts translated")


if __name__ == "__main__":
    main()
