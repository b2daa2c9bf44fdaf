"""Pieces in words, for tooltips and the side panel."""

from collections.abc import Iterator, Sequence

from loadplanner.model import labels
from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Piece
from loadplanner.model.quantities import Units
from loadplanner.model.wording import count_text, length_text, size_text, weight_text
from loadplanner.ui.document import Document
from loadplanner.ui.editor.scene import Holder


def position_text(corner: Sequence[int], units: Units, holder: Holder) -> str:
    x, y, z = (length_text(length, units) for length in corner)
    if corner[2]:
        return tr("{x} from the front, {y} from the left, {z} up", x=x, y=y, z=z)
    if holder == "pallet":
        return tr("{x} from the front, {y} from the left, on the deck", x=x, y=y)
    return tr("{x} from the front, {y} from the left, on the floor", x=x, y=y)


def goods_name(catalogue: Catalogue, entry: Piece | Lot) -> str:
    if entry.item is None:
        return tr("Pallet {name}", name=entry.pallet)
    name = catalogue.job.item_by_id[entry.item].name
    return f"{entry.item} · {name}" if name and name != entry.item else entry.item


def customer_of(catalogue: Catalogue, entry: Piece | Lot) -> str:
    name = catalogue.of(entry).customer
    return catalogue.job.customer(name).name or name or ""


def measures_text(catalogue: Catalogue, entry: Piece | Lot) -> str:
    cargo, units = catalogue.of(entry), catalogue.job.units
    sizes = [entry.size] if isinstance(entry, Piece) else cargo.poses[:1]
    return " · ".join([*(size_text(size, units) for size in sizes), weight_text(cargo.weight, units)])


def handling_notes(catalogue: Catalogue, entry: Piece | Lot) -> list[str]:
    cargo, job, notes = catalogue.of(entry), catalogue.job, []
    if cargo.customer is not None:
        name = job.customer(cargo.customer).name or cargo.customer
        notes.append(tr("For {customer}, stop {stop}", customer=name, stop=cargo.stop))
    if entry.pallet is not None:
        notes.append(tr("Boxes on it: {count}", count=count_text(len(catalogue.built[entry.pallet].pieces))))
    return [*notes, *labels.handling_notes(job, cargo)]


def piece_details(document: Document, index: int, holder: Holder) -> str:
    assert document.load
    catalogue, piece = document.catalogue, document.load.pieces[index]
    faults = [each.message for each in document.violations if each.load == document.shown and index in each.pieces]
    lines = [
        tr("Piece {number}: {name}", number=index + 1, name=goods_name(catalogue, piece)),
        measures_text(catalogue, piece),
        position_text(piece.at, document.job.units, holder),
        *_state_notes(document, piece),
        *handling_notes(catalogue, piece),
        *([tr("Locked")] if piece.locked or document.load.locked else []),
        *(f"× {message}" for message in faults[:3]),
    ]
    return "\n".join(lines)


def _state_notes(document: Document, piece: Piece) -> Iterator[str]:
    assert document.load
    cargo, units = document.catalogue.of(piece), document.job.units
    if piece.size in cargo.nested_poses:
        yield tr("Nested: it sinks {depth} into the piece below", depth=length_text(cargo.nesting_height, units))
    vehicle = document.job.vehicle_by_id[document.load.vehicle]
    if vehicle.open_top and piece.end[2] > vehicle.height:
        yield tr("Over height by {excess}", excess=length_text(piece.end[2] - vehicle.height, units))
