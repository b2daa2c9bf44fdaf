"""What is in the chosen carton and what waits on the dock, and how many pieces a move takes."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QPushButton, QSpinBox, QVBoxLayout, QWidget

from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot
from loadplanner.sheets.courier.slips import Slip, parcel_weight_text
from loadplanner.ui.courier.commands import Held
from loadplanner.ui.courier.goods_list import GoodsList
from loadplanner.ui.theme import label


class ContentsPanel(QWidget):
    """`menu` lists where the held goods can go; whoever owns the panel fills it when it opens."""

    retyped = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._row: int | None = None
        self.heading, self.billing = label(role="heading"), label(role="muted", wrap=True)
        self.type = QComboBox()
        self.type.setAccessibleName(tr("Carton type"))
        self.type.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.type.textActivated.connect(self.retyped)
        self.goods, self.dock = GoodsList(tr("Goods in the carton")), GoodsList(tr("Parcel goods on the dock"))
        self._dock_heading = label(tr("On the dock"), "heading")
        self.count = QSpinBox(minimum=1)
        self.count.setAccessibleName(tr("Pieces to move"))
        self.menu = QMenu(self)
        self.move_button = QPushButton(tr("Move to"))
        self.move_button.setMenu(self.menu)
        for goods, other in ((self.goods, self.dock), (self.dock, self.goods)):
            goods.taken_up.connect(other.clearSelection)
            goods.itemSelectionChanged.connect(self._picked)
            goods.customContextMenuRequested.connect(self._pop_up)
        self._lay_out()

    @property
    def held(self) -> Held | None:
        """The selected goods; of a single order line, as many pieces as the user asked for."""
        lots = self.goods.chosen or self.dock.chosen
        if len(lots) == 1:
            lots = [replace(lots[0], quantity=min(self.count.value(), lots[0].quantity))]
        return Held(self._row if self.goods.chosen else None, tuple(lots)) if lots else None

    def show_carton(self, job: Job, slip: Slip | None, waiting: Sequence[Lot]) -> None:
        self._row = slip.number - 1 if slip else None
        self.heading.setText(slip.title if slip else tr("No cartons"))
        self.type.clear()
        self.type.setVisible(slip is not None)
        self.billing.setVisible(slip is not None and slip.billed_weight > slip.gross_weight)
        if slip:
            self.type.addItems(
                [each.id for each in job.cartons if each.serves(slip.customer.zone) or each == slip.carton]
            )
            self.type.setCurrentText(slip.carton.id)
            self.billing.setText(
                tr("Billed by its size, as {weight}", weight=parcel_weight_text(slip.billed_weight, job.units))
            )
        self.goods.show_lots(job, slip.packed.contents if slip else ())
        self.dock.show_lots(job, waiting)
        self.dock.setVisible(bool(waiting))
        self._dock_heading.setVisible(bool(waiting))
        self._picked()

    def _picked(self) -> None:
        lots = self.goods.chosen or self.dock.chosen
        most = lots[0].quantity if len(lots) == 1 else sum(lot.quantity for lot in lots)
        self.count.setMaximum(max(most, 1))
        self.count.setValue(most)
        self.count.setEnabled(len(lots) == 1 and most > 1)
        self.move_button.setEnabled(bool(lots))

    def _pop_up(self) -> None:
        if self.held:
            self.menu.popup(self.cursor().pos())

    def _lay_out(self) -> None:
        top, bottom = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self.heading)
        top.addWidget(self.type, 1)
        bottom.addWidget(label(tr("Pieces")))
        bottom.addWidget(self.count)
        bottom.addWidget(self.move_button, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 6, 8, 6)
        layout.addLayout(top)
        layout.addWidget(self.billing)
        layout.addWidget(self.goods, 3)
        layout.addWidget(self._dock_heading)
        layout.addWidget(self.dock, 2)
        layout.addLayout(bottom)
