"""The user's own vehicles, pallets, cartons, carriers and customers, kept as a job file with no orders."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.files.practice import with_preset_limits
from loadplanner.files.presets import in_units
from loadplanner.files.user_files import prepared, user_file
from loadplanner.model.customers import Customer
from loadplanner.model.job import Job
from loadplanner.model.record import fields_of
from loadplanner.model.vehicles import Vehicle

# The key of the file that lists, for each of these sections, the ids of what belongs to the site.
SITE = "site"
SITE_SECTIONS = ("vehicles", "pallets", "cartons", "carriers")


def equipment_path() -> Path:
    return user_file("equipment.loadplan")


def read_equipment() -> Job:
    """Raises InputError for a file that is damaged or newer, which is then never overwritten."""
    return read_job_file(equipment_path())[0] if equipment_path().exists() else Job()


def save_equipment(kept: Job) -> None:
    save_job_file(prepared(equipment_path()), kept)


def site_ids(kept: Job, section: str) -> list[str]:
    site = (kept.extra or {}).get(SITE)
    ids = site.get(section) if isinstance(site, dict) else None
    return ids if isinstance(ids, list) else []


def keep_equipment(job: Job, section: str, ids: Collection[str]) -> None:
    """Keeps these rows of one of the job's lists, in place of any that have the same ids."""
    before = read_equipment()
    rows = [_lasting(row, before) for row in getattr(job, section) if row.id in ids]
    if section == "customers":
        rows = [row for row in rows if row != Customer(row.id) or row.id in before.customer_by_id]
    kept = with_rows(before, section, rows)
    priced = {name for customer in kept.customers for name in customer.vehicle_costs} - kept.vehicle_by_id.keys()
    kept = with_rows(kept, "vehicles", [_lasting(row, before) for row in job.vehicles if row.id in priced])
    if kept != before:
        save_equipment(replace(kept, units=job.units))


def keep_routes(job: Job) -> None:
    """Keeps each customer's route and stop, for later orders that come without."""
    before = read_equipment()
    rows = (
        replace(before.customer(each.id), route=each.route, stop=each.stop if each.route else 1)
        for each in job.customers
        if each.route or each.id in before.customer_by_id
    )
    if (kept := with_rows(before, "customers", rows)) != before:
        save_equipment(kept)


def forget_equipment(section: str, ids: Collection[str]) -> None:
    kept = read_equipment()
    changes: dict[str, Any] = {section: tuple(row for row in getattr(kept, section) if row.id not in ids)}
    rest = replace(kept, **changes)
    if rest != kept:
        save_equipment(with_rows(rest, "customers", [with_lanes_of(rest, customer) for customer in rest.customers]))


def with_known_customers(job: Job, kept: Job, but: Collection[str] = ()) -> Job:
    """The job with what its customers leave open taken from the kept ones. An order's own routes are not added to."""
    routed = job.has_routes or len({customer.stop for customer in job.customers}) > 1
    rows = []
    for customer in job.customers:
        if customer.id in kept.customer_by_id and customer.id not in but:
            known = kept.customer(customer.id)
            rows.append(filled_in(customer, replace(known, route=None, stop=1) if routed else known))
    return with_kept(job, "customers", rows, kept)


def with_kept(job: Job, section: str, rows: Iterable[Any], kept: Job) -> Job:
    """The job with these kept or preset rows added. Lane prices come along wherever the job has both ends."""
    rows = [in_units(row, job.units) if section in ("vehicles", "pallets") else row for row in rows]
    rows = [with_preset_limits(row, job) for row in rows] if section == "vehicles" else rows
    new = {row.id for row in rows}
    job = with_rows(job, section, rows)
    customers = []
    for customer in job.customers:
        known = kept.customer(customer.id).vehicle_costs if section == "vehicles" else {}
        prices = {name: price for name, price in known.items() if name in new} | dict(customer.vehicle_costs)
        customer = replace(customer, vehicle_costs=prices)
        customers.append(with_lanes_of(job, customer) if job.vehicles else customer)
    return replace(job, customers=tuple(customers))


def filled_in(customer: Customer, known: Customer) -> Customer:
    """The customer, with whatever it leaves at its default taken from `known`."""
    blank = [field.name for field in fields_of(Customer) if getattr(customer, field.name) == field.default]
    return replace(customer, **{name: getattr(known, name) for name in blank})


def with_rows(job: Job, section: str, rows: Iterable[Any]) -> Job:
    changes: dict[str, Any] = {section: tuple({row.id: row for row in (*getattr(job, section), *rows)}.values())}
    return replace(job, **changes)


def with_lanes_of(job: Job, customer: Customer) -> Customer:
    prices = {name: price for name, price in customer.vehicle_costs.items() if name in job.vehicle_by_id}
    return replace(customer, vehicle_costs=prices)


def _lasting(row: Any, kept: Job) -> Any:
    """The row without the facts of one day: a pin, a place on a route, the limit of a road."""
    if isinstance(row, Customer):
        known = kept.customer(row.id)
        return replace(row, route=known.route, stop=known.stop, mode=None)
    return replace(row, road_limit=None) if isinstance(row, Vehicle) else row
