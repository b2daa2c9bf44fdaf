"""The editor's actions, for its own strip and context menu and for the window's menus."""

from collections.abc import Callable, Iterable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from loadplanner.editing import selecting, swapping
from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import size_text
from loadplanner.ui.editor.commands import Commands
from loadplanner.ui.editor.scene import Scene
from loadplanner.ui.icons import give_icon

Entries = list[QAction | None]
_PUSHES = (
    (translatable("To the front"), 0, -1),
    (translatable("To the left"), 1, -1),
    (translatable("To the right"), 1, 1),
    (translatable("To the back"), 0, 1),
)
_SWAPS: tuple[tuple[str, swapping.Swap, str], ...] = (
    (translatable("The two pieces"), swapping.pieces, "X"),
    (translatable("Their stacks"), swapping.stacks, "Shift+X"),
    (translatable("Their walls"), swapping.walls, ""),
    (translatable("Their order lines"), swapping.lines, ""),
)


def action(editor: QWidget, text: str, run: Callable[[], object], keys: str = "", icon: str = "") -> QAction:
    """Its keys work only while the focus is in the editor, so that they can still be typed into a table."""
    made = QAction(text, editor)
    made.setShortcut(QKeySequence(keys))
    made.setShortcutContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
    made.triggered.connect(lambda _=False: run())
    if keys:
        made.setToolTip(f"{text} ({made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})")
    if icon:
        give_icon(made, icon)
    editor.addAction(made)
    return made


def menu_of(editor: QWidget, title: str, entries: Iterable[QAction | None] = (), icon: str = "") -> QMenu:
    menu = QMenu(title, editor)
    for entry in entries:
        if entry is None:
            menu.addSeparator()
        else:
            menu.addAction(entry)
    if icon:
        give_icon(menu.menuAction(), icon)
    return menu


