"""Each vehicle holds whole sets."""

from collections import Counter
from collections.abc import Iterator

from loadplanner.model.language import tr
from loadplanner.model.wording import count_text
from loadplanner.rules.stow import Stow
from loadplanner.rules.violation import Violation


def sets(stow: Stow) -> Iterator[Violation]:
    job = stow.job
    if not job.sets:
        return
    aboard: Counter[str] = Counter()
    for cargo, count in zip(stow.goods, stow.present.values(), strict=True):
        for line, each in cargo.contents or [(cargo.label, 1)] if cargo.set is not None else ():
            aboard[line] += count * each
    for name in dict.fromkeys(job.item_by_id[line].set for line in aboard):
        if name is None:
            continue
        begun = max(-(-aboard[item.id] // item.per_set) for item in job.sets[name])
        lacking = {item.id: begun * item.per_set - aboard[item.id] for item in job.sets[name]}
        if short := [f"{count_text(count)} × {line}" for line, count in lacking.items() if count]:
            yield Violation(
                "set", tr("Set {name} is not whole. It lacks {pieces}.", name=name, pieces=", ".join(short))
            )
