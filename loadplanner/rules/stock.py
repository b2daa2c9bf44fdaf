"""As many stock pallets as the quantity allows go whole and unmixed."""

from collections import Counter
from collections.abc import Iterator

from loadplanner.model.cargo import Catalogue
from loadplanner.model.language import tr
from loadplanner.model.plan import Plan
from loadplanner.model.stock import must_go_whole, stock_count
from loadplanner.model.wording import count_text
from loadplanner.rules.violation import Violation


def stock_pallets(catalogue: Catalogue, plan: Plan) -> Iterator[Violation]:
    """Cases that are on no pallet yet do not count."""
    job = catalogue.job
    counts = {item.id: count for item in job.items if item.layers and (count := stock_count(item))}
    cases: Counter[str] = Counter()
    whole: Counter[str] = Counter()
    for built in plan.pallets if counts else ():
        contents = catalogue.named(None, built.id).contents
        for line, count in contents:
            cases[line] += count
            whole[line] += len(contents) == 1 and count == counts.get(line)
    for line, count in counts.items():
        if whole[line] < cases[line] // count and must_go_whole(job, job.item_by_id[line]):
            message = tr(
                "A stock pallet of {item} is broken down: {whole} go whole, and {most} could.",
                item=line,
                whole=count_text(whole[line]),
                most=count_text(cases[line] // count),
            )
            yield Violation("stock pallet", message)
