"""The shown load in 3D and as a floor plan, with the dock and every control for editing it by hand."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QCursor, QHideEvent
from PySide6.QtWidgets import QBoxLayout, QFrame, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from loadplanner.editing.selecting import whole_stack
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot
from loadplanner.model.wording import count_text
from loadplanner.ui.document import Document
from loadplanner.ui.editor.actions import EditActions, Entries, menu_of
from loadplanner.ui.editor.commands import Commands
from loadplanner.ui.editor.dock import Dock
from loadplanner.ui.editor.drag import Drag
from loadplanner.ui.editor.floor_plan import FloorPlan
from loadplanner.ui.editor.gestures import Gestures
from loadplanner.ui.editor.legend import Legend
from loadplanner.ui.editor.levels import LevelPicker
from loadplanner.ui.editor.opengl import has_opengl
from loadplanner.ui.editor.scene import Holder, Scene
from loadplanner.ui.editor.steps import Steps
from loadplanner.ui.editor.strips import Strip, Style, tool
from loadplanner.ui.editor.view_actions import ViewActions
from loadplanner.ui.theme import label

if TYPE_CHECKING:
    from loadplanner.ui.editor.solid_view import SolidView


class LoadEditor(QWidget):
    """With `holder` "pallet", the document's one load is a pallet's deck described as a vehicle.

    `menus` holds the actions for the window's "edit", "view" and "load" menus; None is a separator.
    A drag that leaves the editor is reported in global positions, for the window to find a tab under it.
    """

    message = Signal(str)
    pallet_opened = Signal(str)
    dragged_outside = Signal(object)
    dropped_outside = Signal(QPoint)

    def __init__(self, document: Document, holder: Holder = "vehicle", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self.scene = Scene(document, holder, self)
        self.commands = Commands(document, self)
        self.drag = Drag(self, self.scene, self.commands)
        self.floor_plan, self.solid_view = FloorPlan(self.scene), _solid_view(self.scene)
        self.dock = self.drag.dock = Dock(self.scene, self.drag, self.commands)
        self.steps, self.levels = Steps(self.scene, self.commands), LevelPicker(self.scene, self.floor_plan)
        self.edits = EditActions(self, self.scene, self.commands)
        self.views = ViewActions(self, self.scene, self.floor_plan, self.solid_view)
        self.menus: dict[str, Entries] = {
            "edit": self.edits.on_pieces,
            "view": self.views.entries,
            "load": self.edits.on_vehicle,
        }
        self.context_menu = menu_of(self, "", self.edits.on_pieces)
        self._lay_out()
        self._connect()
        self._refresh()

    def reveal(self, pieces: Iterable[int]) -> None:
        """Selects pieces of the shown load, and undoes any step, level, cut or zoom that could hide them."""
        self.scene.show_steps(None)
        self.levels.pick(0)
        self.views.cut_depth.setValue(0)
        self.views.fit.trigger()
        self.document.select(pieces)

    def dock_lots(self) -> list[Lot]:
        """During `dropped_outside`: what was dragged from the dock, if that is where the drag began."""
        return [self.drag.source] if isinstance(self.drag.source, Lot) else []

    def send_to_load(self, row: int) -> None:
        """Moves what was dragged, or else the selection, into that load."""
        self.commands.send(row, self.dock_lots(), self.drag.settles)

    def send_to_new_vehicle(self) -> None:
        """As `send_to_load`, into one more vehicle of the shown type."""
        if self.document.load:
            self.commands.send(self.document.load.vehicle, self.dock_lots(), self.drag.settles)

    def hideEvent(self, event: QHideEvent) -> None:
        self.drag.cancel()

    def _lay_out(self) -> None:
        views = self.views
        self.legend = Strip(views.colour_box, Legend(self.scene))
        flat = (tool(each, Style.ToolButtonTextOnly) for each in (views.above, views.side))
        self.no_3d = label(
            tr(
                "The 3D view needs OpenGL 2.1, which this computer does not offer. "
                "The floor plan does everything without it; a newer graphics driver may bring the 3D view back."
            ),
            "muted",
            wrap=True,
        )
        self.no_3d.setMargin(8)
        self.splitter = QSplitter(Qt.Orientation.Vertical, handleWidth=1, childrenCollapsible=False)
        if self.solid_view:
            self.splitter.addWidget(self.solid_view)
        self.splitter.addWidget(_column(Strip(*flat, self.levels, self.steps), self.floor_plan))
        self.splitter.setSizes([3000, 2200])
        self.no_load = label(role="muted", wrap=True)
        self.no_load.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.dock_title = label()
        self.dock_title.setContentsMargins(10, 0, 4, 0)
        dock = QFrame()
        dock.setAutoFillBackground(True)
        dock.setBackgroundRole(self.dock.viewport().backgroundRole())
        row = QHBoxLayout(dock)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.dock_title)
        row.addWidget(self.dock)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for widget in (self._tools(), self.no_3d, self.splitter, self.no_load):
            column.addWidget(widget, int(widget in (self.splitter, self.no_load)))
        self._foot = QBoxLayout(QBoxLayout.Direction.TopToBottom)
        self._foot.addWidget(self.legend)
        self._foot.addWidget(dock)
        column.addLayout(self._foot)
        self.setMinimumWidth(440)
        self.setFocusProxy(self.floor_plan)

    def _tools(self) -> Strip:
        edits, views = self.edits, self.views
        buttons = [tool(edits.turn), tool(edits.tip), tool(edits.push), tool(edits.unload)]
        if edits.on_vehicle:
            buttons += [tool(edits.lock), tool(menu_of(self, tr("Vehicle"), edits.on_vehicle, "truck"))]
        views.cut_depth.setFixedWidth(70)
        looking = (tool(each, Style.ToolButtonIconOnly) for each in (views.fit, views.viewpoints, views.cuts))
        return Strip(*buttons, None, *looking, views.cut_depth)

    def _connect(self) -> None:
        self.drag.surfaces = [self.floor_plan, *([self.solid_view] if self.solid_view else [])]
        for surface in self.drag.surfaces:
            gestures = Gestures(surface, self.scene, self.drag, self.commands)
            gestures.menu_wanted.connect(self.context_menu.popup)
            gestures.piece_opened.connect(self._open)
        self.drag.moved_outside.connect(self.dragged_outside)
        self.drag.dropped_outside.connect(self.dropped_outside)
        self.commands.refused.connect(self._tell)
        self.commands.reported.connect(self._tell)
        self.scene.changed.connect(self._refresh)

    def _open(self, index: int) -> None:
        if pallet := self.scene.figures.pieces[index].pallet:
            self.pallet_opened.emit(pallet)
        else:
            self.commands.widen_selection(whole_stack)

    def _tell(self, text: str) -> None:
        self.message.emit(text)
        near = self.rect().contains(self.mapFromGlobal(QCursor.pos()))
        self.drag.bubble.flash(text, QCursor.pos() if near else self.mapToGlobal(self.rect().center()))

    def _refresh(self) -> None:
        plan, loaded = self.document.plan, self.scene.load is not None
        self.splitter.setVisible(loaded)
        self.legend.setVisible(loaded)
        self.no_3d.setVisible(loaded and self.solid_view is None)
        self.no_load.setVisible(not loaded)
        self.no_load.setText(tr("No vehicle is loaded. Press Plan, or add a vehicle and load it by hand."))
        left = sum(lot.quantity for lot in plan.left) if plan else 0
        # An empty dock shares the legend's row.
        self._foot.setDirection(QBoxLayout.Direction.TopToBottom if left else QBoxLayout.Direction.LeftToRight)
        for place, share in enumerate((0, 0) if left else (3, 2)):
            self._foot.setStretch(place, share)
        self.dock_title.setText(tr("Dock\n{count} not loaded", count=count_text(left)) if left else tr("Dock"))


def _solid_view(scene: Scene) -> "SolidView | None":
    if not has_opengl():
        return None
    try:
        from loadplanner.ui.editor.solid_view import SolidView
    except ImportError:
        # PyOpenGL finds no library where Qt falls back on a renderer of its own.
        return None
    return SolidView(scene)


def _column(*widgets: QWidget) -> QWidget:
    holder = QWidget()
    column = QVBoxLayout(holder)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    for widget in widgets:
        column.addWidget(widget)
    return holder
