"""The goods of one carton or of the dock, to pick and to drag."""

from collections.abc import Sequence

from PySide6.QtCore import QMimeData, Qt, Signal
from PySide6.QtGui import QColor, QDrag, QIcon, QPixmap
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot
from loadplanner.model.wording import count_text
from loadplanner.sheets.colours import line_colour
from loadplanner.sheets.courier.slips import parcel_weight_text
from loadplanner.ui.theme import plain_tip


class GoodsList(QListWidget):
    """`taken_up` comes whenever this becomes the list that the user picks from."""

    taken_up = Signal()

    def __init__(self, name: str) -> None:
        super().__init__()
        self._lots: Sequence[Lot] = ()
        self.setAccessibleName(name)
        self.setProperty("role", "plain")
        self.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.setDragEnabled(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.setMinimumHeight(50)
        self.itemSelectionChanged.connect(self._selected)

    @property
    def chosen(self) -> list[Lot]:
        return [self._lots[row] for row in sorted(index.row() for index in self.selectedIndexes())]

    def show_lots(self, job: Job, lots: Sequence[Lot]) -> None:
        """Order lines that were selected stay so."""
        selected = {lot.item for lot in self.chosen}
        rows = {item.id: row for row, item in enumerate(job.items)}
        self.clear()
        self._lots = lots
        for lot in lots:
            item = job.item_by_id[lot.item or ""]
            name = f"{count_text(lot.quantity)} × {item.name or item.id}"
            facts = tr("{weight} each", weight=parcel_weight_text(item.weight, job.units))
            facts = f"{item.id} · {facts}" if item.name else facts
            entry = QListWidgetItem(_swatch(line_colour(rows[item.id])), f"{name}\n{facts}", self)
            entry.setToolTip(plain_tip("\n".join(filter(None, (name, facts, lot.reason)))))
            entry.setSelected(lot.item in selected)

    def startDrag(self, _actions: Qt.DropAction) -> None:
        if self.chosen:
            drag, data = QDrag(self), QMimeData()
            data.setData("application/x-loadplanner-parcels", b"")
            drag.setMimeData(data)
            drag.setPixmap(self.viewport().grab(self.visualItemRect(self.selectedItems()[0])))
            drag.exec(Qt.DropAction.MoveAction)

    def _selected(self) -> None:
        if self.selectedIndexes():
            self.taken_up.emit()


def _swatch(colour: str) -> QIcon:
    patch = QPixmap(12, 12)
    patch.fill(QColor(colour))
    swatch = QIcon(patch)
    # Qt would tint it while it is selected.
    swatch.addPixmap(patch, QIcon.Mode.Selected)
    return swatch
