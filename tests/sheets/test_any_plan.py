"""A plan that was dragged into any state still prints, so that its warnings can be read."""

import random
from dataclasses import replace

import pytest

from loadplanner.files.workbook.plan_pages import plan_pages
from loadplanner.model.quantities import IMPERIAL, METRIC
from loadplanner.sheets.contents import compose
from loadplanner.sheets.options import Options
from loadplanner.sheets.viewer import write_viewer
from tests.builders import ANY_SIDE, built, customer, item, job, load, pallet, piece, plan, vehicle
from tests.sheets.pages import written

BODIES = (
    {"kind": "container", "line_load": 100},
    {"side_door": True, "payload": 100},
    {"open_top": {"height": 400}, "obstacles": [{"at": (0, 0, 0), "size": (80, 30, 30)}]},
    {"axles": {"front_x": 0, "rear_x": 400, "front_max": 9, "rear_max": 9, "slider": {"first_x": 300, "last_x": 500}}},
)


def jumble(seed):
    chance = random.Random(seed)
    lines = []
    for row in range(4):
        side, height, shape = (
            chance.choice((3, 60, 120)),
            chance.choice((2, 50, 260)),
            chance.choice(("box", "cylinder")),
        )
        more = {"weight": chance.choice((0, 5, 9000)), "customer": chance.choice((None, "C", "D")), "shape": shape}
        lines.append(item(f"Line {row}", (side, side, height), 999, up=ANY_SIDE, **more))

    def anywhere(count):
        for line in chance.choices(lines, k=count):
            at = chance.randrange(-30, 620, 30), chance.randrange(-30, 260, 30), chance.choice((0, 0, 0, 50, 260))
            yield replace(piece(line, at), size=chance.choice(line.poses))

    pallets = [built("P1", "EUR", *anywhere(chance.choice((1, 12))))]
    pieces = [*anywhere(chance.choice((0, 1, 6, 50))), piece(pallets[0], size=(120, 80, 90))]
    orders = job(*lines, customer("C", 2), customer("D"), pallet(), vehicle(**chance.choice(BODIES)))
    orders = replace(orders, units=chance.choice((METRIC, IMPERIAL)))
    return orders, plan(orders, load("T", *pieces), load("T"), pallets=pallets)


@pytest.mark.parametrize("seed", range(8))
def test_a_jumble_prints_within_the_paper_and_warns_everywhere(qapp, tmp_path, seed):
    orders, made = jumble(seed)
    book = compose(orders, made, Options("A4", labels="pallets"))
    for page in book.pages:
        lines = written(page)
        assert all(foot < book.size.height() for *_, foot in lines)
        assert not page.title.startswith("T #1") or any("DO NOT LOAD" in text for text, *_ in lines)
    write_viewer(tmp_path / "plan.html", orders, made)
    assert "DO NOT LOAD" in (tmp_path / "plan.html").read_text("utf-8")
    assert "Broken rules" in [page.name for page in plan_pages(orders, made)]
