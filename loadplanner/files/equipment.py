"""The user's own vehicles, pallets, cartons and customer tariffs, kept between runs as a job file with no orders."""

import contextlib
from collections.abc import Collection, Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.files.presets import in_units
from loadplanner.files.user_files import user_file
from loadplanner.model.customers import Customer
from loadplanner.model.job import Job
from loadplanner.model.record import fields_of

# These belong to one day's job, so they are not kept.
_OF_THE_DAY: dict[str, dict[str, Any]] = {"vehicles": {"available": None}, "customers": {"stop": 1, "mode": None}}


def equipment_path() -> Path:
    return user_file("equipment.loadplan")


def read_equipment() -> Job:
    """Raises InputError for a file that is damaged or newer, which is then never overwritten."""
    return read_job_file(equipment_path())[0] if equipment_path().exists() else Job()


def keep_equipment(job: Job, section: str, ids: Collection[str]) -> None:
    """Keeps these rows of one of the job's lists, in place of any that have the same ids."""
    before = read_equipment()
    rows = [replace(row, **_OF_THE_DAY.get(section, {})) for row in getattr(job, section) if row.id in ids]
    if section == "customers":
        rows = [row for row in rows if row != Customer(row.id) or row.id in before.customer_by_id]
    kept = with_rows(before, section, rows)
    priced = {name for customer in kept.customers for name in customer.vehicle_costs} - kept.vehicle_by_id.keys()
    kept = with_rows(kept, "vehicles", [replace(row, available=None) for row in job.vehicles if row.id in priced])
    if kept != before:
        _save(replace(kept, units=job.units))


def forget_equipment(section: str, ids: Collection[str]) -> None:
    kept = read_equipment()
    changes: dict[str, Any] = {section: tuple(row for row in getattr(kept, section) if row.id not in ids)}
    rest = replace(kept, **changes)
    if rest != kept:
        _save(with_rows(rest, "customers", [with_lanes_of(rest, customer) for customer in rest.customers]))


def with_kept(job: Job, section: str, rows: Iterable[Any], kept: Job) -> Job:
    """The job with these kept or preset rows added. Lane prices come along wherever the job has both ends."""
    rows = [in_units(row, job.units) if section in ("vehicles", "pallets") else row for row in rows]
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


def _save(kept: Job) -> None:
    # If the folder cannot be made, saving says so.
    with contextlib.suppress(OSError):
        equipment_path().parent.mkdir(parents=True, exist_ok=True)
    save_job_file(equipment_path(), kept)
