"""The colour of goods in each colour mode, and what each colour stands for."""

from collections.abc import Iterable
from typing import Literal, NamedTuple

from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.wording import weight_text
from loadplanner.sheets.colours import WEIGHT_RAMP, line_colour

Mode = Literal["line", "customer", "stop", "weight"]
MODES: dict[Mode, str] = {
    "line": translatable("Order line"),
    "customer": translatable("Customer"),
    "stop": translatable("Stop"),
    "weight": translatable("Weight"),
}


class Swatch(NamedTuple):
    rank: int
    colour: str
    text: str


class Colouring:
    """`weights` are those of the pieces on show; the weight mode spreads its bands over them."""

    def __init__(self, job: Job, mode: Mode, weights: Iterable[int] = ()) -> None:
        self._job, self._mode = job, mode
        self._rows = {item.id: row for row, item in enumerate(job.items)}
        customers = dict.fromkeys([*job.customer_by_id, *(item.customer for item in job.items)])
        self._customers = {name: row for row, name in enumerate(customers)}
        self._stops = sorted({job.customer(name).stop for name in customers})
        distinct = sorted(set(weights)) or [0]
        count = min(len(WEIGHT_RAMP), len(distinct))
        self._bands = [distinct[len(distinct) * n // count : len(distinct) * (n + 1) // count] for n in range(count)]

    def swatch(self, item: str, weight: int) -> Swatch:
        """For a box of that order line, in a piece or on a pallet of that weight."""
        if self._mode == "weight":
            return self._by_weight(weight)
        if self._mode == "line":
            return Swatch(self._rows[item], line_colour(self._rows[item]), item)
        name = self._job.item_by_id[item].customer
        customer = self._job.customer(name)
        if self._mode == "customer":
            row = self._customers[name]
            return Swatch(row, line_colour(row), customer.name or name or tr("No customer"))
        row = self._stops.index(customer.stop)
        return Swatch(row, line_colour(row), tr("Stop {number}", number=customer.stop))

    def _by_weight(self, weight: int) -> Swatch:
        last = len(self._bands) - 1
        rank = next((rank for rank, band in enumerate(self._bands) if weight <= band[-1]), last)
        least, most = (weight_text(self._bands[rank][end], self._job.units) for end in (0, -1))
        text = least if least == most else tr("{least} to {most}", least=least, most=most)
        return Swatch(rank, WEIGHT_RAMP[rank * (len(WEIGHT_RAMP) - 1) // last if last else 2], text)
