"""What a reader has to say about a file, each with its place."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from loadplanner.files.tables.book import Sheet, column_letter
from loadplanner.model.language import tr

# A problem stops the import, a warning asks for a look, and a note says how something was settled.
Level = Literal["problem", "warning", "note"]


@dataclass(frozen=True)
class Finding:
    """`row` and `column` count from 0. `asks` names the correction that settles it, such as "length_unit".

    A question has `choices`, each a value for that correction with its label. `answer` is the one in force.
    """

    level: Level
    message: str
    sheet: str = ""
    row: int | None = None
    column: int | None = None
    asks: str | None = None
    choices: tuple[tuple[str, str], ...] = ()
    answer: str | None = None

    @property
    def place(self) -> str:
        """Where it is on its sheet."""
        if self.row is not None and self.column is not None:
            return tr("cell {cell}", cell=f"{column_letter(self.column)}{self.row + 1}")
        if self.row is not None:
            return tr("row {row}", row=self.row + 1)
        return "" if self.column is None else tr("column {column}", column=column_letter(self.column))

    def sentence(self, source: str) -> str:
        places = (source, self.sheet and tr('sheet "{name}"', name=self.sheet), self.place)
        return f"{', '.join(place for place in places if place)}: {self.message}"


@dataclass(frozen=True)
class Findings:
    """Gathers findings about one sheet; `about` gives the same list for another. `answers` are the user's.

    Where it is `lenient`, a question that has only one answer stops nothing.
    """

    sheet: str = ""
    all: list[Finding] = field(default_factory=list)
    answers: Mapping[str, str] = field(default_factory=dict)
    lenient: bool = False

    def about(self, sheet: Sheet) -> "Findings":
        return replace(self, sheet=sheet.name)

    def problem(self, message: str, row: int | None = None, column: int | None = None, asks: str | None = None) -> None:
        self.all.append(Finding("problem", message, self.sheet, row, column, asks))

    def warn(self, message: str, row: int | None = None, column: int | None = None, asks: str | None = None) -> None:
        self.all.append(Finding("warning", message, self.sheet, row, column, asks))

    def note(self, message: str, row: int | None = None, column: int | None = None, asks: str | None = None) -> None:
        self.all.append(Finding("note", message, self.sheet, row, column, asks))

    def ask(
        self,
        key: str,
        message: str,
        choices: Mapping[str, str],
        row: int | None = None,
        column: int | None = None,
        default: str | None = None,
        settled: Level = "note",
    ) -> str | None:
        """The user's answer, else `default` with a warning, else None with a problem.

        An answered question stays in the list, at the level `settled`, so that it can be answered anew.
        """
        answer = self.answers.get(key)
        default = next(iter(choices)) if self.lenient and len(choices) == 1 else default
        level: Level = settled if answer in choices else "warning" if default else "problem"
        answer = answer if answer in choices else default
        self.all.append(Finding(level, message, self.sheet, row, column, key, tuple(choices.items()), answer))
        return answer

    def ask_meaning(self, message: str, column: int, choices: Mapping[str, str], read_as: str | None = None) -> None:
        """Asks what a column holds. It is a problem, unless the column is meanwhile `read_as` one of the choices."""
        level: Level = "warning" if read_as else "problem"
        self.all.append(Finding(level, message, self.sheet, None, column, "column", tuple(choices.items()), read_as))

    @property
    def has_problems(self) -> bool:
        return any(finding.level == "problem" for finding in self.all)
