from datetime import date

import pytest
from PySide6.QtCore import QCoreApplication, QLocale

from installer import translations
from loadplanner.model.language import tr
from loadplanner.model.wording import number_text, use_number_marks
from loadplanner.planning.worker import Call, Worker
from loadplanner.sheets import language
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options
from tests.sheets.pages import text_of, walls

GERMAN = {"Page {page} of {pages}": "Seite {page} von {pages}", "Deep × wide × high": "Tiefe × Breite × Höhe"}


@pytest.fixture(autouse=True)
def a_little_german(qapp, tmp_path, monkeypatch):
    translations.update(tmp_path, "de", dict.fromkeys(GERMAN, "book.py"), GERMAN)
    monkeypatch.setattr(language, "FOLDER", tmp_path)
    monkeypatch.setattr(language, "_speech", None)
    locale = QLocale()
    yield
    language.use_language("en")
    use_number_marks()
    QLocale.setDefault(locale)


def test_the_sheets_take_the_language_with_its_numbers_and_dates():
    language.use_language("de")
    text = text_of(*compose(*walls(), Options(day=date(2030, 3, 4))).pages)
    assert all(part in text for part in ("Seite 1 von", "Tiefe × Breite × Höhe", "4. März 2030", "1.200 cm"))
    assert "Summary" in text


def test_the_buttons_of_qt_follow_the_language_and_come_back():
    language.use_language("de")
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Abbrechen"
    language.use_language("en")
    assert QCoreApplication.translate("QPlatformTheme", "Cancel") == "Cancel"
    assert tr("Deep × wide × high") == "Deep × wide × high"


def test_only_installed_translations_are_offered_and_they_say_who_made_them():
    assert language.offered()[1:] == [("en", "English"), ("de", "Deutsch (maschinell übersetzt)")]


def test_an_unknown_language_falls_back_to_english():
    language.use_language("xx")
    assert (tr("Deep × wide × high"), number_text(1200.5)) == ("Deep × wide × high", "1,200.5")


def test_a_worker_speaks_as_the_window_does():
    language.use_language("de")
    worker = Worker()
    try:
        worker.send(Call(language.for_worker()))
        assert list(worker.run(Call(tr, ("Deep × wide × high",)))) == ["Tiefe × Breite × Höhe"]
        assert list(worker.run(Call(number_text, (1200.5,)))) == ["1.200,5"]
    finally:
        worker.close()
