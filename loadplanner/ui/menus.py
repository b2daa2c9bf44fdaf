"""Builds the actions, the menus and the toolbar from the declarations of ui/actions.py."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu

from loadplanner.model.language import tr, translatable
from loadplanner.model.quantities import IMPERIAL, METRIC
from loadplanner.sheets.language import offered
from loadplanner.ui.actions import COMMANDS, MENUS, Command, CommandWindow
from loadplanner.ui.icons import give_icon
from loadplanner.ui.tables.changes import change_job
from loadplanner.ui.theme import literal, plain_tip
from loadplanner.ui.toolbar import Toolbar
from loadplanner.ui.welcome import examples

# Chinese adds the letter of a menu's shortcut in brackets, which a button has no use for.
_ADDED_MNEMONIC = re.compile(r"\([A-Z]\)")


class Menus:
    def __init__(self, window: CommandWindow) -> None:
        self._window = window
        self.actions = {name: self._action(command) for name, command in COMMANDS.items()}
        for title, entries in MENUS.items():
            menu = window.menuBar().addMenu(tr(title))
            for entry in entries.split():
                self._add(menu, entry)
        window.addToolBar(Toolbar(self.actions))

    def refresh(self) -> None:
        for name, command in COMMANDS.items():
            self.actions[name].setEnabled(bool(command.when(self._window)))
            if command.ticked:
                self.actions[name].setChecked(bool(command.ticked(self._window)))
        stack = self._window.document.undo_stack
        undo = tr("Undo: {step}", step=stack.undoText()) if stack.canUndo() else tr("Undo")
        redo = tr("Redo: {step}", step=stack.redoText()) if stack.canRedo() else tr("Redo")
        for action, text in ((self.actions["undo"], undo), (self.actions["redo"], redo)):
            action.setText(literal(text))
            action.setToolTip(plain_tip(f"{text} ({action.shortcut().toString()})"))

    def _action(self, command: Command) -> QAction:
        action = QAction(tr(command.text), self._window, checkable=command.ticked is not None)
        action.setShortcuts(QKeySequence.listFromString(command.keys) if command.keys else [])
        action.setIconText(tr(command.short) if command.short else _ADDED_MNEMONIC.sub("", action.iconText()))
        if command.icon:
            give_icon(action, command.icon)
        tip = tr(command.tip) if command.tip else action.iconText()
        action.setToolTip(f"{tip} ({action.shortcut().toString()})" if command.keys else tip)
        action.triggered.connect(lambda: self._run(command))
        return action

    def _run(self, command: Command) -> None:
        self._window.tables.finish_typing()
        command.run(self._window)

    def _add(self, menu: QMenu, entry: str) -> None:
        if entry == "-":
            menu.addSeparator()
        elif entry.startswith("+"):
            for action in self._window.tabs.editor.menus[entry[1:]]:
                menu.addAction(action) if action else menu.addSeparator()
        elif entry.startswith(">"):
            title, fill = _SUBMENUS[entry[1:]]
            submenu = menu.addMenu(tr(title))
            submenu.aboutToShow.connect(partial(self._refill, submenu, fill))
        else:
            menu.addAction(self.actions[entry])

    def _refill(self, menu: QMenu, fill: Callable[[CommandWindow, QMenu], None]) -> None:
        menu.clear()
        fill(self._window, menu)


def _offer(menu: QMenu, choices: Mapping[Any, str], current: Any, choose: Callable[[Any], None]) -> None:
    group = menu.findChild(QActionGroup) or QActionGroup(menu)
    for value, text in choices.items():
        action = menu.addAction(text, partial(choose, value))
        action.setCheckable(True)
        action.setChecked(value == current)
        group.addAction(action)


def _recent(window: CommandWindow, menu: QMenu) -> None:
    for name in window.settings.recent_files:
        menu.addAction(literal(name), partial(window.exchange.open, Path(name)))
    if menu.isEmpty():
        menu.addAction(tr("No files yet")).setEnabled(False)


def _examples(window: CommandWindow, menu: QMenu) -> None:
    for path, job in examples().items():
        menu.addAction(literal(job.name), partial(window.exchange.open_example, path))


def _time(window: CommandWindow, menu: QMenu) -> None:
    choices = {
        3: tr("3 seconds"),
        10: tr("10 seconds"),
        30: tr("30 seconds"),
        120: tr("2 minutes"),
        600: tr("10 minutes"),
    }
    _offer(menu, choices, window.settings.search_seconds, partial(setattr, window.settings, "search_seconds"))


def _units(window: CommandWindow, menu: QMenu) -> None:
    def choose(system: str) -> None:
        window.settings.units = system
        if window.filing.started:
            units = IMPERIAL if system == "imperial" else METRIC
            change_job(window.document, tr("Change units"), replace(window.document.job, units=units))

    shown = "imperial" if window.document.job.units.length in ("in", "ft") else "metric"
    choices = {"metric": tr("Metric (cm, kg)"), "imperial": tr("Imperial (in, lb)")}
    _offer(menu, choices, shown if window.filing.started else window.settings.units, choose)


def _theme(window: CommandWindow, menu: QMenu) -> None:
    choices = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
    _offer(menu, choices, window.settings.theme, window.set_theme)


def _language(window: CommandWindow, menu: QMenu) -> None:
    def choose(code: str) -> None:
        window.settings.language = code
        window.notices.post("language", tr("The language changes when LoadPlanner next starts."))

    _offer(menu, {"": tr("As the system")} | dict(offered()), window.settings.language, choose)


_SUBMENUS = {
    "recent": (translatable("Open &recent"), _recent),
    "examples": (translatable("Open an &example"), _examples),
    "time": (translatable("Search &time"), _time),
    "units": (translatable("&Units"), _units),
    "theme": (translatable("&Appearance"), _theme),
    "language": (translatable("&Language"), _language),
}
