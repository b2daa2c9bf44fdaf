"""The head of a vehicle's first page: its weights and axles, and what to know before loading begins."""

from collections.abc import Callable, Sequence

from loadplanner.model.language import tr
from loadplanner.model.quantities import CM, METRE, Units
from loadplanner.model.weights import balance_limits, bearing_span, worst_axle_loads
from loadplanner.model.wording import (
    Amount,
    axle_name,
    length_text,
    line_load_text,
    number_text,
    percent_text,
    size_text,
    volume_text,
    weight_text,
)
from loadplanner.rules.cautions import is_about_safety
from loadplanner.rules.line_load import peak_line_load
from loadplanner.rules.stow import Stow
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
    book.facts([*_figures(load), *_balance(load), *_line_load(load), *_axles(load)])
    for sentence in before_loading(load):
        book.paragraph(sentence, BOLD, gap=3)


def draw_objections(book: Book, broken: Sequence[Violation], cautions: Sequence[Violation]) -> None:
    _draw_list(book, tr("Broken rules"), list(map(str, broken)))
    _draw_list(book, tr("Cautions: not safe"), [str(each) for each in cautions if is_about_safety(each)])
    _draw_list(book, tr("Cautions: hard to load"), [str(each) for each in cautions if not is_about_safety(each)])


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
    captions = tr("Centre of gravity: from front"), tr("Centre of gravity: from left")
    limits, figures = balance_limits(load.job, load.vehicle, load.mass.weight), []
    for axis, (caption, length, limit) in enumerate(zip(captions, (x, y), limits, strict=True)):
        side = load.vehicle.size[axis]
        off = abs(2 * load.mass.centre[axis] - side) / (2 * side)
        share = percent_text(round(off, 3), 1)
        if limit is not None and off > limit:
            share = tr("{amount}: OVER {limit}", amount=share, limit=percent_text(limit, 1))
        figures.append((caption, tr("{length}, off centre by {share}", length=length, share=share)))
    return [*figures, (tr("Centre of gravity: height"), z)]


def _line_load(load: MarkedLoad) -> list[tuple[str, str]]:
    limit = load.vehicle.line_load
    if limit is None or not load.mass.weight:
        return []
    peak = peak_line_load(Stow(load.catalogue, load.pieces), load.vehicle).load
    return [(tr("Heaviest 2 m of floor"), _against(peak, limit, load.units, line_load_text))]


def _axles(load: MarkedLoad) -> list[tuple[str, str]]:
    """Each on the leg where it carries most."""
    axles, figures = load.axles, []
    if axles is None:
        return []
    for axle in worst_axle_loads(axles, load.mass):
        name, weight = axle_name(axle.name), _against(axle.weight, axle.limit, load.units)
        if axle.weight < axle.least:
            texts = {"amount": weight_text(axle.weight, load.units), "limit": weight_text(axle.least, load.units)}
            weight = tr("{amount}: UNDER {limit}", **texts)
        figures.append(
            (name if axle.stop is None else tr("{axle}, on the way to stop {stop}", axle=name, stop=axle.stop), weight)
        )
    return figures


def before_loading(load: MarkedLoad) -> list[str]:
    vehicle, units, sentences = load.vehicle, load.units, []
    if (gap := load.span(range(len(load.pieces)))[0]) >= _NOTABLE_GAP:
        text = tr(
            "Begin {gap} from the front wall, not against it. Block or lash the load so that it cannot slide.",
            gap=length_text(gap, units),
        )
        sentences.append(text)
    if load.axles and load.axles.slider:
        text = tr(
            "Set the tandems {distance} behind the kingpin, measured to their middle. The axle loads are for that.",
            distance=length_text(load.axles.rear_x - load.axles.front_x, units),
        )
        sentences.append(text)
    spans = (
        (index, piece.at[0], piece.end[0], cargo.weight)
        for index, (piece, cargo) in enumerate(zip(load.pieces, load.cargo, strict=True))
    )
    if heavy := [
        index for index, start, end, weight in spans if bearing_span(weight, start, end, vehicle) != (start, end)
    ]:
        sentences.append(
            tr("Lay bearers first, as the securing page shows, under: {pieces}.", pieces=load.pieces_text(heavy))
        )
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


def _against(weight: Amount, limit: int, units: Units, text: Callable[[Amount, Units], str] = weight_text) -> str:
    texts = {"amount": text(weight, units), "limit": text(limit, units)}
    return tr("{amount}: OVER {limit}", **texts) if weight > limit else tr("{amount} of {limit}", **texts)
