"""Places rigid goods in a carton that is edited by hand."""

from collections.abc import Sequence

from loadplanner.model.cartons import Carton
from loadplanner.model.job import Job
from loadplanner.model.plan import Lot, Piece
from loadplanner.packing.cartons.stowing import Stower


class Arranger:
    """An `editing.cartons.Arrange` that answers at once."""

    def __init__(self, job: Job) -> None:
        self._stower = Stower(job)

    def __call__(self, carton: Carton, lots: Sequence[Lot]) -> tuple[Piece, ...]:
        items = self._stower.job.item_by_id
        return self._stower.stow(
            carton, tuple((lot.item, lot.quantity) for lot in lots if lot.item and items[lot.item].size)
        )
