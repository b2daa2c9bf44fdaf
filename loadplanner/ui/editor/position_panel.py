"""The selected pieces in the side panel, with their position to read and to type."""

from fractions import Fraction

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QValidator, QWheelEvent
from PySide6.QtWidgets import QDoubleSpinBox, QGridLayout, QLabel, QSizePolicy, QWidget

from loadplanner.editing.snapping import step_of
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Piece
from loadplanner.model.quantities import LENGTH_UNITS, METRE
from loadplanner.model.wording import count_text, weight_text
from loadplanner.ui.document import Document
from loadplanner.ui.editor.commands import Commands
from loadplanner.ui.editor.details import goods_name, handling_notes, measures_text
from loadplanner.ui.theme import label

_DECIMALS = {"mm": 1, "cm": 2, "m": 4, "in": 3, "ft": 4}


class PositionPanel(QWidget):
    """A typed distance along the floor lets the pieces land on what is there; a typed height is taken as it is."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document, self._commands = document, Commands(document, self)
        self._corner = [0, 0, 0]
        self.title, self.facts, self.refusal = label(wrap=True), label("", "muted", True), label("", "bad", True)
        self.fields = [_Length() for _ in range(3)]
        self._captions: list[QLabel] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(3)
        for row, text in ((0, self.title), (1, self.facts), (4, self.refusal)):
            text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            self._grid.addWidget(text, row, 0, 1, 3)
        for axis, (field, name) in enumerate(
            zip(self.fields, (tr("From front"), tr("From left"), tr("Up")), strict=True)
        ):
            self._captions.append(label(name, "muted"))
            field.setAccessibleName(name)
            field.valueChanged.connect(lambda value, axis=axis: self._typed(axis, value))
            self._grid.addWidget(self._captions[axis], 2, axis)
            self._grid.addWidget(field, 3, axis)
            self._grid.setColumnStretch(axis, 1)
        self._commands.refused.connect(self._refused)
        document.selection_changed.connect(self._refresh)
        self._refresh()

    def _typed(self, axis: int, value: float) -> None:
        corner = list(self._corner)
        corner[axis] = round(Fraction(str(value)) * LENGTH_UNITS[self._document.job.units.length])
        self._commands.move_to((corner[0], corner[1], corner[2]), land=axis != 2)

    def _refused(self, text: str) -> None:
        self._refresh()
        self.refusal.setText(text)
        self.refusal.show()

    def _refresh(self) -> None:
        load, chosen = self._document.load, sorted(self._document.selection)
        self.refusal.hide()
        for widget in (self.title, *self.fields, *self._captions):
            widget.setVisible(bool(load and chosen))
        if load is None or not chosen:
            self.facts.setText(tr("Click a piece to see it here and to type its position."))
            return
        pieces, units = [load.pieces[index] for index in chosen], self._document.job.units
        self._describe(load, chosen[0], pieces)
        self._corner = [min(piece.at[axis] for piece in pieces) for axis in range(3)]
        unit = LENGTH_UNITS[units.length]
        for field, length in zip(self.fields, self._corner, strict=True):
            field.blockSignals(True)
            field.setDecimals(_DECIMALS[units.length])
            field.setRange(min(0, length / unit), max(1000 * METRE, length) / unit)
            field.setSingleStep(step_of(units) / unit)
            field.setSuffix(f" {units.length}")
            field.setValue(length / unit)
            field.setEnabled(not load.locked and not any(piece.locked for piece in pieces))
            field.blockSignals(False)

    def _describe(self, load: Load, first: int, pieces: list[Piece]) -> None:
        catalogue = self._document.catalogue
        locked = [tr("Locked")] if load.locked or all(piece.locked for piece in pieces) else []
        if len(pieces) == 1:
            self.title.setText(tr("Piece {number}: {name}", number=first + 1, name=goods_name(catalogue, pieces[0])))
            facts = [measures_text(catalogue, pieces[0]), *handling_notes(catalogue, pieces[0])]
        else:
            self.title.setText(tr("{count} pieces", count=count_text(len(pieces))))
            facts = [weight_text(sum(catalogue.of(piece).weight for piece in pieces), catalogue.job.units)]
        self.facts.setText("\n".join([*facts, *locked]))


class _Length(QDoubleSpinBox):
    def __init__(self) -> None:
        super().__init__()
        self.setKeyboardTracking(False)
        self.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        # With no thousands mark, a point and a comma can both mean the decimal mark.
        locale = QLocale()
        locale.setNumberOptions(QLocale.NumberOption.OmitGroupSeparator | QLocale.NumberOption.RejectGroupSeparator)
        self.setLocale(locale)

    def textFromValue(self, value: float) -> str:
        return super().textFromValue(value).rstrip("0").removesuffix(self.locale().decimalPoint())

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        mark = self.locale().decimalPoint()
        return super().validate(text.replace(",", mark).replace(".", mark), position)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Scrolling the side panel must not move a piece."""
        event.ignore()