class EditActions(QObject):
    def __init__(self, editor: QWidget, scene: Scene, commands: Commands) -> None:
        super().__init__(editor)
        self._scene, self._document, self._commands = scene, scene.document, commands
        add = partial(action, editor)
        self.turn = add(tr("Turn"), commands.turn, "R", "turn")
        self.tip = add(tr("Tip"), commands.tip, "T", "tip")
        pushes = [add(tr(text), partial(commands.push, axis, way)) for text, axis, way in _PUSHES]
        self.push = menu_of(editor, tr("Push"), pushes, "push")
        self.unload = add(tr("Unload"), commands.unload, "Del", "unload")
        self.pull_out = add(tr("Unload and let the rest settle"), partial(commands.unload, True), "Shift+Del")
        self.lock: QAction = add(tr("Lock"), lambda: commands.lock(self.lock.isChecked()), "L", "lock")
        self.send = menu_of(editor, tr("Move to"))
        self.send_customer = menu_of(editor, tr("Send the whole customer to"))
        self.swaps = [add(tr(text), partial(commands.swap, what), keys) for text, what, keys in _SWAPS]
        self.swap = menu_of(editor, tr("Swap"), self.swaps)
        self.wall_moves = [
            add(tr("One wall towards the front"), partial(commands.move_wall, -1), "Alt+Left"),
            add(tr("One wall towards the door"), partial(commands.move_wall, 1), "Alt+Right"),
        ]
        self.move_wall = menu_of(editor, tr("Move the wall"), self.wall_moves)
        self.take_apart = add(tr("Take pallets apart"), commands.take_apart)
        self.widen = [
            add(tr("Whole stack"), partial(commands.widen_selection, selecting.whole_stack), "S"),
            add(tr("Whole wall"), partial(commands.widen_selection, selecting.whole_wall), "W"),
            add(tr("Whole order line"), partial(commands.widen_selection, selecting.whole_line), "O"),
            add(tr("Whole customer"), partial(commands.widen_selection, selecting.whole_customer), "C"),
        ]
        everything = add(tr("All pieces"), self._select_all, "Ctrl+A")
        onward = add(tr("Next piece"), partial(self._select_next, 1), "N")
        back = add(tr("Previous piece"), partial(self._select_next, -1), "P")
        self.select = menu_of(editor, tr("Select"), [everything, *self.widen, None, onward, back])
        self.add_vehicle = menu_of(editor, tr("Add a vehicle"), icon="add")
        self.change_vehicle = menu_of(editor, tr("Change the vehicle's type"), icon="truck")
        self.lock_vehicle: QAction = add(
            tr("Lock the vehicle"), lambda: commands.lock_vehicle(self.lock_vehicle.isChecked()), "Shift+L"
        )
        self.remove_vehicle = add(tr("Remove the vehicle"), commands.remove_vehicle, icon="remove")
        self.out_today = add(tr("This vehicle is out today"), commands.report_vehicle_out)
        self.send_customer.aboutToShow.connect(self._list_customer_destinations)
        for toggle in (self.lock, self.lock_vehicle):
            toggle.setCheckable(True)
        self.send.aboutToShow.connect(self._list_destinations)
        self.add_vehicle.aboutToShow.connect(lambda: self.list_types(self.add_vehicle, commands.add_vehicle))
        self.change_vehicle.aboutToShow.connect(lambda: self.list_types(self.change_vehicle, commands.change_vehicle))
        scene.marked.connect(self._refresh)
        scene.changed.connect(self._refresh)
        self._refresh()

    @property
    def on_pieces(self) -> Entries:
        moving: Entries = [self.turn, self.tip, self.push.menuAction(), self.swap.menuAction()]
        between: Entries = []
        if self._scene.holder == "vehicle":
            moving.append(self.move_wall.menuAction())
            between = [self.take_apart, self.send.menuAction(), self.send_customer.menuAction(), self.lock]
        return [*moving, None, self.unload, self.pull_out, *between, None, self.select.menuAction()]

    @property
    def on_vehicle(self) -> Entries:
        if self._scene.holder != "vehicle":
            return []
        types = self.add_vehicle.menuAction(), self.change_vehicle.menuAction()
        return [*types, self.lock_vehicle, self.remove_vehicle, self.out_today]

    def list_types(self, menu: QMenu, run: Callable[[str], object]) -> None:
        menu.clear()
        job, plan = self._document.job, self._document.plan
        for vehicle in job.vehicles:
            used = sum(load.vehicle == vehicle.id for load in plan.loads) if plan else 0
            spent = vehicle.available is not None and used >= vehicle.available
            name = " · ".join(dict.fromkeys(filter(None, (vehicle.id, vehicle.name))))
            note = tr("none left") if spent else size_text(vehicle.size, job.units)
            menu.addAction(f"{_plain(name)}\t{note}", partial(run, vehicle.id))

    def _list_destinations(self) -> None:
        self.send.clear()
        plan = self._document.plan
        for row, name in enumerate(plan.load_names if plan else ()):
            if plan and row != self._document.shown:
                self.send.addAction(_plain(name), partial(self._commands.send, row)).setDisabled(plan.loads[row].locked)
        self.send.addSeparator()
        for vehicle in self._document.job.vehicles:
            self.send.addAction(
                tr("A new {vehicle}", vehicle=_plain(vehicle.id)), partial(self._commands.send, vehicle.id)
            )

    def _list_customer_destinations(self) -> None:
        self.send_customer.clear()
        plan = self._document.plan
        for row, (name, load) in enumerate(zip(plan.load_names, plan.loads, strict=True) if plan else ()):
            self.send_customer.addAction(_plain(name), partial(self._commands.send_customers, row)).setDisabled(
                load.locked
            )

    def _select_all(self) -> None:
        self._document.select(self._scene.present.nonzero()[0].tolist())

    def _select_next(self, way: int) -> None:
        if count := int(self._scene.present.sum()):
            self._document.select([(max(self._document.selection, default=-1 if way > 0 else 0) + way) % count])

    def _refresh(self) -> None:
        document = self._document
        load, chosen = document.load, document.selection
        free, on_vehicle = load is not None and not load.locked, self._scene.holder == "vehicle"
        for each in (self.turn, self.tip, self.push.menuAction(), self.unload, self.pull_out, self.send.menuAction()):
            each.setEnabled(free and bool(chosen))
        for each in (self.swap.menuAction(), *self.swaps, self.move_wall.menuAction(), *self.wall_moves):
            each.setEnabled(free and bool(chosen))
        goods = [document.catalogue.of(load.pieces[index]) for index in chosen] if load and self._scene.load else []
        plan = document.plan
        self.take_apart.setVisible(bool(plan and plan.pallets))
        self.take_apart.setEnabled(free and any(cargo.pallet for cargo in goods))
        self.send_customer.menuAction().setVisible(bool(document.job.customers))
        self.send_customer.menuAction().setEnabled(any(cargo.customer for cargo in goods))
        self.out_today.setEnabled(free)
        for each in self.widen:
            each.setEnabled(bool(chosen))
        self.lock.setEnabled(free and bool(chosen) and on_vehicle)
        self.lock.setChecked(bool(load and chosen and all(load.pieces[index].locked for index in chosen)))
        self.select.menuAction().setEnabled(load is not None)
        self.add_vehicle.menuAction().setEnabled(bool(document.job.vehicles))
        self.change_vehicle.menuAction().setEnabled(free)
        self.remove_vehicle.setEnabled(free)
        self.lock_vehicle.setEnabled(load is not None and on_vehicle)
        self.lock_vehicle.setChecked(load is not None and load.locked)


def _plain(name: str) -> str:
    """A menu would take an ampersand for the mark of its key."""
    return name.replace("&", "&&")
