"""Edits that decide which carrier takes a customer's LTL goods."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from loadplanner.editing.dock import onto_dock
from loadplanner.editing.edit import RefusedError
from loadplanner.model.cargo import Catalogue
from loadplanner.model.consignments import cheapest_offer, goods_of, is_taken, ltl_price, refusal
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Lot, Plan
from loadplanner.model.prices import ltl_charges
from loadplanner.model.quantities import ZERO


def with_ltl(catalogue: Catalogue, sent: Sequence[Lot], lots: Sequence[Lot]) -> tuple[Lot, ...]:
    """The LTL goods with these lots added, each customer's with the cheapest carrier. Raises RefusedError."""
    for name in dict.fromkeys(catalogue.of(lot).customer for lot in lots):
        had, new = (_own(catalogue, each, name) for each in (sent, lots))
        whole, apart = _booked(catalogue, name, [*had, *new]), _booked(catalogue, name, new)
        # Two carriers may take between them what is too much for one.
        ways = [way for way in (whole, apart and [*had, *apart]) if way and is_taken(catalogue, way)]
        if not ways:
            raise RefusedError(_why_not(catalogue, name, [*had, *new]))
        best = min(ways, key=lambda way: sum(ltl_charges(catalogue, way).values(), ZERO))
        sent = [*(lot for lot in sent if catalogue.of(lot).customer != name), *best]
    return _merged(sent)


def with_cheapest_carriers(catalogue: Catalogue, sent: Sequence[Lot], names: Collection[str | None]) -> tuple[Lot, ...]:
    """For customers whose consignments have shrunk, and may now be cheaper with another carrier."""
    for name in names:
        own = _own(catalogue, sent, name)
        whole = _booked(catalogue, name, own) if own else None
        if whole and ltl_charges(catalogue, whole)[name] < ltl_charges(catalogue, own)[name]:
            sent = [*(lot for lot in sent if lot not in own), *whole]
    return _merged(sent)


def by_carrier(job: Job, plan: Plan, names: Collection[str | None], carrier: str | None) -> Plan:
    """All LTL goods of these customers with one carrier, or at their own tariffs. Raises RefusedError."""
    catalogue = Catalogue(job, plan.pallets)
    for name in names:
        if (own := _own(catalogue, plan.ltl, name)) and ltl_price(job, name, carrier, goods_of(catalogue, own)) is None:
            why = carrier and refusal(job, name, job.carrier_by_id[carrier], goods_of(catalogue, own))
            raise RefusedError(f"{name or tr('The order')}: {why}" if why else _no_rate(name))
    lots = (replace(lot, carrier=carrier) if catalogue.of(lot).customer in names else lot for lot in plan.ltl)
    return replace(plan, ltl=_merged(list(lots)))


def following_carriers(old_job: Job, job: Job, plan: Plan, renamed: Mapping[str, str]) -> Plan:
    """The goods of a carrier that was removed wait on the dock. LTL quotes hold only while goods and prices do."""
    grounds = (
        (
            each.items,
            each.pallets,
            each.carriers,
            each.rules,
            [(c.ltl, c.postcode, c.max_pallet_height) for c in each.customers],
        )
        for each in (old_job, job)
    )
    if next(grounds) != next(grounds) and any(quote.ltl is not None for quote in plan.quotes):
        plan = replace(plan, quotes=tuple(replace(quote, ltl=None) for quote in plan.quotes))
    if old_job.carriers == job.carriers:
        return plan
    lots = [replace(lot, carrier=renamed[lot.carrier or ""]) if lot.carrier in renamed else lot for lot in plan.ltl]
    lost = [lot for lot in lots if lot.carrier is not None and lot.carrier not in job.carrier_by_id]
    plan = replace(plan, ltl=tuple(lot for lot in lots if lot not in lost))
    return onto_dock(plan, lost, tr("its carrier was removed")) if lost else plan


def _own(catalogue: Catalogue, lots: Sequence[Lot], name: str | None) -> list[Lot]:
    return [lot for lot in lots if catalogue.of(lot).customer == name]


def _booked(catalogue: Catalogue, name: str | None, lots: Sequence[Lot]) -> list[Lot]:
    """The lots as one consignment with the cheapest carrier, or none of them."""
    offer = cheapest_offer(catalogue.job, name, goods_of(catalogue, lots))
    return [replace(lot, carrier=offer.carrier, reason="") for lot in lots] if offer else []


def _merged(lots: Sequence[Lot]) -> tuple[Lot, ...]:
    merged: dict[tuple[str | None, ...], Lot] = {}
    for lot in lots:
        known = merged.get(key := (lot.item, lot.pallet, lot.carrier))
        merged[key] = replace(known, quantity=known.quantity + lot.quantity) if known else lot
    return tuple(merged.values())


def _why_not(catalogue: Catalogue, name: str | None, lots: Sequence[Lot]) -> str:
    job, goods = catalogue.job, goods_of(catalogue, lots)
    reasons = " ".join(refusal(job, name, carrier, goods) for carrier in job.carriers)
    return f"{name or tr('The order')}: {reasons}" if reasons else _no_rate(name)


def _no_rate(name: str | None) -> str:
    return tr("{customer} has no LTL rate. Enter one under Customers.", customer=name or tr("The order"))
