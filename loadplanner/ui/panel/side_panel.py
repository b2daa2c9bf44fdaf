"""The right of the window: the cards that apply to what is on screen."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

from loadplanner.ui.document import Document
from loadplanner.ui.editor.position_panel import PositionPanel
from loadplanner.ui.panel.advisories import Advisories
from loadplanner.ui.panel.card import Card
from loadplanner.ui.panel.cautions import ApartCard, CautionCard, RemarkCard
from loadplanner.ui.panel.denser_card import DenserCard
from loadplanner.ui.panel.lists import LeftBehind, Problems
from loadplanner.ui.panel.load_card import LoadCard
from loadplanner.ui.panel.summary import OrderSummary, PlanSummary

_LETTERS_WIDE = 40


class SidePanel(QScrollArea):
    """`chosen` brings a problem, a caution or a remark whose pieces the user wants to see."""

    chosen = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._document, self._load_in_front = document, True
        advisories = Advisories(document, self)
        self.order, self.summary = OrderSummary(document), PlanSummary(document, advisories)
        self.denser, self.load = DenserCard(document), LoadCard(document, advisories)
        self.problems, self.left, self._piece = Problems(document, advisories), LeftBehind(document), Card()
        self.cautions, self.remarks = CautionCard(document, advisories), RemarkCard(document, advisories)
        self.apart = ApartCard(document)
        for findings in (self.problems, self.cautions, self.remarks):
            findings.chosen.connect(self.chosen)
        self._piece.body.addWidget(PositionPanel(document))
        column = QWidget()
        layout = QVBoxLayout(column)
        layout.setContentsMargins(8, 8, 8, 8)
        layout.setSpacing(7)
        verdict = self.problems, self.cautions, self.remarks
        for card in (self.order, self.summary, self.denser, self.load, *verdict, self._piece, self.left, self.apart):
            layout.addWidget(card)
        layout.addStretch()
        self.setWidget(column)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(max(280, _LETTERS_WIDE * self.fontMetrics().averageCharWidth()))
        document.selection_changed.connect(self._arrange)
        self._arrange()

    def set_load_in_front(self, in_front: bool) -> None:
        self._load_in_front = in_front
        self._arrange()

    def _arrange(self) -> None:
        document, plan = self._document, self._document.plan
        self.order.setVisible(plan is None)
        self.summary.setVisible(plan is not None)
        self.left.setVisible(bool(plan and plan.left))
        self.load.setVisible(self._load_in_front and document.load is not None)
        self._piece.setVisible(self._load_in_front and bool(document.selection))
