"""Takes what was typed into a table: the sound cells go into the job, and the others wait in drafts."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from loadplanner.model.cartons import Carton
from loadplanner.model.customers import Customer
from loadplanner.model.errors import InputError
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.validation import MAX_PIECES, Path, job_flaws
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.wording import count_text
from loadplanner.ui.drafts import Draft
from loadplanner.ui.tables.cells import parse
from loadplanner.ui.tables.columns import columns_of
from loadplanner.ui.tables.records import IncompleteError, with_values

KINDS: dict[str, type] = {
    "items": Item,
    "customers": Customer,
    "vehicles": Vehicle,
    "pallets": Pallet,
    "cartons": Carton,
    "rules": Job,
}


@dataclass(frozen=True)
class Row:
    """`index` is the row's place in the job, or None while it is not yet part of it."""

    index: int | None = None
    draft: Draft | None = None


def records_of(job: Job, section: str) -> Sequence[Any]:
    """The rules table has one row, the job itself."""
    return (job,) if section == "rules" else getattr(job, section)


def id_of(record: Any) -> str:
    return getattr(record, "id", "")


class TableEdit:
    """One edit of a table, of any number of cells. `renamed` maps old ids to new ones."""

    def __init__(self, job: Job, section: str, drafts: Iterable[Draft]) -> None:
        self._job, self._section = job, section
        self._columns = {column.path: column for column in columns_of(KINDS[section], job)}
        self._records = list(records_of(job, section))
        self._ids = set(map(id_of, self._records))
        self._pieces = sum(item.quantity for item in job.items)
        self._drafts = {id(draft): draft for draft in drafts}
        self.renamed: dict[str, str] = {}

    @property
    def job(self) -> Job:
        changes: dict[str, Any] = {self._section: tuple(self._records)}
        return self._records[0] if self._section == "rules" else replace(self._job, **changes)

    @property
    def drafts(self) -> tuple[Draft, ...]:
        return tuple(self._drafts.values())

    def type_in(self, row: Row, typed: Mapping[Path, str]) -> None:
        old = None if row.index is None else self._records[row.index]
        texts = {**(row.draft.texts if row.draft else {}), **typed}
        texts = {path: text for path, text in texts.items() if path in self._columns and (old or text.strip())}
        values, faults = self._parsed(texts)
        record = self._settled(old, values, faults) if texts else old
        if record is not old:
            self._put(row, old, record)
        if record is not None:
            texts = {path: text for path, text in texts.items() if path not in values}
        if texts:
            draft = Draft(self._section, record and id_of(record), texts, faults)
            self._drafts[id(row.draft or draft)] = draft
        elif row.draft:
            del self._drafts[id(row.draft)]

    def _parsed(self, texts: Mapping[Path, str]) -> tuple[dict[Path, Any], dict[Path, str]]:
        values, faults = {}, {}
        for path, text in texts.items():
            try:
                values[path] = parse(self._columns[path], text)
            except InputError as error:
                faults[path] = str(error)
        return values, faults

    def _settled(self, old: Any, values: dict[Path, Any], faults: dict[Path, str]) -> Any:
        """The record with all the `values` that it can take; the rest leave `values`. A new one takes all or none."""
        while values:
            try:
                record = with_values(KINDS[self._section], old, self._implied(old, values) | values)
                found = self._faults(old, record)
            except IncompleteError as error:
                record, found = None, dict.fromkeys(error.paths, tr("This needs a value."))
            for place, message in found.items():
                cells = [path for path in self._columns if path[: len(place)] == place] or list(values)
                faults.update({path: message for path in cells if path not in faults})
            if old is None:
                return None if faults else record
            if not found:
                return record
            for path in _to_blame(found, values):
                del values[path]
        return old

    def _implied(self, old: Any, values: Mapping[Path, Any]) -> dict[Path, Any]:
        """What follows from the typed values, so that nobody has to type it."""
        if self._section == "items":
            return self._implied_for_line(old, values)
        if self._section == "vehicles" and ("cost",) in values:
            return {("example_cost",): False}
        if self._section == "cartons":
            sides = {side: getattr(old, side, None) for side in ("length", "width", "height")}
            length, width, height = (values.get((side,), size) for side, size in sides.items())
            if length and width and height and (length, width, height) != tuple(sides.values()):
                return {("volume",): length * width * height}
        return {}

    def _implied_for_line(self, old: Item | None, values: Mapping[Path, Any]) -> dict[Path, Any]:
        def given(name: str) -> Any:
            return values.get((name,), getattr(old, name, None))

        implied: dict[Path, Any] = {}
        if old is None and ("id",) not in values:
            number = len(self._records) + 1
            while str(number) in self._ids:
                number += 1
            implied["id",] = str(number)
        if given("shape") == "cylinder" and (diameter := values.get(("length",)) or values.get(("width",))):
            implied |= {("length",): diameter, ("width",): diameter}
        # Pieces nest only within a stack code, so without one the typed depth would do nothing.
        if values.get(("nesting_height",)) and not given("stack_code"):
            implied["stack_code",] = implied.get(("id",)) or given("id")
        return implied

    def _faults(self, old: Any, record: Any) -> dict[Path, str]:
        if self._section == "rules":
            return {flaw.path: flaw.message for flaw in job_flaws(replace(record, items=()))}
        alone: dict[str, Any] = {"pallets": self._job.pallets, self._section: (record,)}
        flaws = job_flaws(Job(units=self._job.units, **alone))
        found = {flaw.path[2:]: flaw.message for flaw in flaws if flaw.path[0] == self._section}
        if record.id in self._ids and record.id != id_of(old):
            found["id",] = tr("Another row is already called “{name}”.", name=record.id)
        if self._pieces + _pieces(record) - _pieces(old) > MAX_PIECES:
            found["quantity",] = tr("A job holds at most {most} pieces. Split the order.", most=count_text(MAX_PIECES))
        return found

    def _put(self, row: Row, old: Any, record: Any) -> None:
        self._pieces += _pieces(record) - _pieces(old)
        if row.index is None:
            self._records.append(record)
        else:
            self._records[row.index] = record
            if id_of(old) != id_of(record):
                self._ids.remove(old.id)
                self.renamed[old.id] = record.id
        self._ids.add(id_of(record))


def _pieces(record: Any) -> int:
    return record.quantity if isinstance(record, Item) else 0


def _to_blame(places: Iterable[Path], values: Mapping[Path, Any]) -> list[Path]:
    """The typed cells nearest to the first fault: the cell itself, else those of the same door, axles and so on."""
    place = next(iter(places))
    while not (cells := [path for path in values if path[: len(place)] == place]):
        place = place[:-1]
    return cells
