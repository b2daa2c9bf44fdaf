"""The undo steps that the LTL and comparison pages offer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from PySide6.QtWidgets import QMenu

from loadplanner.editing.carriers import by_carrier
from loadplanner.editing.fleet import add_vehicle
from loadplanner.editing.ltl import dock_to_ltl, loads_to_ltl, ltl_to_load, pieces_to_ltl, pin_customers, pin_lots
from loadplanner.model.consignments import offers_ltl
from loadplanner.model.customers import Mode
from loadplanner.model.job import Job
from loadplanner.model.language import tr, translatable
from loadplanner.model.plan import Lot
from loadplanner.ui.document import Document

# A load's index, the id of a vehicle not yet in the plan, or neither.
Place = int | tuple[str] | Literal["ltl", "dock"]

_PIN_CHOICES: dict[Mode | None, str] = {
    "vehicle": translatable("Pin to a truck"),
    "ltl": translatable("Pin to LTL"),
    "courier": translatable("Pin to the courier"),
    None: translatable("Remove the pin"),
}


@dataclass(frozen=True)
class Pick:
    """Goods in one place. `customers` names those whose own row this is, for pinning them as a whole."""

    place: Place
    lots: tuple[Lot, ...] = ()
    customers: tuple[str | None, ...] = ()


def send_selection(document: Document, from_dock: Sequence[Lot] = ()) -> None:
    """Sends these lots, or else the selected pieces of the shown load, by LTL. Raises RefusedError."""
    if from_dock:
        send_by_ltl(document, [Pick("dock", tuple(from_dock))])
    elif document.plan is not None and document.shown is not None:
        edit = pieces_to_ltl(document.job, document.plan, document.shown, document.selection)
        document.apply(tr("Send by LTL"), edit.plan, select=(), show=edit.load)


def send_by_ltl(document: Document, picks: Sequence[Pick]) -> None:
    job, plan = document.job, document.plan
    in_loads: dict[int, list[Lot]] = {}
    for pick in picks:
        if isinstance(pick.place, int) and pick.lots:
            in_loads.setdefault(pick.place, []).extend(pick.lots)
    waiting = [replace(lot, reason="") for pick in picks if pick.place == "dock" for lot in pick.lots]
    if plan is not None and (in_loads or waiting):
        document.apply(tr("Send by LTL"), loads_to_ltl(job, dock_to_ltl(job, plan, waiting), in_loads))


def send_by_truck(document: Document, picks: Sequence[Pick], target: Place) -> None:
    plan, lots = document.plan, [lot for pick in picks if pick.place == "ltl" for lot in pick.lots]
    if plan is None or not lots or isinstance(target, str):
        return
    if isinstance(target, tuple):
        plan, target = add_vehicle(plan, target[0]).plan, len(plan.loads)
    document.revise(tr("Send by truck"), ltl_to_load(document.job, plan, lots, target).plan)
    document.show_load(target)


def book(document: Document, picks: Sequence[Pick], carrier: str | None) -> None:
    """Hands all LTL goods of the picks' customers to this carrier."""
    names = {document.catalogue.of(lot).customer for pick in picks if pick.place == "ltl" for lot in pick.lots}
    if document.plan and (plan := by_carrier(document.job, document.plan, names, carrier)) != document.plan:
        document.apply(tr("Change the carrier"), plan)


def pin(document: Document, picks: Sequence[Pick], mode: Mode | None) -> None:
    job, plan = document.job, document.plan
    if plan is None:
        return
    job, plan = pin_lots(job, plan, [lot for pick in picks if not pick.customers for lot in pick.lots], mode)
    job, plan = pin_customers(job, plan, {name for pick in picks for name in pick.customers}, mode)
    if (job, plan) != (document.job, document.plan):
        document.revise(tr(_PIN_CHOICES[mode]), plan, job)


def add_pin_actions(menu: QMenu, job: Job, choose: Callable[[Mode | None], None]) -> None:
    offered = {"vehicle": job.vehicles, "ltl": offers_ltl(job), "courier": job.cartons}
    for mode, text in _PIN_CHOICES.items():
        if mode is None or offered[mode]:
            menu.addAction(tr(text), partial(choose, mode))
