"""The figures that the securing advice rests on."""

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QDoubleSpinBox, QFormLayout, QWidget

from loadplanner.model.language import tr, translatable
from loadplanner.securing.forces import RANGES, TRANSPORTS, Assumptions
from loadplanner.ui.theme import label

_FIGURES = {
    "pallet_friction": translatable("Friction of pallets on the floor"),
    "friction": translatable("Friction of all else"),
    "pretension": translatable("A strap's pretension (STF)"),
    "capacity": translatable("A strap's lashing capacity (LC)"),
}


def ask_for_assumptions(parent: QWidget, assumptions: Assumptions) -> Assumptions | None:
    dialog = AssumptionsDialog(assumptions, parent)
    chosen = dialog.assumptions() if dialog.exec() else None
    dialog.deleteLater()
    return chosen


class AssumptionsDialog(QDialog):
    def __init__(self, assumptions: Assumptions, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Assumptions for securing"))
        self.transport, self.figures = QComboBox(), {name: QDoubleSpinBox() for name in _FIGURES}
        for transport, text in TRANSPORTS.items():
            self.transport.addItem(tr(text), transport)
        form = QFormLayout(self)
        form.addRow(tr("Transport"), self.transport)
        for name, box in self.figures.items():
            force = isinstance(getattr(assumptions, name), int)
            box.setDecimals(0 if force else 2)
            box.setSingleStep(50 if force else 0.05)
            box.setSuffix(" daN" if force else "")
            box.setRange(*RANGES[name])
            form.addRow(tr(_FIGURES[name]), box)
        hint = tr(
            "Typical friction: wooden pallet on plywood 0.45, plastic pallet 0.2, cardboard on cardboard 0.5, "
            "rubber mat 0.6, a dirty or icy floor 0.2. STF and LC are on the strap's label."
        )
        form.addRow(label(hint, "muted", wrap=True))
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel | kinds.RestoreDefaults)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        buttons.button(kinds.RestoreDefaults).clicked.connect(self._restore)
        form.addRow(buttons)
        self._fill(assumptions)

    def assumptions(self) -> Assumptions:
        pallet_friction, friction, pretension, capacity = (box.value() for box in self.figures.values())
        return Assumptions(self.transport.currentData(), pallet_friction, friction, round(pretension), round(capacity))

    def _restore(self) -> None:
        self._fill(Assumptions())

    def _fill(self, assumptions: Assumptions) -> None:
        self.transport.setCurrentIndex(self.transport.findData(assumptions.transport))
        for name, box in self.figures.items():
            box.setValue(getattr(assumptions, name))
