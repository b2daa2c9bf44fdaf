"""The site: the vehicles, carriers, pallets, cartons and rules that every new job starts with.

A site is a `Job` with no orders. On this computer it is the part of the kept equipment that the key "site" lists.
In a site file it stands alone, with the customers' tariffs, and with the item master in place of order lines.
"""

import os
from dataclasses import replace
from typing import Any

from loadplanner.files.equipment import (
    SITE,
    SITE_SECTIONS,
    read_equipment,
    save_equipment,
    site_ids,
    with_known_customers,
    with_lanes_of,
    with_rows,
)
from loadplanner.files.jobfile import read_job_file, save_job_file
from loadplanner.files.presets import in_units
from loadplanner.model.job import Job, Rules
from loadplanner.model.practice import EASE, GOOD_PRACTICE, SAFETY
from loadplanner.model.quantities import Units
from loadplanner.model.record import fields_of


def new_site(units: Units) -> Job:
    return Job(units=units, rules=in_units(GOOD_PRACTICE, units))


def is_site(job: Job) -> bool:
    """Whether a job that was read from a file is a site."""
    return isinstance((job.extra or {}).get(SITE), dict)


def stored_site() -> Job | None:
    """The site of this computer, without its item master. None until it is set up. Raises InputError."""
    kept = read_equipment()
    if not is_site(kept):
        return None
    listed: dict[str, Any] = {
        name: tuple(row for row in getattr(kept, name) if row.id in site_ids(kept, name)) for name in SITE_SECTIONS
    }
    site = Job(units=kept.units, rules=kept.rules, **listed)
    return replace(site, customers=tuple(with_lanes_of(site, customer) for customer in kept.customers))


def store_site(site: Job) -> None:
    """What it no longer lists stays among the kept equipment. Its articles join the item master. Raises InputError."""
    kept = read_equipment()
    for section in SITE_SECTIONS:
        kept = with_rows(kept, section, getattr(site, section))
    # A tariff may also price vehicles that are kept but are no part of the site.
    customers = (
        replace(each, vehicle_costs={**kept.customer(each.id).vehicle_costs, **each.vehicle_costs})
        for each in site.customers
    )
    listed = {section: [row.id for row in getattr(site, section)] for section in SITE_SECTIONS}
    kept = replace(with_rows(kept, "customers", customers), carriers=site.carriers)
    if site.items:
        # Here, since the order readers would slow the start of the window.
        from loadplanner.files.orders.master import load_master, save_master, with_articles

        save_master(with_articles(load_master(), site))
    save_equipment(replace(kept, units=site.units, rules=site.rules, extra={**(kept.extra or {}), SITE: listed}))


def is_decided() -> bool:
    """Whether the user has set up a site, or has said that there is to be none. Raises InputError."""
    return SITE in (read_equipment().extra or {})


def decline_site() -> None:
    kept = read_equipment()
    save_equipment(replace(kept, extra={SITE: False, **(kept.extra or {})}))


def site_from(job: Job, site: Job) -> Job:
    """The site with the job's equipment and rules. Its own carriers, pallets and cartons stay unless replaced."""
    for section in ("pallets", "cartons", "carriers"):
        site = with_rows(site, section, getattr(job, section))
    vehicles = tuple(replace(vehicle, road_limit=None) for vehicle in job.vehicles)
    site = replace(site, vehicles=vehicles or site.vehicles, rules=job.rules)
    return replace(site, customers=tuple(with_lanes_of(site, customer) for customer in site.customers))


def read_site_file(path: str | os.PathLike[str]) -> Job:
    """Any job file will do. The rules of one that was not saved as a site are laid over those of a new job."""
    job, _ = read_job_file(path)
    if is_site(job):
        return job
    return replace(job, rules=replace(new_site(job.units).rules, **_departures(job.rules, Rules())))


def write_site_file(path: str | os.PathLike[str], site: Job, master: Job) -> None:
    whole = with_rows(replace(site, pallets=master.pallets, items=master.items), "pallets", site.pallets)
    save_job_file(path, replace(whole, extra={SITE: {}}))


def with_site(job: Job, site: Job) -> Job:
    """A new job with the site's set-up wherever its order file has none of its own.

    A file that names vehicles or carriers brings its own equipment: it gets no others, and keeps its pallets.
    """
    own_pallets = job.pallet_by_id if job.vehicles or job.carriers else {}
    if not (job.vehicles or job.carriers):
        vehicles = tuple(in_units(vehicle, job.units) for vehicle in site.vehicles)
        job = replace(job, vehicles=vehicles, carriers=site.carriers)
    if not job.cartons and any(item.parcel for item in job.items):
        job = replace(job, cartons=site.cartons)
    job = with_rows(job, "pallets", (in_units(each, job.units) for each in site.pallets if each.id not in own_pallets))
    return with_known_customers(replace(job, rules=_rules(job, site)), site)


def _rules(job: Job, site: Job) -> Rules:
    """The site's rules, with what the orders have set, such as classes to keep apart. A Rules sheet stays whole."""
    usual = Rules() if job.rules == Rules() else new_site(job.units).rules
    if any(getattr(job.rules, name) != getattr(usual, name) for name in (*EASE, *SAFETY)):
        return job.rules
    return replace(in_units(site.rules, job.units), **_departures(job.rules, usual))


def _departures(rules: Rules, usual: Rules) -> dict[str, Any]:
    names = (field.name for field in fields_of(Rules))
    return {name: getattr(rules, name) for name in names if getattr(rules, name) != getattr(usual, name)}
