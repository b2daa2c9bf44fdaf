"""The jobs to run, gathered from folders and files."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from benchmarks.or_library import container_jobs, floor_jobs
from loadplanner.files.jobfile import read_job_file
from loadplanner.model.errors import InputError
from loadplanner.model.job import Job

_JOB_FILES = (".json", ".loadplan")
_INSTANCE_FILES = {".txt": container_jobs, ".2bp": floor_jobs}


@dataclass(frozen=True)
class Case:
    """`group` is the set that the job is summed up with: its folder, or the instance file that it is from."""

    group: str
    name: str
    job: Job

    @property
    def reference(self) -> dict[str, float]:
        figures = (self.job.extra or {}).get("reference", {})
        return {kind: float(figure) for kind, figure in figures.items() if not isinstance(figure, str)}


def read_cases(paths: Iterable[Path], first: int | None = None) -> list[Case]:
    """`first` keeps only so many jobs of each folder or instance file."""
    return [case for path in paths for case in _cases(path, first)]


def _cases(path: Path, first: int | None) -> Iterator[Case]:
    if path.is_dir():
        entries = sorted(path.iterdir())
        jobs = [entry for entry in entries if entry.suffix in _JOB_FILES]
        others = [entry for entry in entries if entry.is_dir() or entry.suffix in _INSTANCE_FILES]
        yield from read_cases(jobs[:first] + others, first)
    elif reader := _INSTANCE_FILES.get(path.suffix):
        try:
            instances = list(islice(reader(path.read_text("ascii")), first))
        except (OSError, ValueError, RuntimeError, TypeError) as error:
            raise InputError(f"{path} cannot be read as a file of instances: {error}") from error
        yield from (Case(path.stem, str(number), job) for number, job in enumerate(instances, 1))
    else:
        yield Case(path.resolve().parent.name, path.stem, read_job_file(path)[0])
