"""Keeps the names in a job in step when rows are renamed, added or removed."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from loadplanner.model.customers import Customer
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.segregation import with_segregation

_ITEM_FIELDS = {"customers": "customer", "pallets": "pallet"}


def with_named_customers(job: Job) -> Job:
    """The job with a row for every customer that an order line names."""
    named = dict.fromkeys(item.customer for item in job.items)
    new = [Customer(name) for name in named if name and name not in job.customer_by_id]
    return replace(job, customers=(*job.customers, *new)) if new else job


def with_new_classes_apart(old: Job, job: Job) -> Job:
    """The job with the presets' pairs for the classes that are new to it. A pair that was unticked stays away."""
    if job.items is old.items or not any(item.classes for item in job.items):
        return job
    known, own = {name for item in old.items for name in item.classes}, job.rules.apart
    added = tuple(pair for pair in with_segregation(job).rules.apart[len(own) :] if not known.issuperset(pair))
    return replace(job, rules=replace(job.rules, apart=own + added)) if added else job


def job_following(job: Job, section: str, names: Mapping[str, str]) -> Job:
    """The job with what refers to these rows of `section` following their new names."""
    if names and section in _ITEM_FIELDS:
        return replace(job, items=_renamed(job.items, _ITEM_FIELDS[section], names))
    return _with_lanes(job, names) if names and section == "vehicles" else job


def without_rows(job: Job, section: str, ids: Collection[str]) -> Job:
    """Raises InputError for a customer or a pallet that an order line still names."""
    for item in job.items if section in _ITEM_FIELDS else ():
        if (name := getattr(item, _ITEM_FIELDS[section])) in ids:
            raise InputError(tr("Order line {line} still names {name}. Change that first.", line=item.id, name=name))
    changes: dict[str, Any] = {section: tuple(record for record in getattr(job, section) if record.id not in ids)}
    return (
        _with_lanes(replace(job, **changes), dict.fromkeys(ids, ""))
        if section == "vehicles"
        else replace(job, **changes)
    )


def _with_lanes(job: Job, names: Mapping[str, str]) -> Job:
    """A vehicle whose new name is empty loses its lane prices."""
    customers = []
    for customer in job.customers:
        prices = {names.get(name, name): price for name, price in customer.vehicle_costs.items()}
        customers.append(replace(customer, vehicle_costs={name: price for name, price in prices.items() if name}))
    return replace(job, customers=tuple(customers))


def _renamed(records: tuple[Any, ...], field: str, names: Mapping[str, str]) -> tuple[Any, ...]:
    return tuple(
        replace(record, **{field: names[name]}) if (name := getattr(record, field)) in names else record
        for record in records
    )
