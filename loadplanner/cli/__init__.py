"""The command line."""

import io
import multiprocessing
import sys
from collections.abc import Sequence

from loadplanner.cli import commands
from loadplanner.cli.arguments import parse_arguments
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

BAD_INPUT = 2
INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    """Runs one command and returns its exit status."""
    multiprocessing.freeze_support()
    for stream in (sys.stdout, sys.stderr):
        # A console with a legacy code page must not fail on a Chinese item name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    arguments = parse_arguments(sys.argv[1:] if argv is None else argv)
    try:
        return commands.BY_NAME[arguments.command](arguments)
    except InputError as error:
        commands.say(*error.problems)
    except MemoryError:
        commands.say(tr("{file}: is too large for this computer's memory. Split the job.", file=arguments.file))
    except KeyboardInterrupt:
        return INTERRUPTED
    return BAD_INPUT
