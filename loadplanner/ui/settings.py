"""What the window remembers between runs."""

from pathlib import Path
from typing import Any, Generic, TypeVar

import platformdirs
from PySide6.QtCore import QByteArray, QSettings

VERSION = 1
_MOST_RECENT = 8

Value = TypeVar("Value", str, int, list[str], QByteArray)


def settings_path() -> Path:
    return platformdirs.user_config_path("LoadPlanner", appauthor=False) / "settings.ini"


class _Setting(Generic[Value]):
    """A value that was damaged on disk reads as its default."""

    def __init__(self, default: Value) -> None:
        self._default: Value = default

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, settings: "Settings", owner: type) -> Value:
        value: Any = settings.store.value(self._name)
        # An INI file holds numbers, and lists of one entry, as plain text.
        if isinstance(value, str) and isinstance(self._default, list):
            value = [value]
        elif isinstance(value, str) and isinstance(self._default, int) and value.isdecimal():
            value = int(value[:9])
        return value if isinstance(value, type(self._default)) else self._default

    def __set__(self, settings: "Settings", value: Value) -> None:
        settings.store.setValue("version", VERSION)
        settings.store.setValue(self._name, value)
        settings.store.sync()


class Settings:
    theme = _Setting("system")
    language = _Setting("")
    units = _Setting("metric")
    search_seconds = _Setting(10)
    tables_width = _Setting(340)
    geometry = _Setting(QByteArray())
    hidden_panes = _Setting[list[str]]([])
    recent_files = _Setting[list[str]]([])
    last_vehicles = _Setting[list[str]]([])

    def __init__(self) -> None:
        self.store = QSettings(str(settings_path()), QSettings.Format.IniFormat)

    @property
    def folder(self) -> Path:
        """Where file dialogs start."""
        return Path(self.recent_files[0]).parent if self.recent_files else Path.home()

    def remember_file(self, path: Path) -> None:
        self.recent_files = list(dict.fromkeys([str(path), *self.recent_files]))[:_MOST_RECENT]
