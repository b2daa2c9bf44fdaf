"""A spawned process that runs one task at a time and streams what it finds.

A task is a module-level function. If it returns an iterator, each value is sent as it comes; otherwise the value
that it returns is sent. CBC cannot be cancelled, so a task is stopped by killing its process. That is also the
end of a task that stalls beyond the limit which it has announced with `expect_end_in`.
"""

import contextlib
import logging
import math
import multiprocessing
import os
import pickle
import signal
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from multiprocessing.connection import wait
from typing import Any

from loadplanner.model.collector import collect_seldom
from loadplanner.model.errors import InputError
from loadplanner.planning.wire import packed, unpacked

log = logging.getLogger(__name__)

_VALUE, _LIMIT, _END = b"v", b"l", b"e"
_LOOK_UP_SECONDS = 0.02
# A task that never pauses must not keep a stop waiting.
_MOST_LAST_WORDS = 20
# How long a task may be silent beyond its limit. A large plan takes seconds to tidy and check, and a first one longer.
GRACE_SECONDS = 5.0
FIRST_VALUE_GRACE_SECONDS = 120.0

_announce: Callable[[bytes], None] | None = None


class Placeholder(Enum):
    """`REPORT`, given as a keyword argument, reaches the task as a function that sends a value."""

    REPORT = "report"


REPORT = Placeholder.REPORT


@dataclass(frozen=True)
class Call:
    function: Callable[..., Any]
    arguments: tuple[Any, ...] = ()
    keywords: dict[str, Any] = field(default_factory=dict)


class WorkerDiedError(Exception):
    """The process ended in the middle of a task."""


class TaskCrashedError(Exception):
    """The task raised something other than InputError or MemoryError. The message is its traceback."""


def expect_end_in(seconds: float) -> None:
    """A task calls this as its search clock starts, so compiling never counts. It does nothing outside a worker."""
    if _announce:
        _announce(_LIMIT + pickle.dumps(seconds))


class Worker:
    def __init__(self, prepare: Callable[[], None] | None = None) -> None:
        # After each long dot product numpy's own threads spin, and take a core from the search.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs,), name="LoadPlanner worker", daemon=True)
        self._process.start()
        theirs.close()
        self.listening = False
        self._started = False
        self._last_words: int | None = None
        if prepare:
            self.send(Call(prepare))

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    def send(self, call: Call) -> None:
        """Queues a call whose values and errors nobody wants."""
        with contextlib.suppress(OSError):
            self._pipe.send_bytes(packed((call, False)))

    def run(self, call: Call, latest_only: bool = False) -> Iterator[Any]:
        """The task's values. With `latest_only`, one that a newer value has overtaken is never unpacked."""
        held, limit, grace = None, math.inf, FIRST_VALUE_GRACE_SECONDS
        try:
            self._await_start()
            self._pipe.send_bytes(packed((call, True)))
            self.listening = True
            while not (message := self._next_message(max(limit, time.monotonic()) + grace)).startswith(_END):
                if message.startswith(_LIMIT):
                    limit = time.monotonic() + pickle.loads(message[1:])
                else:
                    held, grace = message, GRACE_SECONDS
                if held and not (latest_only and self._pipe.poll()):
                    value, held = held, None
                    yield unpacked(value[1:])
            error = pickle.loads(message[1:])
        except TimeoutError:
            log.warning("The search did not end at its time limit, and was stopped.")
            self._process.kill()
            self._process.join()
            error = None if grace == GRACE_SECONDS else WorkerDiedError()
        except (EOFError, OSError):
            error = WorkerDiedError()
        if held is not None:
            yield unpacked(held[1:])
        self.listening = False
        if error is not None:
            raise error

    def wind_up(self) -> None:
        """Ends `run` with the values that are already on their way. Any thread may call it; `close` must follow."""
        self._last_words = _MOST_LAST_WORDS

    def kill(self) -> None:
        """Returns at once, and may be called from any thread."""
        self._process.kill()

    def close(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()

    def _await_start(self) -> None:
        """On Windows, a process that dies before it has taken its end of the pipe leaves that end open for good."""
        if not self._started:
            while not self._has_message():
                pass
            self._pipe.recv_bytes()
            self._started = True

    def _has_message(self) -> bool:
        ready = wait([self._pipe, self._process.sentinel], _LOOK_UP_SECONDS)
        if ready and not self._pipe.poll():
            raise EOFError
        return bool(ready)

    def _next_message(self, give_up_at: float) -> bytes:
        while self._last_words is None:
            if self._has_message():
                return self._pipe.recv_bytes()
            if time.monotonic() > give_up_at:
                raise TimeoutError
        self._last_words -= 1
        return self._pipe.recv_bytes() if self._last_words >= 0 and self._pipe.poll() else _END + pickle.dumps(None)


def _serve(pipe: Any) -> None:
    global _announce
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_seldom()
    threading.Thread(target=_end_with_parent, daemon=True).start()
    sending = threading.Lock()

    def send(message: bytes) -> None:
        with sending:
            pipe.send_bytes(message)

    def report(value: Any) -> None:
        send(_VALUE + packed(value))

    _announce = send
    with contextlib.suppress(EOFError, OSError):
        send(b"started")
        while True:
            call, wanted = unpacked(pipe.recv_bytes())
            error = _perform(call, report if wanted else lambda _: None)
            if wanted:
                pipe.send_bytes(_END + pickle.dumps(error))


def _perform(call: Call, report: Callable[[Any], None]) -> Exception | None:
    keywords = {name: report if value is REPORT else value for name, value in call.keywords.items()}
    try:
        outcome = call.function(*call.arguments, **keywords)
        for value in outcome if isinstance(outcome, Iterator) else [outcome]:
            report(value)
    except (InputError, MemoryError) as error:
        return error
    except Exception:
        return TaskCrashedError(traceback.format_exc())
    return None


def _end_with_parent() -> None:
    """A daemon process outlives a parent that crashed, unless it watches for that itself."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(0)
