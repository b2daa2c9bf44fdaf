"""The commands' arguments."""

import argparse
import math
from collections.abc import Callable, Sequence

from loadplanner.model.quantities import LENGTH_UNITS, VOLUME_UNITS, WEIGHT_UNITS

_COMMANDS = {
    "import": "read a workbook or CSV file and write the job file, with no plan",
    "plan": "plan a job file, workbook or CSV file",
    "check": "list the rules that a plan breaks, one a line",
    "print": "write the load sheets (.pdf), the viewer (.html), or the job and its plan as tables (.xlsx, .csv)",
    "fit": "count how many of one carton, drum, pallet or set fit in each vehicle",
}
_STATUSES = (
    "Exit status: 0 done; 1 goods are left over (plan) or a rule is broken (check); 2 bad input, or a file that cannot "
    "be written; 3 an unexpected error."
)


def parse_arguments(argv: Sequence[str]) -> argparse.Namespace:
    if len(argv) <= 1 and not any(word in _COMMANDS or word.startswith("-") for word in argv):
        return argparse.Namespace(command="window", file=argv[0] if argv else None)
    parser = argparse.ArgumentParser(
        prog="loadplanner",
        usage="\n       ".join(
            ("%(prog)s [FILE]", "%(prog)s COMMAND FILE [options]", "%(prog)s fit --size SIZE [options]")
        ),
        description="Plans loads. With no command it opens the window.",
        epilog=_STATUSES,
        # A shortened flag would break once a later one starts the same way.
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="store_true", help="show the version")
    parser.add_argument("--warm-up", action="store_true", help="prepare the planner now, so that no plan waits for it")
    group = parser.add_subparsers(dest="command", metavar="COMMAND", prog="loadplanner")
    commands = {
        name: group.add_parser(name, help=does, description=does, allow_abbrev=False)
        for name, does in _COMMANDS.items()
    }
    _add_goods(commands.pop("fit"))
    for name, command in commands.items():
        command.add_argument("file", metavar="FILE")
        if name != "check":
            command.add_argument("--out", required=True, metavar="FILE", help="the file to write")
    _add_search(commands["plan"])
    _add_sheets(commands["print"])
    for name in ("import", "plan"):
        _add_reading(commands[name])
    arguments = parser.parse_args(argv)
    if arguments.version:
        arguments.command = "version"
    elif arguments.warm_up:
        arguments.command = "warm-up"
    elif arguments.command is None:
        parser.error("give a command or one file")
    return arguments


def _add_search(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("search").add_argument
    add("--time", type=_seconds, default=10.0, metavar="S", help="seconds of search (default: 10)")
    add("--threads", type=_whole(1, 1024), metavar="N", help="processor cores to use (default: all)")
    add("--seed", type=_whole(0, 2**32 - 1), default=0, metavar="N", help="seed of the random choices (default: 0)")
    add("--steps", type=_whole(0, 10**12), metavar="N", help="limit the work instead of the time, for repeatable runs")
    add("--method", metavar="NAME", help="run one published method alone")


def _add_goods(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(file="fit")
    add = parser.add_argument
    add("--size", action="append", required=True, help="such as 52x36x25cm; repeat it for each part of a set")
    add("--weight", action="append", default=[], help="of one piece, such as 5.8kg; once for each --size")
    add("--per-set", action="append", default=[], type=_whole(1, 1000), metavar="N", help="once for each --size")
    add("--upright", action="store_true", help="keep the last size vertical (default: any side may be up)")
    add("--unstackable", action="store_true", help="let nothing rest on a piece")
    add("--drum", action="store_true", help="it is a cylinder, and --size is its diameter and height: 60x90cm")
    add("--pallet", metavar="PRESET", help="count them on whole pallets of this type, such as EUR1")
    add("--two-high", action="store_true", help="let those pallets stand two high")
    add("--vehicle", action="append", default=[], metavar="PRESET", help="try this vehicle (default: every one)")
    add("--fresh", action="store_true", help="use the presets alone, and none of your own equipment")


def _add_sheets(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("load sheets").add_argument
    add("--paper", choices=("A4", "Letter"), default="A4", help="the paper size (default: A4)")
    add("--company", default="", metavar="NAME", help="the name at the head of each page")
    add("--logo", metavar="FILE", help="a picture for the head of each page")
    add("--labels", choices=("none", "pallets", "pieces"), default="none", help="add labels (default: none)")
    readers = ("all", "loader", "picker", "driver", "office")
    add("--for", dest="reader", choices=readers, default="all", help="print only one reader's pages (default: all)")
    add = parser.add_argument_group("securing advice").add_argument
    transports = ("road", "sea-a", "sea-b", "sea-c", "rail", "us-road")
    add("--transport", choices=transports, help="how the load travels (default: road, and sea-c for a container)")
    add("--friction", type=float, metavar="F", help="the friction factor (default: 0.45 for pallets, 0.3 for the rest)")
    add("--pretension", type=float, metavar="DAN", help="a strap's STF in daN (default: 400)")
    add("--lashing-capacity", type=float, metavar="DAN", help="a strap's LC in daN (default: 2000)")


def _add_reading(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--vehicle", action="append", default=[], metavar="PRESET", help="add a vehicle, such as 40HC")
    parser.add_argument("--site", metavar="FILE", help="take vehicles, carriers, rules and articles from a site file")
    parser.add_argument(
        "--practice",
        choices=("on", "off"),
        help="good practice (default: on for an order file; a job file keeps its rules)",
    )
    add = parser.add_argument_group("reading an order file").add_argument
    add("--length-unit", choices=LENGTH_UNITS, help="the unit of sizes that name none")
    add("--weight-unit", choices=WEIGHT_UNITS, help="the unit of weights that name none")
    add("--volume-unit", choices=VOLUME_UNITS, help="the unit of volumes that name none")
    add("--weight-per", choices=("piece", "line", "unit"), help="what one figure in the weight column is for")
    add("--decimal", choices=("point", "comma"), help="the decimal mark: 1.200 is 1.2 with point and 1200 with comma")
    add("--sheet", action="append", default=[], metavar="NAME", help="a sheet of order lines; repeat it for several")
    add("--header-row", type=_whole(0, 10**6), metavar="N", help="the row on which the header starts; 0 for none")
    add(
        "--column",
        action="append",
        default=[],
        metavar="COLUMN=MEANING[:UNIT]",
        help="what a column, given by letter or heading, holds: C=length:mm, Colli=quantity, F=ignore",
    )
    add("--answer", action="append", default=[], metavar="QUESTION=ANSWER", help="as the question's message shows it")
    add("--date", metavar="DATE", help="take only the lines of this delivery date")
    add("--route", action="append", default=[], metavar="NAME", help="take only this route; repeat it for several")
    add("--skip-row", action="append", default=[], type=_whole(1, 10**7), metavar="N", help="leave a row out")
    add("--encoding", metavar="NAME", help="the encoding of a text file, such as cp1252 or gb18030")
    add("--separator", metavar="CHARACTER", help='what stands between the cells of a text file; "tab" for a tab')
    add("--master", metavar="FILE", help="take missing sizes from this file instead of the stored item master")
    add("--remember", action="store_true", help="apply these corrections to later files with the same header")
    add("--fresh", action="store_true", help="use no remembered corrections, item master or own vehicles")


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 <= seconds < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not a number of seconds, 0 or more")
    return seconds


def _whole(least: int, most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or len(text) > 20 or not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(f"{text} is not a whole number from {least} to {most}")
        return int(text)

    return parse
