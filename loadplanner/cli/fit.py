"""The command `fit`: how many of one piece or set go into each vehicle."""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from loadplanner.advice.fit.blank import blank_job
from loadplanner.advice.fit.counting import loose, on_pallets
from loadplanner.advice.fit.question import Question
from loadplanner.files.cells.cell import CellError
from loadplanner.files.cells.numbers import read_amounts
from loadplanner.files.cells.values import in_model, measure_of_unit
from loadplanner.files.equipment import read_equipment
from loadplanner.model.errors import InputError
from loadplanner.model.items import SIDES, Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import IMPERIAL, METRIC, Measure, Quantity

_SIZE, _WEIGHT = Quantity(Measure.LENGTH, "positive"), Quantity(Measure.WEIGHT, "not negative")


def fit_lines(arguments: Namespace) -> Iterator[str]:
    """A vehicle's id, and the pieces or sets that fit."""
    items = tuple(_items(arguments))
    imperial = read_amounts(arguments.size[0], ".")[0].unit in ("in", "ft")
    blank = blank_job(
        IMPERIAL if imperial else METRIC, Job() if arguments.fresh else read_equipment(), arguments.vehicle
    )
    question = Question(replace(blank, items=items), _pallet(arguments, blank), arguments.two_high)
    for answer in on_pallets(question) if question.pallet else loose(question):
        yield f"{answer.vehicle.id} {answer.count}"


def _items(arguments: Namespace) -> Iterator[Item]:
    parts = len(arguments.size)
    for option, given in (("--weight", arguments.weight), ("--per-set", arguments.per_set)):
        if len(given) not in (0, parts):
            raise InputError(tr("Give {option} once for each --size, in the same order.", option=option))
    if parts > 1 and arguments.pallet:
        raise InputError(tr("A set is counted loose. Leave out --pallet."))
    for number, (size, weight, per_set) in enumerate(zip_longest(arguments.size, arguments.weight, arguments.per_set)):
        if arguments.drum:
            length, height = _amounts("--size", size, _SIZE, 2, "60x90cm")
            width = length
        else:
            length, width, height = _amounts("--size", size, _SIZE, 3, "52x36x25cm")
        yield Item(
            str(number + 1),
            length,
            width,
            height,
            weight=_amounts("--weight", weight, _WEIGHT, 1, "5.8kg")[0] if weight is not None else 0,
            up=("height",) if arguments.upright else SIDES,
            stackable=not arguments.unstackable,
            shape="cylinder" if arguments.drum else "box",
            set="set" if arguments.per_set or parts > 1 else None,
            per_set=per_set or 1,
        )


def _amounts(option: str, text: str, quantity: Quantity, count: int, example: str) -> list[Any]:
    try:
        amounts = read_amounts(text)
        if len(amounts) == count and all(measure_of_unit(each.unit) is quantity.measure for each in amounts):
            return [in_model(amount, text, quantity, METRIC) for amount in amounts]
    except CellError as error:
        raise InputError(f"{option}: {error}") from None
    advice = tr("“{text}” cannot be read. Write it with its unit, as in {example}.", text=text, example=example)
    raise InputError(f"{option}: {advice}")


def _pallet(arguments: Namespace, blank: Job) -> Pallet | None:
    offered = {each.id.casefold(): each for each in blank.pallets}
    if arguments.pallet is None or arguments.pallet.casefold() in offered:
        return offered.get((arguments.pallet or "").casefold())
    names = ", ".join(blank.pallet_by_id)
    raise InputError(tr('There is no pallet "{name}". Choose from {names}.', name=arguments.pallet, names=names))
