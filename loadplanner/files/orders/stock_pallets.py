"""The pallet type of a line, and how its cases stand on a stock pallet."""

import re
from typing import Any

from loadplanner.files.cells.cell import Cell, CellError, quoted, text_of
from loadplanner.files.orders.copying import changed
from loadplanner.files.orders.counts import whole_numbers
from loadplanner.files.orders.lines import Lines
from loadplanner.files.orders.table import Table
from loadplanner.files.vocabulary import meaning, words_of
from loadplanner.model.items import Item
from loadplanner.model.language import tr
from loadplanner.model.pallets import Pallet
from loadplanner.model.quantities import Count

_TI_HI = re.compile(r"(\d{1,4})\s*[x×*/]\s*(\d{1,3})", re.IGNORECASE)
_COVERS = 0.9


def settle_stock_figures(table: Table, lines: Lines) -> None:
    """Any two of cases in a layer, layers and cases on a pallet give the third."""
    if column := table.first("ti_hi"):
        pairs = table.read(column, _read_ti_hi)
        for place, line in enumerate(lines.places):
            if pair := pairs[line]:
                lines.items[place] = changed(lines.items[place], per_layer=pair[0], layers=pair[1])
    if not (column := table.first("per_pallet")):
        return
    totals, clashes = whole_numbers(table, column, Count), []
    for place, (item, line) in enumerate(zip(lines.items, lines.places, strict=True)):
        total, known = totals[line], item.per_layer or item.layers
        if not total or not known:
            continue
        if item.per_layer and item.layers:
            clashes += [place] * (item.per_layer * item.layers != total)
        elif not total % known:
            figures: dict[str, Any] = {"layers" if item.per_layer else "per_layer": total // known}
            lines.items[place] = changed(item, **figures)
    if clashes:
        message = tr(
            "{column} is not the cases in a layer times the layers. Rows: {rows}.",
            column=column.name,
            rows=table.rows_text([lines.places[place] for place in clashes]),
        )
        choices = {"layers": tr("The layers are right"), "neither": tr("Use no stock pallet for them")}
        if (
            table.found.ask("stock-pallets", message, choices, lines.rows[clashes[0]], column.index, "neither")
            != "layers"
        ):
            for place in clashes:
                lines.items[place] = changed(lines.items[place], per_layer=None, layers=None)


def settle_pallet_types(table: Table, lines: Lines, offered: dict[str, Pallet], listed: bool) -> None:
    """ "EUR" and "Europalette" are the preset EUR1. In a workbook that has `listed` its pallets, only those count."""
    column = table.first("pallet")
    if not column or table.literal:
        return
    spellings = {words_of(name): name for name in offered}
    firsts = {item.pallet: place for place, item in reversed(list(enumerate(lines.items))) if item.pallet}
    types: dict[str, str | None] = {}
    for name, place in sorted(firsts.items(), key=lambda entry: entry[1]):
        known = name if name in offered else spellings.get(words_of(name))
        if known is None and listed:
            continue
        known = known or meaning("pallets", name)
        if known in offered and known != name:
            table.found.note(
                tr("{name} is read as {other}.", name=quoted(name), other=quoted(known or "")),
                lines.rows[place],
                column.index,
            )
        elif known not in offered and len(firsts) > len(offered) + 10:
            message = tr(
                "{column} is not read, as it names none of the pallet types {list}.",
                column=column.name,
                list=", ".join(offered),
            )
            table.found.warn(message, column=column.index, asks="column")
            column.role, types = None, dict.fromkeys(firsts)
            break
        elif known not in offered:
            message = tr(
                "The pallet type {name} is not known. Which pallet are these cases built onto?", name=quoted(name)
            )
            choices = {each: each for each in offered} | {"none": tr("None")}
            key = "pallet-" + "-".join(words_of(name))
            known = table.found.ask(key, message, choices, lines.rows[place], column.index, "none")
        types[name] = known if known in offered else None
    built = []
    for place, item in enumerate(lines.items):
        if item.pallet in types:
            own = types[item.pallet]
            if own and own != item.pallet and _fills_the_deck(item, offered[own]):
                built.append(lines.places[place])
                own = None
            if own != item.pallet:
                lines.items[place] = changed(item, pallet=own)
    if built:
        message = tr(
            "Goods of the size of their pallet are read as pallets that are already built. Rows: {rows}.",
            rows=table.rows_text(built),
        )
        table.found.note(message, table.body.lines[built[0]], column.index)


def _fills_the_deck(item: Item, pallet: Pallet) -> bool:
    sides, deck = sorted((item.length or 0, item.width or 0)), sorted((pallet.length, pallet.width))
    covers = all(side >= _COVERS * edge for side, edge in zip(sides, deck, strict=True))
    return covers and (item.height or 0) > 2 * pallet.height and not item.layers


def _read_ti_hi(cell: Cell) -> tuple[int, int]:
    if (match := _TI_HI.fullmatch(text_of(cell))) and int(match[1]) and int(match[2]):
        return int(match[1]), int(match[2])
    raise CellError(tr("{cell} is not cases in a layer × layers. Write them as 8 × 5.", cell=quoted(cell)))
