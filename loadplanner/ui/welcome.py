"""What an empty window offers: Open orders, the recent files and the examples."""

import functools
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QHBoxLayout, QPushButton, QScrollArea, QVBoxLayout, QWidget

from loadplanner.bundled import resource
from loadplanner.files.jobfile import SUFFIX, read_job_file
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.ui.icons import icon
from loadplanner.ui.theme import label, literal, plain_tip

_CENTRE = Qt.AlignmentFlag.AlignHCenter
_EXAMPLES_ACROSS, _MOST_RECENT = 3, 4
_LEAD_EXAMPLE = "depot-day"


@functools.cache
def examples() -> dict[Path, Job]:
    folder = resource("examples")
    paths = sorted(folder.glob(f"*{SUFFIX}"), key=lambda path: (path.stem != _LEAD_EXAMPLE, path))
    return {path: read_job_file(path)[0] for path in paths}


class Welcome(QScrollArea):
    example_chosen = Signal(object)
    file_chosen = Signal(object)

    def __init__(self, recent: list[str]) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.open = _button(tr("Open orders"), "primary")
        self.paste = _button(tr("Paste from a spreadsheet"), "secondary")
        self.new = _button(tr("Type them in"), "secondary")
        self.fit = _button(tr("How many fit?"), "secondary")
        self.examples = {path: self._example_button(path, job) for path, job in examples().items()}
        column = QWidget()
        column.setMaximumWidth(900)
        layout = QVBoxLayout(column)
        layout.setSpacing(10)
        layout.addStretch(2)
        layout.addWidget(self._drop_zone())
        if recent:
            layout.addLayout(self._recent_row(recent[:_MOST_RECENT]))
        layout.addSpacing(8)
        layout.addWidget(label(tr("Or try an example"), "heading"))
        grid = QGridLayout()
        lead, *others = self.examples.values()
        grid.addWidget(lead, 0, 0, 1, _EXAMPLES_ACROSS)
        for place, button in enumerate(others, _EXAMPLES_ACROSS):
            grid.addWidget(button, *divmod(place, _EXAMPLES_ACROSS))
            grid.setColumnStretch(place % _EXAMPLES_ACROSS, 1)
        layout.addLayout(grid)
        layout.addStretch(3)
        page = QWidget()
        QHBoxLayout(page).addWidget(column)
        self.setWidget(page)

    def _drop_zone(self) -> QFrame:
        zone = QFrame()
        zone.setProperty("role", "drop")
        emblem = label()
        emblem.setPixmap(icon("loadplanner").pixmap(56, 56))
        buttons = QHBoxLayout()
        buttons.addStretch()
        for button in (self.open, self.paste, self.new):
            buttons.addWidget(button)
        buttons.addSpacing(24)
        buttons.addWidget(self.fit)
        buttons.addStretch()
        layout = QVBoxLayout(zone)
        layout.setContentsMargins(24, 26, 24, 28)
        layout.setSpacing(9)
        layout.addWidget(emblem, 0, _CENTRE)
        layout.addWidget(label(tr("Drop an order file here"), "title"), 0, _CENTRE)
        advice = tr("An Excel or CSV packing list, or a saved job. Then press Plan, and Print.")
        layout.addWidget(label(advice, "muted"), 0, _CENTRE)
        layout.addSpacing(8)
        layout.addLayout(buttons)
        return zone

    def _recent_row(self, recent: list[str]) -> QHBoxLayout:
        row = QHBoxLayout()
        row.setSpacing(18)
        row.addWidget(label(tr("Recent"), "heading"))
        for path in map(Path, recent):
            button = _button(
                literal(self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, 180)), "link"
            )
            button.setToolTip(plain_tip(str(path)))
            button.clicked.connect(lambda _=False, path=path: self.file_chosen.emit(path))
            row.addWidget(button)
        row.addStretch()
        return row

    def _example_button(self, path: Path, job: Job) -> QPushButton:
        button = _button("", "example")
        button.setAccessibleName(tr(job.name))
        pieces = count_text(sum(item.quantity for item in job.items))
        layout = QVBoxLayout(button)
        layout.setContentsMargins(12, 8, 12, 8)
        layout.setSpacing(2)
        layout.addWidget(label(tr(job.name), wrap=True))
        layout.addWidget(label(tr("{count} pieces", count=pieces), "muted"))
        button.setMinimumHeight(3 * self.fontMetrics().height() + 22)
        button.clicked.connect(lambda: self.example_chosen.emit(path))
        return button


def _button(text: str, role: str) -> QPushButton:
    button = QPushButton(text)
    button.setProperty("role", role)
    button.setCursor(Qt.CursorShape.PointingHandCursor)
    return button
