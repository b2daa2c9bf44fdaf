"""Seeded jobs under every rule, and random edits of their plans."""

from loadplanner.editing import fleet, moves, transfer
from loadplanner.model.prices import priced
from tests.builders import ANY_SIDE, cm, customer, item, job, vehicle


def random_job(random):
    def sometimes(**settings):
        return {name: value for name, value in settings.items() if random.random() < 0.3}

    items = [
        item(
            f"I{row}",
            [random.choice((40, 40, 80, 120)), random.choice((40, 80)), random.choice((40, 40, 80))],
            random.randint(2, 7),
            weight=random.choice((0, 10, 30, 90)),
            customer=random.choice("XYZ"),
            **sometimes(up=ANY_SIDE, max_load=random.choice((20, 60, 120))),
            **random.choice(
                [{}] * 8 + [{"stackable": False}, {"floor_only": True}, {"turn": False}, {"max_layers": 2}]
            ),
        )
        for row in range(4)
    ]
    fittings = sometimes(
        payload=700,
        door={"width": 100, "height": 100},
        axles={"front_x": -50, "rear_x": 250, "front_max": 300, "rear_max": 500},
        obstacles=[{"at": (200, 0, 0), "size": (40, 20, 30)}],
        available=1,
    )
    if random.random() < 0.15:
        fittings["places"] = {"strips": 2, "per_strip": 3}
    rules = sometimes(
        balance={"length": 0.2, "width": 0.2},
        max_customers=2,
        max_layers=3,
        clearance={"pieces": 2, "walls": 1, "roof": 5},
        share_only_whole=True,
    )
    practice = {
        "reach": 60,
        "header": True,
        "no_heavy_on_light": True,
        "assumed_strength": 200,
        "axles_each_stop": True,
    }
    rules |= practice if items[0].quantity % 2 else {}
    return job(
        *items,
        *(customer(name, random.randint(1, 2)) for name in "XYZ"),
        vehicle("T", (370, 170, 200), **fittings),
        vehicle("V", (240, 160, 160)),
        support=random.choice((0, 0.5, 0.8, 1)),
        unloading=random.choice(("free", "reachable", "zones")),
        **rules,
    )


def first_plan(of_job):
    empty = fleet.add_vehicle(fleet.unplanned(of_job), "T").plan
    return priced(of_job, transfer.from_dock(of_job, empty, 0, empty.left).plan)


def random_shift(random):
    return cm(random.randrange(-240, 241, 20), random.randrange(-120, 121, 20), random.choice((0, 0, 0, 60)))


def random_edit(random, of_job, plan):
    """May raise RefusedError."""
    if not plan.loads:
        return fleet.add_vehicle(plan, "T")
    row = random.randrange(len(plan.loads))
    count = len(plan.loads[row].pieces)
    chosen = random.sample(range(count), min(count, random.randint(1, 2)))
    at, settle, axis, way = (
        (of_job, plan, row, chosen),
        random.random() < 0.3,
        random.randrange(2),
        random.choice((-1, 1)),
    )

    def drag():
        hand = moves.lift(*at, settle=settle)
        return moves.drop(plan, row, hand, hand.aimed(random_shift(random), cm(random.choice((0, 10)))))

    def bring():
        if not plan.left:
            return drag()
        hand = transfer.pick_from_dock(of_job, plan, row, random.choice(plan.left))
        return transfer.drop_from_dock(plan, row, hand, hand.aimed(random_shift(random), cm(10)))

    often = [
        drag,
        bring,
        lambda: moves.turn(*at),
        lambda: moves.tip(*at),
        lambda: moves.nudge(*at, axis, way * cm(10)),
        lambda: moves.push(*at, axis, way),
        lambda: moves.move_to(*at, cm(40, 40, 40), land=settle),
        lambda: transfer.to_load(*at, random.randrange(len(plan.loads)), settle=settle),
    ]
    seldom = [
        lambda: moves.lock(plan, row, chosen, True),
        lambda: transfer.to_dock(*at, settle=settle),
        lambda: transfer.from_dock(of_job, plan, row, plan.left[:1]),
        lambda: fleet.add_vehicle(plan, random.choice("TV")),
        lambda: fleet.change_vehicle(plan, row, random.choice("TV")),
        lambda: fleet.remove_vehicle(plan, row),
    ]
    return random.choice(often * 3 + seldom)()
