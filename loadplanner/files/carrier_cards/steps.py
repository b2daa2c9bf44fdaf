"""The steps of a price table: "1 pallet", "4-6 pallets", "up to 250 kg", or bare numbers under such a heading."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

from loadplanner.files.carrier_cards.spots import Grid, Spot

Kind = Literal["pallets", "weights"]

PALLETS = r"(?:pal+et+e?[ns]?|pal[eé]s?|plts?|pal|(?:pallet )?spaces?|stellpl[aä]tze?|托盘?)"
WEIGHT_UNIT = r"(?:kgs?|kilos?|lbs?|t|tonnes?|公斤|千克)"
NUMBER = r"\d+(?:[.,' ]\d{3})*(?:[.,]\d+)?"
_UNIT = rf"(?:(?:full |standard |std |euro-?)?{PALLETS}|{WEIGHT_UNIT})"
_STEP = re.compile(
    r"(?i)(?:(?:up\s*to|to|max\.?|bis|até|hasta|jusqu['’]à|≤|<=?|-)\s*"
    r"|(?P<over>over|above|from|ab|über|plus de|más de|desde|acima de|>=?|≥)\s*)?"
    rf"(?:(?P<low>{NUMBER})\s*(?:{WEIGHT_UNIT}\s*)?(?:[-–—]|to|bis|à|a)\s*)?"
    rf"(?P<high>{NUMBER})\s*(?P<plus>\+)?\s*(?:x\s*)?(?P<unit>{_UNIT})?\.?\s*(?P<more>\+|or more)?"
    r"(?:\s*(?:[£€$]|GBP|EUR|USD|\([^()]*\)))?"
)
_ONE_PALLET = re.compile(rf"(?i)(?:full|one|whole|standard)(?: {PALLETS})?|(?:first|1st|erste) {PALLETS}")
_FURTHER_PALLET = re.compile(rf"(?i)(?:each|per|every|jede|je)? ?(?:additional|further|extra|weitere) {PALLETS}")
_EACH_PALLET = re.compile(rf"(?i)(?:\S+ )?(?:per|pro|je|por|par|/) ?{PALLETS}(?: ?\(.*\))?")
_WORDS: dict[Kind, re.Pattern[str]] = {
    "weights": re.compile(r"(?i)weight|gewicht|poids|peso|重量|(?<![a-z])(?:kgs?|lbs?)\b"),
    "pallets": re.compile(rf"(?i)(?<![a-z])(?:euro)?{PALLETS}(?![a-z])"),
}
_FROM = re.compile(r"(?i)\b(?:from|von|ab|desde|over|min)\b|^de\b")
_TO = re.compile(r"(?i)\b(?:to|bis|hasta|até|à|max)\b")


class Step(NamedTuple):
    """`high` is as written. An `endless` step starts there, and one that is `over` just after it.

    The price of a `further` step is added for each pallet after the step before it.
    """

    spot: Spot
    high: str
    unit: str = ""
    endless: bool = False
    over: bool = False
    further: bool = False

    @property
    def kind(self) -> Kind | None:
        return None if not self.unit else "weights" if re.fullmatch(f"(?i){WEIGHT_UNIT}", self.unit) else "pallets"


@dataclass(frozen=True)
class Axis:
    """Steps along one row of a grid, by column. `heading` says what bare numbers count."""

    row: int
    kind: Kind
    steps: dict[int, Step]
    heading: Spot

    @property
    def is_named(self) -> bool:
        """Whether the steps say themselves what they count."""
        return any(step.unit for step in self.steps.values())

    @property
    def gives_starts(self) -> bool:
        """Whether the steps are where the bands begin."""
        headed = not self.is_named and bool(_FROM.search(self.heading.text)) and not _TO.search(self.heading.text)
        return headed or (self.kind == "weights" and all(step.endless for step in self.steps.values()))


def kind_named(text: str) -> Kind | None:
    return next((kind for kind, words in _WORDS.items() if len(text) < 60 and words.search(text)), None)


def axes_of(grid: Grid) -> Iterator[Axis]:
    for row, line in enumerate(grid):
        if not (steps := _run(line)):
            continue
        first = min(steps)
        before = next((spot for spot in reversed(line[:first]) if spot.text), Spot(""))
        # A heading above the numbers is theirs only if it spans them, and so has no neighbours.
        above = [spot for spot in grid[row - 1][first : max(steps) + 1] if spot.text] if row else []
        spanning = above[0] if len({spot.text for spot in above}) == 1 and len(steps) > 1 else Spot("")
        heading = before if kind_named(before.text) or not kind_named(spanning.text) else spanning
        kind = next((step.kind for step in steps.values() if step.kind), None) or kind_named(heading.text)
        if kind is None and row and _TO.match(before.text):
            kind = next(filter(None, (kind_named(spot.text) for spot in grid[row - 1][:first])), None)
        if kind is None and before.heads_postcodes and _counts_pallets(grid, steps):
            kind = "pallets"
        is_prices = _EACH_PALLET.fullmatch(heading.text) or re.search(r"\d", heading.text)
        if kind and (any(step.unit for step in steps.values()) or not is_prices):
            yield Axis(row, kind, {at: step for at, step in steps.items() if step.kind in (None, kind)}, heading)


def _counts_pallets(grid: Grid, steps: dict[int, Step]) -> bool:
    """For 1, 2, 3 under no heading, on a card that speaks of pallets."""
    counts_up = [step.high for step in steps.values()] == [str(count + 1) for count in range(len(steps))]
    return counts_up and len(steps) > 2 and any(_WORDS["pallets"].search(spot.text) for line in grid for spot in line)


def _run(line: list[Spot]) -> dict[int, Step]:
    """The first steps that follow one another."""
    steps: dict[int, Step] = {}
    for column, spot in enumerate(line):
        if step := _step(spot):
            steps[column] = step
        elif steps and (last := steps[max(steps)]).kind != "weights" and _FURTHER_PALLET.fullmatch(spot.text):
            steps[column] = Step(spot, last.high, "pallet", endless=True, over=True, further=True)
        elif spot.text and steps:
            break
    return steps


def _step(spot: Spot) -> Step | None:
    if len(spot.text) > 60:
        return None
    if _ONE_PALLET.fullmatch(spot.text):
        return Step(spot, "1", "pallet")
    if _EACH_PALLET.fullmatch(spot.text):
        return Step(spot, "1", "pallet", endless=True)
    if not (match := _STEP.fullmatch(spot.text)):
        return None
    endless = not match["low"] and bool(match["over"] or match["plus"] or match["more"])
    over = endless and (match["over"] or "from").lower() not in ("from", "ab", "desde", ">=", "≥")
    return Step(spot, match["high"], match["unit"] or "", endless, over)
