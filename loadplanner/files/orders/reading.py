"""How an order file was read: all that the preview shows and the command line says."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from loadplanner.files.orders.columns import OrderColumn
from loadplanner.files.orders.corrections import Corrections
from loadplanner.files.orders.evidence import near
from loadplanner.files.orders.header import Header
from loadplanner.files.tables.book import Book, Sheet, column_letter
from loadplanner.files.tables.findings import Finding, Level
from loadplanner.files.workbook.reading import Frame
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text, number_text, volume_text, weight_text

MOST_MESSAGES = 200
_FLAGS = {
    "length_unit": "--length-unit UNIT",
    "weight_unit": "--weight-unit UNIT",
    "volume_unit": "--volume-unit UNIT",
    "weight_per": "--weight-per piece|line|unit",
    "decimal": "--decimal point|comma",
    "sheet": "--sheet NAME",
    "header_row": "--header-row N",
    "column": "--column LETTER=MEANING",
    "skip_row": "--skip-row N",
    "encoding": "--encoding NAME",
    "date": "--date DATE",
    "routes": "--route NAME",
}


@dataclass(frozen=True)
class Totals:
    """In the model's units. None where the file states none."""

    pieces: float | None = None
    weight: float | None = None
    volume: float | None = None


# How far a stated total may be off through rounding.
TOLERANCES = Totals(pieces=0, weight=0.011, volume=0.05)


@dataclass
class Reading:
    """`job` holds the lines that could be read, and is whole only while there is no problem.

    `rows` gives the row of each of its lines, and `skipped` the reason for each other row. Those of further sheets
    follow its own in `job`. `dates` and `routes` are all that the sheet has. Of the `order_sheets`, those `taken`
    are imported with it.
    """

    book: Book
    sheet: Sheet
    header: Header
    corrections: Corrections
    columns: list[OrderColumn] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    job: Job = field(default_factory=Job)
    rows: list[int] = field(default_factory=list)
    skipped: dict[int, str] = field(default_factory=dict)
    totals: Totals = Totals(0, 0, 0)
    stated: Totals = Totals()
    dates: list[str] = field(default_factory=list)
    routes: list[str] = field(default_factory=list)
    order_sheets: list[str] = field(default_factory=list)
    taken: list[str] = field(default_factory=list)
    frame: Frame = field(default_factory=Frame)
    # What a flag puts before the letter of a column of this file.
    column_prefix: str = ""

    def at_level(self, level: Level) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == level]

    def messages(self, level: Level) -> list[str]:
        """Each finding as a line with its place, and with the command line's flag that settles it."""
        findings, source = self.at_level(level), self.book.source
        lines = [
            finding.sentence(source) + _how_to_settle(finding, self._prefix(finding))
            for finding in findings[:MOST_MESSAGES]
        ]
        if len(findings) > MOST_MESSAGES:
            lines.append(tr("{file}: and {count} more.", file=source, count=count_text(len(findings) - MOST_MESSAGES)))
        return lines

    def compared(self) -> list[tuple[str, str, str, bool]]:
        """Pieces, weight and volume: the name, our total, the file's or "", and whether the two differ."""
        units = self.job.units
        rows: list[tuple[str, str, Callable[[float], str]]] = [
            (tr("Pieces"), "pieces", number_text),
            (tr("Weight"), "weight", lambda amount: weight_text(amount, units)),
            (tr("Volume"), "volume", lambda amount: volume_text(amount, units)),
        ]
        compared = []
        for name, key, text in rows:
            own, stated = getattr(self.totals, key), getattr(self.stated, key)
            differs = stated is not None and not near(own, stated, getattr(TOLERANCES, key))
            compared.append((name, text(own), "" if stated is None else text(stated), differs))
        return compared

    def accepted(self) -> Job:
        """The job, or an InputError with all the problems."""
        if problems := self.messages("problem"):
            raise InputError(*problems)
        return self.job

    def answered(self, question: Finding, answer: str) -> Corrections:
        """The corrections with this answer. One about a column of another sheet goes to that sheet's."""
        corrections = self.corrections
        if question.asks != "column" or question.sheet == self.sheet.name:
            return corrections.with_answer(question, answer)
        own = corrections.others.get(question.sheet, Corrections()).with_answer(question, answer)
        return replace(corrections, others={**corrections.others, question.sheet: own})

    def _prefix(self, finding: Finding) -> str:
        return f"{finding.sheet}!" if finding.sheet not in ("", self.sheet.name) else self.column_prefix


def _how_to_settle(finding: Finding, prefix: str) -> str:
    """The answer in force, and the flag that gives another."""
    if not finding.asks:
        return ""
    labels = dict(finding.choices)
    values = "|".join(labels)
    if finding.asks == "column" and labels:
        flag = f"--column {prefix}{column_letter(finding.column or 0)}={values}"
    else:
        flag = _FLAGS.get(finding.asks) or f"--answer {finding.asks}={values}"
    answer = " " + tr("Answer: {answer}.", answer=labels[finding.answer]) if finding.answer else ""
    return f"{answer} [{flag}]"
