import ast
import string

import pytest
from PySide6.QtCore import QTranslator

from installer import translations
from loadplanner.sheets.language import CONTEXT, FOLDER, LANGUAGES


def test_both_kinds_of_literal_are_gathered_whole(tmp_path):
    (tmp_path / "a.py").write_text('tr("One " "text {x}", x=1)\nT = [translatable("Tw\\u00f6")]\ntr(T[0])\nlen("no")')
    assert translations.gather(tmp_path) == {"One text {x}": "a.py", "Twö": "a.py"}


def test_an_update_keeps_translations_and_drops_texts_that_are_gone(tmp_path):
    first = {"A <b> & {x}\nB": "Ä <b> & {x}\nB", "Old": "Alt"}
    translations.update(tmp_path, "de", dict.fromkeys(first, "a.py"), first)
    translations.update(tmp_path, "de", {"A <b> & {x}\nB": "a.py", "New": "a.py"})
    assert translations.read(tmp_path / "loadplanner_de.ts") == {"A <b> & {x}\nB": "Ä <b> & {x}\nB"}


@pytest.mark.parametrize("text", ["Seite", "Seite {seite}", "Seite {page", "Seite {page} {more}", "Seite {page:d}"])
def test_a_translation_that_changes_a_placeholder_is_refused(tmp_path, text):
    with pytest.raises(SystemExit, match="placeholders"):
        translations.update(tmp_path, "de", {"Page {page}": "a.py"}, {"Page {page}": text})
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("code", LANGUAGES)
def test_each_shipped_translation_keeps_its_placeholders_and_is_compiled(code):
    shipped, compiled = translations.read(FOLDER / f"loadplanner_{code}.ts"), QTranslator()
    if not shipped:
        pytest.skip("Nothing is translated into this language.")
    assert translations.faults(shipped) == []
    assert compiled.load(str(FOLDER / f"loadplanner_{code}.qm"))
    assert {source: compiled.translate(CONTEXT, source) for source in shipped} == shipped


def test_each_text_can_be_found_and_is_given_its_values():
    wrong = []
    for path in translations.PACKAGE.rglob("*.py"):
        for call in translations.marked_calls(path):
            text, given = call.args[0], {keyword.arg for keyword in call.keywords}
            choices = [text.body, text.orelse] if isinstance(text, ast.IfExp) else []
            if isinstance(text, ast.JoinedStr | ast.BinOp) or any(isinstance(each, ast.Constant) for each in choices):
                wrong.append(f"{path.name}:{call.lineno} is no literal")
            elif isinstance(text, ast.Constant) and given and None not in given:
                named = {field for _, field, _, _ in string.Formatter().parse(text.value) if field}
                wrong += [f"{path.name}:{call.lineno} lacks {name}" for name in named - given]
    assert wrong == []
