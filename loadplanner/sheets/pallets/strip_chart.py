"""Each strip of a truck's places seen from the side, after Fig. 5 of Moura and Bortfeldt (2017)."""

from loadplanner.model.cargo import Catalogue
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Load, Piece, Plan
from loadplanner.model.vehicles import Places
from loadplanner.model.wording import length_text
from loadplanner.sheets.area import Area
from loadplanner.sheets.colours import line_colour
from loadplanner.sheets.lettering import BOLD, SMALL, Style
from loadplanner.sheets.pallets.words import customer_name

_STRIP = 118.0
_LINE = 12.0
_KEYS_ACROSS = 3
_LABEL = Style(8)


def charted_loads(job: Job, plan: Plan) -> list[int]:
    return [row for row, load in enumerate(plan.loads) if load.pieces and job.vehicle_by_id[load.vehicle].places]


def chart_height(catalogue: Catalogue, load: Load, strip_height: float = _STRIP) -> float:
    keys = len(_customers(catalogue, load)) + 1
    return _places(catalogue.job, load).strips * (strip_height + 2 * _LINE + 4) - (-keys // _KEYS_ACROSS) * _LINE + 4


def draw_chart(area: Area, catalogue: Catalogue, load: Load, strip_height: float = _STRIP) -> None:
    """The front wall is on the left. Each piece shows its name and its stop, so it reads without colour."""
    job, places = catalogue.job, _places(catalogue.job, load)
    width = job.vehicle_by_id[load.vehicle].width
    for strip in range(places.strips):
        pieces = [piece for piece in load.pieces if _cell(piece, 1, width, places.strips) == strip]
        title, highest = area.part(0, 0, area.width, _LINE).columns(1, 1)
        title.text(_strip_name(strip, places.strips), BOLD)
        top = length_text(max((piece.end[2] for piece in pieces), default=0), job.units)
        roof = length_text(job.vehicle_by_id[load.vehicle].height, job.units)
        highest.inset(top=2).text(tr("Highest stack {top} of {roof}", top=top, roof=roof), SMALL, "right")
        _draw_strip(area.part(0, _LINE, area.width, strip_height), catalogue, load, pieces)
        _draw_numbers(area.part(0, _LINE + strip_height + 1, area.width, _LINE), places.per_strip)
        area = area.inset(top=strip_height + 2 * _LINE + 4)
    _draw_key(area, catalogue, load)


def _draw_strip(area: Area, catalogue: Catalogue, load: Load, pieces: list[Piece]) -> None:
    job = catalogue.job
    vehicle, rows = job.vehicle_by_id[load.vehicle], _places(job, load).per_strip
    across, scale = area.width / rows, area.height / max(vehicle.height, *(piece.end[2] for piece in load.pieces))
    for row in range(1, rows):
        area.line(row * across, 0, row * across, area.height, 0.3, "#BBBBBB")
    for piece in pieces:
        cargo, row = catalogue.of(piece), _cell(piece, 0, vehicle.length, rows)
        cell = area.part(row * across + 1, area.height - piece.end[2] * scale, across - 2, piece.size[2] * scale)
        cell.frame(0.6, _colour(job, cargo.customer) if area.page.colour else "#FFFFFF")
        if not cargo.stackable:
            cell.line(0, 1.2, cell.width, 1.2, 2.4)
        cell.inset(1, 1, 1, 0).fitted_text(f"{piece.pallet or piece.item} / {cargo.stop}", _LABEL, "centre")
    area.inset(top=area.height - vehicle.height * scale).frame(0.9)


def _draw_numbers(area: Area, rows: int) -> None:
    for row, cell in enumerate(area.columns(*[1] * rows, gap=0), 1):
        names = {rows: tr("{number} door", number=row), 1: tr("{number} front", number=row)}
        cell.fitted_text(names.get(row, str(row)), SMALL, "centre")


def _draw_key(area: Area, catalogue: Catalogue, load: Load) -> None:
    job = catalogue.job
    keys = [
        (
            _colour(job, name),
            tr("Stop {stop}: {customer}", stop=job.customer(name).stop, customer=customer_name(job, name)),
        )
        for name in _customers(catalogue, load)
    ]
    for index, (colour, text) in enumerate([*keys, ("", tr("Cap: nothing may stand on it."))]):
        row, column = divmod(index, _KEYS_ACROSS)
        cell = area.part(0, row * _LINE, area.width, _LINE).columns(*[1] * _KEYS_ACROSS)[column]
        swatch = cell.part(0, 2, 14, _LINE - 4)
        swatch.frame(0.6, colour if colour and area.page.colour else "#FFFFFF")
        if not colour:
            swatch.line(0, 1.2, swatch.width, 1.2, 2.4)
        cell.inset(left=18).fitted_text(text, SMALL)


def _places(job: Job, load: Load) -> Places:
    return job.vehicle_by_id[load.vehicle].places or Places(1, 1)


def _cell(piece: Piece, axis: int, extent: int, cells: int) -> int:
    return min(max((2 * piece.at[axis] + piece.size[axis]) * cells // (2 * extent), 0), cells - 1)


def _customers(catalogue: Catalogue, load: Load) -> list[str | None]:
    names = dict.fromkeys(catalogue.of(piece).customer for piece in load.pieces)
    return sorted(names, key=lambda name: catalogue.job.customer(name).stop)


def _colour(job: Job, customer: str | None) -> str:
    names = list(dict.fromkeys([*job.customer_by_id, *(item.customer for item in job.items)]))
    return line_colour(names.index(customer))


def _strip_name(strip: int, strips: int) -> str:
    if strips == 2:
        return tr("Right strip") if strip else tr("Left strip")
    return tr("Strip {number} from the left", number=strip + 1)
