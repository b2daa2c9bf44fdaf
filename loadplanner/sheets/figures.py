"""The head of a vehicle's first page: its weights and axles, and what to know before loading begins."""

from collections.abc import Sequence

from loadplanner.model.language import tr
from loadplanner.model.quantities import CM, METRE, Units
from loadplanner.model.weights import axle_loads
from loadplanner.model.wording import (
    Amount,
    axle_name,
    length_text,
    number_text,
    percent_text,
    size_text,
    volume_text,
    weight_text,
)
from loadplanner.rules.violation import Violation
from loadplanner.sheets.book import Book
from loadplanner.sheets.goods import customer_names
from loadplanner.sheets.lettering import BOLD
from loadplanner.sheets.marked_load import MarkedLoad

_MOST_LISTED = 30
# A smaller gap at the front wall is only the play between pieces.
_NOTABLE_GAP = 5 * CM


def draw_figures(book: Book, load: MarkedLoad, with_stops: bool) -> None:
    vehicle, job = load.vehicle, load.job
    inside = tr("Inside {size}", size=size_text(vehicle.size, load.units))
    routes = ", ".join(dict.fromkeys(filter(None, (cargo.route for cargo in load.cargo))))
    route = tr("Route {route}", route=routes) if routes else ""
    book.paragraph("   ·   ".join(filter(None, (vehicle.name or vehicle.id, inside, route))), gap=2)
    stops = [
        tr("Stop {stop}: {customers}", stop=stop, customers=names) if load.stops[1:] else names
        for stop in load.stops
        if (names := customer_names(job, (cargo for cargo in load.cargo if cargo.stop == stop)))
    ]
    if stops and with_stops:
        book.paragraph("   ·   ".join(stops), BOLD, gap=2)
    book.space(4)
    book.facts([*_figures(load), *_balance(load), *_axles(load)])
    for sentence in _before_loading(load):
        book.paragraph(sentence, BOLD, gap=3)


def draw_violations(book: Book, violations: Sequence[Violation]) -> None:
    _draw_list(book, tr("Broken rules"), [str(violation) for violation in violations])


def loading_metres(load: MarkedLoad) -> str:
    """The length of floor from the first piece to the last."""
    start, end = load.span(range(len(load.pieces)))
    return number_text((end - start) / METRE, 2)


def _draw_list(book: Book, heading: str, sentences: Sequence[str]) -> None:
    if sentences:
        book.heading(heading)
        for sentence in sentences[:_MOST_LISTED]:
            book.paragraph(f"• {sentence}", gap=1)
        if len(sentences) > _MOST_LISTED:
            book.paragraph(tr("Not listed here: {count} more.", count=number_text(len(sentences) - _MOST_LISTED)))
        book.space()


def _figures(load: MarkedLoad) -> list[tuple[str, str]]:
    vehicle, units, mass = load.vehicle, load.units, load.mass
    volume, weight = load.planned.volume, weight_text(mass.weight, units)
    if vehicle.weight_limit:
        weight = _against(mass.weight, vehicle.weight_limit, units)
    return [
        (tr("Pieces"), number_text(len(load.pieces))),
        (tr("Weight of the goods"), weight),
        (tr("Volume"), f"{volume_text(volume, units)} ({percent_text(volume / vehicle.volume)})"),
        (tr("Loading metres"), loading_metres(load)),
    ]


def _balance(load: MarkedLoad) -> list[tuple[str, str]]:
    """The centre of gravity, with how far it is off the middle in both directions."""
    if not load.mass.centre:
        return []
    x, y, z = (length_text(part, load.units) for part in load.mass.centre)
    along, across = (
        percent_text(round(abs(2 * at - side) / (2 * side), 3), 1)
        for at, side in zip(load.mass.centre[:2], load.vehicle.size, strict=False)
    )
    return [
        (tr("Centre of gravity: from front"), tr("{length}, {share} off the middle", length=x, share=along)),
        (tr("Centre of gravity: from left"), tr("{length}, {share} off the middle", length=y, share=across)),
        (tr("Centre of gravity: height"), z),
    ]


def _axles(load: MarkedLoad) -> list[tuple[str, str]]:
    if load.vehicle.axles is None:
        return []
    axles = axle_loads(load.vehicle.axles, load.mass)
    return [(axle_name(axle.name), _against(axle.weight, axle.limit, load.units)) for axle in axles]


def _before_loading(load: MarkedLoad) -> list[str]:
    vehicle, units, sentences = load.vehicle, load.units, []
    if (gap := load.span(range(len(load.pieces)))[0]) >= _NOTABLE_GAP:
        text = tr(
            "Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.",
            gap=length_text(gap, units),
        )
        sentences.append(text)
    if high := [index for index, piece in enumerate(load.pieces) if piece.end[2] > vehicle.height]:
        top = max(load.pieces[index].end[2] for index in high)
        text = tr(
            "Over height by {excess}, up to {top} above the floor: {pieces}. Tell the carrier.",
            excess=length_text(top - vehicle.height, units),
            top=length_text(top, units),
            pieces=load.pieces_text(high),
        )
        sentences.append(text)
    if classes := sorted({name for cargo in load.cargo for name in cargo.classes}):
        text = tr(
            "Classes aboard: {classes}. Keeping classes apart is an aid here, and certifies nothing.",
            classes=", ".join(classes),
        )
        sentences.append(text)
    return sentences


def _against(weight: Amount, limit: int, units: Units) -> str:
    texts = {"amount": weight_text(weight, units), "limit": weight_text(limit, units)}
    return tr("{amount}: OVER {limit}", **texts) if weight > limit else tr("{amount} of {limit}", **texts)
