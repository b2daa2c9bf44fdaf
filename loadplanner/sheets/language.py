"""Puts the window and the sheets into the user's language, with numbers and dates to match."""

import functools
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from loadplanner.bundled import resource
from loadplanner.model.language import tr, use_translations
from loadplanner.model.wording import use_number_marks

FOLDER = resource("translations")
CONTEXT = "LoadPlanner"
# Code: the locale, and the menu's text, which is in that language whatever the window speaks.
LANGUAGES = {
    "de": ("de_DE", "Deutsch (maschinell übersetzt)"),
    "es": ("es_ES", "Español (traducción automática)"),
    "pt": ("pt_BR", "Português (tradução automática)"),
    "fr": ("fr_FR", "Français (traduction automatique)"),
    "zh": ("zh_CN", "简体中文（机器翻译）"),
}

_qt_translators: list[QTranslator] = []
_speech: Callable[[], None] | None = None


def offered() -> list[tuple[str, str]]:
    """Codes and menu texts: the system's language, English, and each translation that is installed."""
    installed = [(code, text) for code, (_, text) in LANGUAGES.items() if _catalogue(code).is_file()]
    return [("", tr("As the system")), ("en", "English"), *installed]


def use_language(code: str = "") -> None:
    """Call before any widget is made. With no code, the system's language is used if there is a translation."""
    global _speech
    system = QLocale.system()
    spoken = code or _first_known(system.uiLanguages())
    # The system's own way of writing numbers holds, unless the user has picked another language than it has.
    foreign = code and code != system.name().partition("_")[0]
    locale = QLocale(LANGUAGES[code][0] if code in LANGUAGES else "en_GB") if foreign else system
    QLocale.setDefault(locale)
    catalogue = _catalogue(spoken)
    _speech = functools.partial(_speak, str(catalogue), locale.decimalPoint(), locale.groupSeparator())
    _speech()
    _translate_qt(LANGUAGES[spoken][0] if spoken in LANGUAGES and catalogue.is_file() else None)


def for_worker() -> Callable[[], None] | None:
    """A function that can be sent to another process, and makes its texts come out as this one's do."""
    return _speech


def _speak(catalogue: str, decimal: str, thousands: str) -> None:
    use_number_marks(decimal, thousands)
    translator = QTranslator()
    if Path(catalogue).is_file() and translator.load(catalogue):
        use_translations(functools.cache(lambda text: translator.translate(CONTEXT, text) or text))
    else:
        use_translations(str)


def _translate_qt(locale: str | None) -> None:
    """Qt's own texts: the buttons of a message, and the dialogs for files and printers."""
    while _qt_translators:
        QCoreApplication.removeTranslator(_qt_translators.pop())
    translator, folder = QTranslator(), QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    if locale and translator.load(QLocale(locale), "qtbase", "_", folder):
        QCoreApplication.installTranslator(translator)
        _qt_translators.append(translator)


def _first_known(preferred: list[str]) -> str:
    codes = (name.partition("-")[0] for name in preferred)
    return next((code for code in codes if code == "en" or _catalogue(code).is_file()), "en")


def _catalogue(code: str) -> Path:
    return FOLDER / f"loadplanner_{code}.qm"
