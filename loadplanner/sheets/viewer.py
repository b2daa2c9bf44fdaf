"""The plan as one web page, in which a load can be turned and stepped through. It has no prices in it."""

import base64
import hashlib
import html
import json
import os
from collections import Counter
from collections.abc import Sequence
from string import Template

from PySide6.QtCore import QLocale

from loadplanner.bundled import resource
from loadplanner.files.atomic import write_whole
from loadplanner.model.blocks import Block, blocks_of
from loadplanner.model.cargo import Catalogue
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.marks import line_marks
from loadplanner.model.plan import Plan
from loadplanner.model.quantities import MM, Triple
from loadplanner.model.steps import Step
from loadplanner.model.wording import count_text, length_text, size_text, weight_text
from loadplanner.rules.check import check
from loadplanner.sheets.boxes import tint
from loadplanner.sheets.figures import before_loading
from loadplanner.sheets.goods import customer_name, goods_name, handling
from loadplanner.sheets.marked_load import MarkedLoad
from loadplanner.sheets.verdicts import Verdicts


def write_viewer(path: str | os.PathLike[str], job: Job, plan: Plan) -> None:
    """Leaves an older file whole if it fails. Raises InputError."""
    verdicts = Verdicts(job, plan, check(job, plan))
    catalogue, marks = Catalogue(job, plan.pallets), line_marks(job, plan)
    loads = [
        _Viewed(MarkedLoad(catalogue, load, name, marks)).data(verdicts, row)
        for row, (load, name) in enumerate(zip(plan.loads, plan.load_names, strict=True))
        if load.pieces
    ]
    if not loads:
        raise InputError(tr("The viewer shows loaded vehicles, and this plan has none."))
    style, script = _text("page.css"), '"use strict";\n' + _text("drawing.js") + _text("controls.js")
    # With no "<" in it, nothing that a user has typed can end the element that holds it.
    data = json.dumps({"words": _words(), "loads": loads}, separators=(",", ":")).replace("<", "\\u003c")
    page = Template(_text("page.html")).substitute(
        language=QLocale().bcp47Name(),
        title=html.escape(job.name or tr("Load plan")),
        no_script=html.escape(tr("Open this file in a web browser to see the load.")),
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        plan=data,
    )
    write_whole(path, page.encode("utf-8", "replace"))


class _Viewed:
    """One load as the page's script takes it. Lengths are whole millimetres."""

    def __init__(self, load: MarkedLoad) -> None:
        self._load = load
        first = {(cargo.item, cargo.pallet): index for index, cargo in enumerate(load.cargo)}
        rows = {key: row for row, key in enumerate(first)}
        self._examples, self._rows = list(first.values()), [rows[each.item, each.pallet] for each in load.cargo]

    def data(self, verdicts: Verdicts, row: int) -> dict[str, object]:
        load = self._load
        pieces: list[list[int]] = []
        steps = []
        for number, step in enumerate(load.steps, 1):
            start = len(pieces)
            pieces += self._pieces(step)
            steps.append({"start": start, "end": len(pieces), **self._step(step, number)})
        weight = weight_text(load.mass.weight, load.units)
        warnings = [verdicts.banner(row), *before_loading(load)]
        return {
            "name": load.title,
            "facts": tr("{count} pieces, {weight}", count=count_text(len(load.pieces)), weight=weight),
            "warning": "\n".join(filter(None, warnings)),
            "broken": bool(verdicts.broken(row)),
            "size": _box((0, 0, 0), load.vehicle.size)[3:],
            "room": _box((0, 0, 0), load.vehicle.room)[3:],
            "obstacles": [_box(each.at, each.size) for each in load.vehicle.obstacles],
            "goods": [self._goods(index) for index in self._examples],
            "list": [[goods, count_text(count)] for goods, count in Counter(self._rows).items()],
            "pieces": pieces,
            "steps": steps,
        }

    def _pieces(self, step: Step) -> list[list[int]]:
        boxes = self._load.boxes[step.start : step.end]
        if self._load.by_blocks:
            blocks: Sequence[Block] = blocks_of((box.at, box.size, box.label) for box in boxes)
        else:
            blocks = [Block(box.at, box.size, [index]) for index, box in enumerate(boxes)]
        pieces = []
        for at, size, members in blocks:
            axis = boxes[members[0]].axis if len(members) == 1 else None
            pieces.append([*_box(at, size), self._rows[step.start + members[0]], *([] if axis is None else [axis])])
        return pieces

    def _step(self, step: Step, number: int) -> dict[str, object]:
        load, indices = self._load, range(step.start, step.end)
        start, end = (length_text(x, load.units) for x in load.span(indices))
        counts = Counter((self._rows[index], load.pieces[index].size) for index in indices)
        turned = tr("Deep × wide × high")
        return {
            "title": tr("Step {step} of {steps}", step=number, steps=len(load.steps)),
            "where": tr("{start} to {end} from the front wall", start=start, end=end),
            "list": [
                [goods, count_text(count), f"{turned}: {size_text(size, load.units)}"]
                for (goods, size), count in counts.items()
            ],
        }

    def _goods(self, index: int) -> dict[str, str]:
        load, cargo = self._load, self._load.cargo[index]
        stop = f"{tr('Stop')} {cargo.stop}" if len(load.stops) > 1 else ""
        return {
            "mark": load.mark(cargo),
            "name": " · ".join(
                filter(None, (goods_name(load.job, cargo), customer_name(load.job, cargo.customer), stop))
            ),
            "notes": handling(load.job, cargo),
            "colour": tint(load.boxes[index].colour, 0.72).name(),
        }


def _box(at: Triple, size: Triple) -> list[int]:
    """Both ends are rounded, so that pieces which touch still do."""
    low = [round(start / MM) for start in at]
    return [*low, *(max(1, round((start + side) / MM) - end) for start, side, end in zip(at, size, low, strict=True))]


def _words() -> dict[str, str]:
    return {
        "corner": tr("3D"),
        "door": tr("Door"),
        "side": tr("Side"),
        "above": tr("From above"),
        "back": tr("Back"),
        "next": tr("Next"),
        "begin": tr("First step"),
        "whole": tr("The whole load"),
        "hint": tr("Drag to turn, pinch or scroll to zoom, and tap a piece to see what it is."),
        "loads": tr("Vehicle"),
        "slider": tr("Loading step"),
        "picture": tr("Load plan"),
    }


def _text(name: str) -> str:
    return resource("viewer", name).read_text("utf-8")


def _hash(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
