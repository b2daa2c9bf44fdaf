"""Saved days of a warehouse, and a planner that does a fixed amount of work."""

import functools
import lzma
from dataclasses import replace
from pathlib import Path

from loadplanner.files.jobfile import parse_job
from loadplanner.model.cargo import Catalogue
from loadplanner.model.plan import Lot
from loadplanner.planning.solve import solve

WEEK = Path(__file__).parent / "week"


@functools.cache
def saved(name):
    return parse_job(lzma.decompress((WEEK / f"{name}.loadplan.xz").read_bytes()).decode("utf-8"), name)


def solver(job, keep, share):
    return solve(job, steps=int(200 * share), threads=1, keep=keep)


def last(proposals):
    *_, proposal = proposals
    return proposal


def changed(job, section, name, **fields):
    rows = tuple(replace(row, **fields) if row.id == name else row for row in getattr(job, section))
    return replace(job, **{section: rows})


def pallets_by_customer(job, plan):
    catalogue, found = Catalogue(job, plan.pallets), {}
    for built in plan.pallets:
        found.setdefault(catalogue.of(Lot(pallet=built.id)).customer, set()).add(built)
    return found


def vehicles_of_pallets(plan):
    named = zip(plan.load_names, plan.loads, strict=True)
    return {piece.pallet: name for name, load in named for piece in load.pieces if piece.pallet}
