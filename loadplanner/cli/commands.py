"""What each command does. Each imports what it needs, so that none waits for Qt or the solver in vain."""

import atexit
import gc
import os
import sys
from argparse import Namespace
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from loadplanner.files import opening
from loadplanner.files.atomic import check_writable
from loadplanner.files.practice import cautions, with_practice, with_practice_off, with_preset_limits
from loadplanner.files.presets import with_vehicles
from loadplanner.files.site import read_site_file, with_site
from loadplanner.model.collector import collect_seldom, uncollected
from loadplanner.model.errors import InputError
from loadplanner.model.fillers import is_complete
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.vehicles import Vehicle

# No order line and no piece takes less in a job file.
_BYTES_A_LINE = 50


def say(*lines: str) -> None:
    for line in lines:
        print(line, file=sys.stderr)


def _window(arguments: Namespace) -> int:
    from loadplanner.ui.app import run

    return run(arguments.file) or 0


def _version(_: Namespace) -> int:
    from importlib.metadata import version

    print(f"LoadPlanner {version('loadplanner')}")
    return 0


@uncollected()
def _import(arguments: Namespace) -> int:
    _check_target(arguments)
    opening.save(arguments.out, _job(arguments))
    return 0


def _plan(arguments: Namespace) -> int:
    from loadplanner.cli.reports import plan_report
    from loadplanner.cli.search import Search
    from loadplanner.model.consignments import offers_ltl

    _check_target(arguments)
    collect_seldom()
    # Or Python would search a large job for cycles as it ends.
    atexit.register(gc.freeze)
    with Search() as search:
        job = _job(arguments)
        if job.items and not (job.vehicles or job.cartons or offers_ltl(job)):
            raise InputError(tr("{file}: names no vehicle. Add one, such as --vehicle 40HC.", file=arguments.file))
        check_writable(arguments.out, _least_plan_size(job, arguments.out))
        try:
            search.run(job, arguments)
        finally:
            # A search that fails has often found a good plan first.
            if search.best is not None:
                opening.save(arguments.out, job, search.best)
                say(*plan_report(job, search.best))
    if offer := search.offer:
        advice = tr("Good practice has a price here. {gain}, with --practice off.", gain=offer.gain)
        say(f"{advice} {offer.price}" if offer.given_up else tr("A longer search may find a better plan."))
    return 1 if job.goal == "cost" and search.best and not is_complete(job, search.best) else 0


def _least_plan_size(job: Job, target: str) -> int:
    """In bytes, if all is shipped. A workbook is compressed, and under the goal `fill` few pieces may be loaded."""
    if job.goal != "cost" or Path(target).suffix.lower() in opening.TABLE_SUFFIXES:
        return 1
    placed = (item for item in job.items if not (item.pallet or item.parcel or job.customer(item.customer).ltl))
    return _BYTES_A_LINE * (1 + len(job.items) + sum(item.quantity for item in placed))


def _warm_up(_: Namespace) -> int:
    from loadplanner.planning.warm_up import warm_up

    warm_up()
    return 0


def _check(arguments: Namespace) -> int:
    from loadplanner.rules.cautions import is_about_safety
    from loadplanner.rules.check import check
    from loadplanner.rules.remarks import remarks

    job, plan = _planned(arguments.file)
    violations = check(job, plan)
    for violation in violations:
        print(" ".join(str(violation).splitlines()))
    objections = cautions(job, plan)
    if not violations:
        say(
            tr("The plan breaks no rule of its job, but good practice objects.")
            if objections
            else tr("The plan breaks no rule.")
        )
    for caution in objections:
        text = " ".join(str(caution).splitlines())
        say(
            tr("Caution, safety: {text}", text=text)
            if is_about_safety(caution)
            else tr("Caution, ease of loading: {text}", text=text)
        )
    say(*(tr("Note: {text}", text=" ".join(str(remark).splitlines())) for remark in remarks(job, plan)))
    return 1 if violations else 0


def _print(arguments: Namespace) -> int:
    _check_target(arguments)
    suffix = Path(arguments.out).suffix.lower()
    if suffix in opening.TABLE_SUFFIXES:
        opening.save(arguments.out, *opening.read(arguments.file, on_message=say))
    elif suffix in (".pdf", ".html", ".htm"):
        from loadplanner.cli.sheets import write_sheets

        job, plan = _planned(arguments.file)
        say(*write_sheets(arguments, replace(job, name=job.name or Path(arguments.file).stem), plan))
    else:
        raise InputError(tr("{file}: give a name that ends in .pdf, .html, .xlsx or .csv.", file=arguments.out))
    return 0


def _fit(arguments: Namespace) -> int:
    from loadplanner.cli.fit import fit_lines

    for line in fit_lines(arguments):
        print(line)
    return 0


def _job(arguments: Namespace) -> Job:
    site = read_site_file(arguments.site) if arguments.site else None
    if saved := opening.is_job_file(arguments.file):
        job, _ = opening.read(arguments.file)
    else:
        from loadplanner.cli.orders import import_orders

        job = import_orders(arguments, say, site)
    job = with_site(job, site) if site else job
    if arguments.practice == "off" and (saved or site):
        job = with_practice_off(job)
    elif arguments.practice == "on" and saved:
        job = with_practice(job)
    library = (
        [with_preset_limits(each, job) for each in _own_vehicles()] if arguments.vehicle and not arguments.fresh else []
    )
    return with_vehicles(job, arguments.vehicle, library)


def _own_vehicles() -> tuple[Vehicle, ...]:
    from loadplanner.files.equipment import read_equipment

    return read_equipment().vehicles


def _planned(path: str) -> tuple[Job, Plan]:
    job, plan = opening.read(path) if opening.is_job_file(path) else (None, None)
    if job is None or plan is None:
        raise InputError(tr('{file}: holds no plan. Make one with "loadplanner plan".', file=path))
    return job, plan


def _check_target(arguments: Namespace) -> None:
    """Refuses before the work what would fail, or do harm, after it."""
    target = Path(arguments.out)
    if not os.path.isdir(target.parent):
        raise InputError(tr("{file}: its folder does not exist. Create it, or choose another.", file=target))
    check_writable(target)
    if arguments.command != "print":
        opening.check_name(target)
    # Planning a job file in place loses nothing of the job.
    in_place = arguments.command == "plan" and opening.is_job_file(arguments.file)
    for source in (
        None if in_place else arguments.file,
        *(getattr(arguments, name, None) for name in ("master", "site")),
    ):
        if source and os.path.exists(source) and os.path.exists(target) and target.samefile(source):
            raise InputError(tr("{file}: is the order file itself. Give --out another name.", file=target))


BY_NAME: dict[str, Callable[[Namespace], int]] = {
    "window": _window,
    "version": _version,
    "warm-up": _warm_up,
    "import": _import,
    "plan": _plan,
    "check": _check,
    "print": _print,
    "fit": _fit,
}
