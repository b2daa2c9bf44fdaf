"""Compiles hot loops with numba and keeps the machine code in the user's cache folder."""

import contextlib
import functools
import hashlib
import inspect
import os
import re
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import platformdirs
from filelock import FileLock, Timeout
from numba.core import caching

from loadplanner.packing.linking import PartCompiler

Function = TypeVar("Function", bound=Callable[..., Any])

_STAMPS: set[str] = set()
# Seconds. A process that holds a claim for longer is taken to be stuck.
_LONGEST_WAIT = 90


def kernel(function: Function) -> Function:
    """A kernel may call only kernels, and use only constants, from kernel files of its own folder."""
    return _cached(numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True)(function))


def inlined(function: Function) -> Function:
    """A part of kernels. It is compiled into its callers."""
    return _part(function)


def lean_kernel(function: Function) -> Function:
    """A kernel that makes no arrays, and so is spared the reference counting on those that it is given."""
    return _cached(numba.njit(nogil=True, error_model="numpy", _nrt=False, no_cfunc_wrapper=True)(function))


def lean(function: Function) -> Function:
    """A part of a lean kernel."""
    return _part(function, _nrt=False, fastmath={"nnan", "nsz"})


def _part(function: Function, **options: Any) -> Function:
    options |= {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True}
    dispatcher = numba.njit(error_model="numpy", pipeline_class=PartCompiler, **options)(function)
    if dispatcher is not function:
        # It has no machine code of its own, so a call from Python runs it as Python.
        dispatcher._insert, dispatcher._compile_for_args = lambda *_: None, lambda *_: function
    if template_for := getattr(dispatcher, "get_call_template", None):
        # numba would compile it anew for each constant that it is called with, and for each width of integer.
        dispatcher.get_call_template = lambda args, keywords: template_for([_widened(each) for each in args], keywords)
    return cast(Function, dispatcher)


def _widened(kind: Any) -> Any:
    plain = numba.types.unliteral(kind)
    return numba.int64 if isinstance(plain, numba.types.Integer) and plain.signed else plain


def is_cached(function: Callable[..., Any]) -> bool:
    """Whether calling this kernel will take a moment, and not the seconds of a compilation."""
    dispatcher = cast(Any, function)
    return bool(dispatcher.signatures) or (isinstance(dispatcher._cache, _Cache) and dispatcher._cache.has_entries())


def note_compiled(name: str) -> None:
    """Leaves word for later starts that this set of kernels is in the cache."""
    if note := _note(name):
        with contextlib.suppress(OSError):
            note.parent.mkdir(parents=True, exist_ok=True)
            note.touch()


@contextlib.contextmanager
def claimed(name: str, wait: bool) -> Iterator[bool]:
    """Whether this process has that set of kernels to itself, so that no two compile the same at once."""
    with contextlib.ExitStack() as stack:
        free = True
        try:
            if note := _note(name):
                stack.enter_context(FileLock(f"{note}.lock", timeout=_LONGEST_WAIT if wait else 0))
        except Timeout:
            free = wait
        except (OSError, NotImplementedError):
            # This disk has no locks, so each compiles for itself.
            pass
        yield free


def is_noted(name: str) -> bool:
    note = _note(name)
    return note is not None and note.exists()


def _note(name: str) -> Path | None:
    root = _cache_root()
    stamp = hashlib.sha256(" ".join(sorted(_STAMPS)).encode()).hexdigest()[:16]
    return root and root / "compiled" / f"{name}-{stamp}"


def _cached(dispatcher: Any) -> Any:
    if _cache_root() is not None and hasattr(dispatcher, "py_func"):
        dispatcher._cache = _Cache(dispatcher.py_func)
    return dispatcher


@functools.cache
def _cache_root() -> Path | None:
    chosen = os.environ.get("LOADPLANNER_CACHE")
    root = Path(chosen) if chosen else platformdirs.user_cache_path("LoadPlanner", appauthor=False)
    try:
        root.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=root).close()
    except OSError:
        return None
    return root / "kernels"


@functools.cache
def _fingerprint(folder: Path) -> str:
    sources = (path.read_bytes() for path in sorted(folder.glob("*.py")))
    kernels = b"".join(source for source in sources if re.search(rb"\n@(kernel|inlined|lean)", source))
    return f"{folder.name}-{hashlib.sha256(kernels + numba.__version__.encode()).hexdigest()[:16]}"


class _Locator(caching._CacheLocator):
    """Keys the cache by a folder's kernel sources. numba's own key misses a change to a callee in another file."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._py_file = inspect.getfile(function)
        self._line = function.__code__.co_firstlineno
        self._stamp = _fingerprint(Path(self._py_file).parent)
        _STAMPS.add(self._stamp)

    @classmethod
    def from_function(cls, function: Callable[..., Any], _file: str) -> "_Locator":
        return cls(function)

    def get_cache_path(self) -> str:
        return str(cast(Path, _cache_root()) / self._stamp)

    def get_source_stamp(self) -> str:
        return self._stamp

    def get_disambiguator(self) -> str:
        return str(self._line)


class _CacheFiles(caching.CompileResultCacheImpl):
    _locator_classes = (_Locator,)


class _Cache(caching.FunctionCache):
    """A damaged entry is a miss, and one that cannot be written is done without. Unpickling may raise anything."""

    _impl_class = _CacheFiles

    def has_entries(self) -> bool:
        try:
            return bool(self._cache_file._load_index())
        except Exception:
            return False

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        try:
            return super().load_overload(sig, target_context)
        except Exception:
            return None

    def save_overload(self, sig: Any, data: Any) -> None:
        with contextlib.suppress(Exception):
            if not self.has_entries():
                # Saving reads the index first, so a damaged one is replaced.
                self._impl.locator.ensure_cache_path()
                self.flush()
            super().save_overload(sig, data)
