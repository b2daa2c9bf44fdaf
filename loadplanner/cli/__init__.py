"""The command line."""

import io
import multiprocessing
import os
import sys
from collections.abc import Sequence

from loadplanner.cli import commands
from loadplanner.cli.arguments import parse_arguments
from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

BAD_INPUT = 2
# Python's own status for an uncaught error is 1, which here means that goods are left or a rule is broken.
UNEXPECTED = 3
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
        status = commands.BY_NAME[arguments.command](arguments)
        if sys.stdout:
            sys.stdout.flush()
    except InputError as error:
        commands.say(*error.problems)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python would complain again as it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNEXPECTED
    except Exception as error:
        if isinstance(error, MemoryError) and (file := getattr(arguments, "file", None)):
            commands.say(tr("{file}: is too large for this computer's memory. Split the job.", file=file))
            return BAD_INPUT
        _report_unexpected(error)
        return UNEXPECTED
    return status


def _report_unexpected(error: Exception) -> None:
    from loadplanner.files.log import log, log_path, logging_to_file
    from loadplanner.planning.worker import WorkerDiedError

    with logging_to_file():
        log.error("The command failed", exc_info=error)
    if isinstance(error, WorkerDiedError):
        commands.say(tr("The background work ended unexpectedly. The computer may be short of memory."))
    else:
        cause = (str(error).strip() or type(error).__name__).splitlines()[-1]
        commands.say(tr("Something went wrong ({cause}). The details are in {log}", cause=cause, log=log_path()))
