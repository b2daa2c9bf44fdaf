"""A broken rule."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Violation:
    """`message` is a sentence for a supervisor, and `where` names the load, pallet or carton that it is about.

    `load`, `pallet` and `carton` index the plan's lists; `pieces` index that load's or pallet's pieces,
    the piece at fault first.
    """

    rule: str
    message: str
    where: str = ""
    load: int | None = None
    pallet: int | None = None
    carton: int | None = None
    pieces: tuple[int, ...] = ()

    def __str__(self) -> str:
        return f"{self.where}: {self.message}" if self.where else self.message
