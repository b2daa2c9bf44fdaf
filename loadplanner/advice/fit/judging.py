"""Moves a laid-out load to where its weight is best carried, and has the rules judge it."""

import numpy as np

from loadplanner.advice.fit.question import Answer, Layout, Question
from loadplanner.editing.weighing import relieving_shift, strain
from loadplanner.model.cargo import item_cargo
from loadplanner.model.job import Job
from loadplanner.model.quantities import METRE, MM
from loadplanner.model.vehicles import Vehicle
from loadplanner.model.weights import LINE_STRETCH, Mass, mass_of_lots
from loadplanner.rules.check import check

# Judging every piece of a larger load would take longer than all the rest. Its weights are judged all the same.
MOST_JUDGED = 2500
# A few pieces may be heavy enough for bearers, which only the rules know. For more, a quick sum comes first.
_MOST_ON_BEARERS = 30
# The rules that fewer pieces, or the same ones spread wider, may meet.
OF_WEIGHT = frozenset({"axle", "balance", "line load"})


def judged(job: Job, vehicle: Vehicle, count: int, layout: Layout) -> tuple[Answer, set[str]]:
    """The answer, and the names of the rules that it breaks."""
    if strained := strain(job, vehicle, _mass(job, layout)):
        layout = _balanced(job, vehicle, layout)
        strained = strain(job, vehicle, _mass(job, layout))
    answer = Answer(Question(job), vehicle, count, layout)
    if strained:
        return answer, {"axle"}
    limit = vehicle.line_load if len(layout) > _MOST_ON_BEARERS else None
    if limit and _heaviest_stretch(job, layout) * METRE > limit * LINE_STRETCH:
        return answer, {"line load"}
    return answer, {each.rule for each in check(answer.job, answer.plan)} if len(layout) <= MOST_JUDGED else set()


def _mass(job: Job, layout: Layout) -> Mass:
    centres = 2 * layout.boxes[:, :3] + layout.boxes[:, 3:]
    lines = ((item, centres[layout.lines == row]) for row, item in enumerate(job.items))
    return mass_of_lots((item_cargo(job, item), len(own), own.sum(axis=0).tolist()) for item, own in lines)


def _balanced(job: Job, vehicle: Vehicle, layout: Layout) -> Layout:
    """Moved off the walls as far as the axles and the balance ask for, and the room allows."""
    if not len(layout) or vehicle.obstacles:
        return layout
    boxes, mass = layout.boxes.copy(), _mass(job, layout)
    for axis in (0, 1):
        least, most = -boxes[:, axis].min(), vehicle.size[axis] - (boxes[:, axis] + boxes[:, axis + 3]).max()
        boxes[:, axis] += min(max(relieving_shift(job, vehicle, mass, axis, 10 * MM), least), most)
    return Layout(boxes, layout.lines)


def _heaviest_stretch(job: Job, layout: Layout) -> float:
    starts, lengths = layout.boxes[:, 0], layout.boxes[:, 3]
    densities = np.array([float(item.weight) for item in job.items])[layout.lines] / lengths
    edges, place = np.unique(np.concatenate([starts, starts + lengths]), return_inverse=True)
    along = np.cumsum(np.bincount(place, np.concatenate([densities, -densities])))
    ahead, tried = np.append(0, np.cumsum(along[:-1] * np.diff(edges))), np.concatenate([edges, edges - LINE_STRETCH])
    return float((np.interp(tried + LINE_STRETCH, edges, ahead) - np.interp(tried, edges, ahead)).max())
