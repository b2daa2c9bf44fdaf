"""The load sheets and the viewer, from the flags of `print`."""

from argparse import Namespace
from dataclasses import replace

from loadplanner.model.errors import InputError
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.securing.forces import RANGES, Assumptions
from loadplanner.sheets.logo import read_logo
from loadplanner.sheets.options import Options
from loadplanner.sheets.printing import start_qt, write_pdf
from loadplanner.sheets.viewer import write_viewer


def write_sheets(arguments: Namespace, job: Job, plan: Plan) -> list[str]:
    """Returns what the user should be told."""
    start_qt()
    if not arguments.out.lower().endswith(".pdf"):
        write_viewer(arguments.out, job, plan)
        return []
    options = Options(
        paper=arguments.paper,
        company=arguments.company,
        logo=read_logo(arguments.logo) if arguments.logo else b"",
        labels=arguments.labels,
        reader=arguments.reader,
        securing=_assumptions(arguments),
    )
    return write_pdf(arguments.out, job, plan, options)


def _assumptions(arguments: Namespace) -> Assumptions:
    assumptions = Assumptions(arguments.transport or "usual")
    for name, flag, value in (
        ("pallet_friction", "--friction", arguments.friction),
        ("friction", "--friction", arguments.friction),
        ("pretension", "--pretension", arguments.pretension),
        ("capacity", "--lashing-capacity", arguments.lashing_capacity),
    ):
        if value is not None:
            least, most = RANGES[name]
            if not least <= value <= most:
                raise InputError(tr("{flag}: give a number from {least} to {most}.", flag=flag, least=least, most=most))
            assumptions = replace(assumptions, **{name: value})
    return assumptions
