"""The habits of one search: where it fills first and which blocks it likes."""

from dataclasses import dataclass

import numpy as np

from loadplanner.packing.boxes.hold import Hold
from loadplanner.packing.boxes.kernels import layout, ranking
from loadplanner.packing.boxes.kernels.layout import Array, Ranking, Tables

_FIT_LEVELS = 255


@dataclass(frozen=True)
class Style:
    """A block's score is its appeal × contact^`contact_power` × usable room^`usable_power`.

    Its appeal is its value, times a power of each of its traits.
    """

    # Blocks of mixed boxes are at least this solid. None makes no such blocks.
    solid: float | None = None
    # What a space's distance from its corner weighs along x, y and z.
    pull: tuple[float, float, float] = (1.0, 1.0, 1.0)
    both_ends: bool = False
    contact_power: int = 4
    usable_power: int = 1
    # A face counts as touched from within this share of the block's size.
    nearness: float = 0.05
    # The powers: few pieces, solidity, size, density, lowness, and shortness along the vehicle.
    few: float = 0.4
    dense: float = 10.0
    large: float = 0.1
    heavy: float = 0.0
    flat: float = 0.0
    thin: float = 0.0
    # Each later stop multiplies the appeal by `later`; `phased` finishes one stop before the next.
    later: float = 4.0
    phased: bool = False
    # The share of the floor left empty at the front wall.
    front: float = 0.0
    # Offers only the most valuable goods that take this share of the room, and among them size alone appeals.
    quota: float | None = None
    # Only a single piece on the floor rises above this share of the height.
    roof: float = 1.0
    # Where open lines count, the liking for a block of a line not yet begun, of another line than the last, and for
    # one that does not finish its line; and the weight of the goods that a line closed early leaves behind.
    new_line: float = 0.9
    other_line: float = 0.95
    unfinished: float = 1.0
    abandoning: float = 2.0
    noise: float = 0.0
    seed: int = 0


def ranked_blocks(hold: Hold, tables: Tables, style: Style, piece_values: Array) -> Ranking:
    """`piece_values` has the worth of one piece of each kind on offer."""
    blocks, worth = tables.blocks, np.concatenate([piece_values, np.zeros(len(hold.fixed))])
    values = np.empty(len(blocks))
    ranking.value_blocks(tables, worth, values)
    appeals = _appeals(hold, tables, style, values)
    singles = np.flatnonzero(appeals[: len(hold.poses)])
    padding = np.full(-len(singles) % 64, -1)
    order = np.concatenate([singles, padding, np.argsort(-appeals)[: np.count_nonzero(appeals)]])
    phases = _phases(hold, style)
    words = (len(order) + 63) // 64
    room = np.array([tables.hold[0][side] for side in ("length", "width", "height")])
    stock_rows = np.empty(len(tables.kinds) + 1, dtype=np.int64)
    ranking.count_stock_rows(tables.kinds, stock_rows)
    stocked = Ranking(
        style=_record(hold, style, int(phases.max(initial=0)) + 1, piece_values),
        piece_values=worth,
        values=values,
        ranked=np.empty(len(order), dtype=layout.RANKED),
        fit_scale=np.minimum(1.0, _FIT_LEVELS / room),
        fitting=np.zeros((3, int(min(room.max(), _FIT_LEVELS)) + 1, words), dtype=np.uint64),
        stock_rows=stock_rows,
        short_of=np.zeros((stock_rows[-1], words), dtype=np.uint64),
        in_phase=np.zeros((phases.max(initial=0) + 1, words), dtype=np.uint64),
    )
    stocked.style["pose_words"] = (len(singles) + 63) // 64
    ranking.rank_blocks(tables, stocked, order, appeals, phases)
    return stocked


def _appeals(hold: Hold, tables: Tables, style: Style, values: Array) -> Array:
    blocks = tables.blocks
    volume, weight = blocks["volume"], blocks["weight"]
    volume = np.where(blocks["bundle"] < 0, volume, blocks["pieces"] * hold.volumes[blocks["kind"]])
    logs = style.large * np.log(volume) - style.few * np.log(blocks["pieces"])
    if tables is not hold.simple:
        logs += style.dense * np.log(volume / (blocks["length"] * blocks["width"] * blocks["height"]))
    if style.flat or style.thin:
        logs -= style.flat * np.log(blocks["height"]) + style.thin * np.log(blocks["length"])
    if tables.hold[0]["reachable"]:
        logs += min(np.log(style.later), 200 / len(hold.stops)) * blocks["stop"]
    if style.heavy and weight.any():
        logs += style.heavy * np.log(np.maximum(weight / volume / (weight / volume).max(), 0.01))
    if style.noise:
        logs += np.random.default_rng(style.seed).normal(0, style.noise, len(logs))
    if style.roof < 1:
        alone = (blocks["up"] == 1) & (blocks["kind"] >= 0) & (blocks["bundle"] < 0)
        values = values * ((blocks["height"] <= style.roof * hold.room[2]) | alone)
    return (values if style.quota is None else volume * (values > 0)) * np.exp(logs)


def _phases(hold: Hold, style: Style) -> Array:
    """Within a stop, goods marked to be loaded first or last each have a phase of their own."""
    marks = np.array([{"first": 0, None: 1, "last": 2}[kind.load_order] for kind in hold.kinds], dtype=np.int64)
    phases = np.zeros(len(hold.kinds), dtype=np.int64)
    if hold.settings[0]["zones"]:
        return hold.kind_table["customer"].astype(np.int64)
    if hold.settings[0]["reachable"] and (style.phased or np.ptp(marks)):
        phases += len(hold.stops) - 1 - hold.kind_table["stop"]
    return np.unique(3 * phases + marks, return_inverse=True)[1]


def _record(hold: Hold, style: Style, phases: int, piece_values: Array) -> Array:
    settings, record = hold.settings[0], np.zeros(1, dtype=layout.STYLE)
    record["pull_x"], record["pull_y"], record["pull_z"] = style.pull
    record["contact_power"], record["usable_power"] = style.contact_power, style.usable_power
    record["nearness"], record["roof"] = style.nearness, style.roof * settings["height"]
    record["new_line"], record["other_line"] = style.new_line * style.other_line, style.other_line
    record["unfinished"], record["abandoning"] = style.unfinished, style.abandoning
    record["both_ends"] = style.both_ends and not (settings["reachable"] or settings["zones"] or settings["ordered"])
    record["from_roof"] = style.both_ends and not settings["grounded"] and not hold.poses["sink"].any()
    record["front"], record["phases"] = np.floor(style.front * settings["length"]), phases
    # Tidiness only ever decides between loads of nearly equal worth.
    record["tidiness"] = 0.01 * piece_values[piece_values > 0].min(initial=piece_values.max(initial=0))
    return record
