"""What the window asks of a worker. The imports are inside, so that the window never loads numba or CBC."""

from collections.abc import Iterator

from loadplanner.advice.fit.question import Answer, Question


def count_fits(question: Question) -> Iterator[Answer]:
    from loadplanner.advice.fit.counting import loose, on_pallets

    yield from loose(question)
    yield from on_pallets(question)
