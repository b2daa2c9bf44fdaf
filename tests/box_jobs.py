"""Random jobs of loose goods, in which every rule turns up now and then."""

from dataclasses import replace

from loadplanner.model.carriers import Carrier
from tests.builders import ANY_SIDE, cm, customer, item, job, pallet, record, vehicle

PRACTICE = {
    "reach": 100,
    "header": True,
    "no_heavy_on_light": True,
    "assumed_strength": 400,
    "axles_each_stop": True,
    "open_lines": 4,
    "pallet_support": 0.8,
    "level": 0.5,
    "pallet_balance": 0.1,
}


def random_practice_job(rng):
    """A job with some or all of good practice, and with special goods and vehicles now and then."""
    base = random_box_job(rng)

    def sometimes(chance, **values):
        return values if rng.random() < chance else {}

    def goods(line):
        shape = sometimes(0.12, shape="cylinder", width=line.length, up=rng.choice((("height",), ("length",))))
        code = rng.choice(("K", "L"))
        piles = sometimes(
            0.15, stack_code=code, **sometimes(0.6 * (not shape), nesting_height=line.height // cm(2) * cm(1))
        )
        marks = sometimes(0.1, fragile=True) | sometimes(0.15, classes=(rng.choice(("3", "food")),))
        marks |= sometimes(0.08, load_order=rng.choice(("first", "last"))) | sometimes(0.05, filler=True)
        return replace(line, **shape, **piles, **marks, **sometimes(0.1, set="S", per_set=rng.randint(1, 2)))

    def body(truck):
        more = sometimes(0.3, line_load=rng.choice((200, 800))) | sometimes(0.15, side_door=True)
        more |= sometimes(0.3, balance={"length": 0.15, "width": 0.05, "above": 200}) | sometimes(0.2, stop_cost=15)
        own = vehicle(**more, **sometimes(0.1, open_top={"height": 260}))
        return replace(truck, **{name: getattr(own, name) for name in (*more, "open_top")})

    chosen = PRACTICE if rng.random() < 0.6 else {name: value for name, value in PRACTICE.items() if rng.random() < 0.4}
    practice = job(**chosen).rules
    rules = replace(base.rules, apart=(("3", "food"),), **{name: getattr(practice, name) for name in chosen})
    routed = sometimes(0.2, customers=tuple(replace(c, route=rng.choice(("N", "N", None))) for c in base.customers))
    return replace(
        base, items=tuple(map(goods, base.items)), vehicles=tuple(map(body, base.vehicles)), rules=rules, **routed
    )


def random_pallet_job(rng):
    """Such a job with most lines as cases on pallets, some of them with stock figures, and at times a carrier."""
    base = random_practice_job(rng)
    deck = pallet(size=(120, 80, 14.4), weight=25, max_height=rng.choice((110, 180)), overhang=rng.choice((0, 0, 2)))

    def cases(line):
        if rng.random() < 0.2:
            return line
        length, width, height = (side // 2 for side in line.size)
        stock = {"per_layer": rng.randint(2, 8), "layers": rng.randint(1, 3)} if rng.random() < 0.4 else {}
        sizes = {"length": length, "width": width, "height": height, "nesting_height": line.nesting_height // 2}
        return replace(line, **sizes, **stock, weight=line.weight // 8, quantity=3 * line.quantity, pallet="EUR")

    rates = [{"pallets": [40 + 25 * more for more in range(rng.choice((2, 9)))]}]
    carriers = tuple(
        record(Carrier, id=name, rates=rates, pallet_height=170, pallet_weight=400)
        for name in "XY"[: rng.randint(0, 2)]
    )
    rules = replace(base.rules, mixed_pallets=rng.random() < 0.7)
    return replace(base, items=tuple(map(cases, base.items)), pallets=(deck,), rules=rules, carriers=carriers)


def random_box_job(rng, goal=None):
    def sometimes(chance, **values):
        return values if rng.random() < chance else {}

    vehicles = [_vehicle(rng, f"V{row}", sometimes) for row in range(rng.choice((1, 1, 2, 3)))]
    customers = [
        customer(f"C{row}", rng.randint(1, 3), **sometimes(0.3, vehicle_costs={"V0": rng.randint(50, 400)}))
        for row in range(rng.choice((1, 2, 4)))
    ]
    step = rng.choice((1, 10, 20, 0.7))
    items = [
        item(
            f"I{row}",
            [round(max(1, round(rng.uniform(20, 130) / step)) * step, 1) for _ in range(3)],
            rng.choice((1, 2, 5, 12, 30)),
            customer=rng.choice(customers).id,
            weight=rng.choice((0, 1.5, 20, 75, 300)),
            **sometimes(0.4, up=ANY_SIDE),
            **sometimes(0.1, turn=False),
            **sometimes(0.12, stackable=False),
            **sometimes(0.12, max_load=rng.choice((0, 20, 150))),
            **sometimes(0.06, max_layers=rng.randint(1, 3)),
            **sometimes(0.1, floor_only=True),
            **sometimes(0.15, priority=rng.randint(1, 3)),
            **sometimes(0.1, group=rng.choice("GH")),
        )
        for row in range(rng.randint(1, 8))
    ]
    return job(
        *vehicles,
        *customers,
        *items,
        goal=goal or rng.choice(("cost", "fill")),
        support=rng.choice((0, 0.3, 0.8, 0.8, 1)),
        unloading=rng.choice(("free", "reachable", "zones")),
        **sometimes(0.15, max_customers=rng.randint(1, 2)),
        **sometimes(0.1, max_layers=rng.randint(1, 4)),
        **sometimes(0.25, balance={"length": rng.choice((0.05, 0.2)), "width": rng.choice((0.05, 0.2))}),
        **sometimes(0.2, clearance={"pieces": rng.choice((0, 1, 5)), "walls": rng.choice((0, 2.5)), "roof": 3}),
    )


def _vehicle(rng, name, sometimes):
    length, width, height = rng.choice((250, 400, 587.5)), rng.choice((180, 233)), rng.choice((150, 220))
    axles = {"front_x": -50, "rear_x": 0.75 * length, "front_max": 900, "rear_max": 2500, "front_empty": 300}
    tractor = {"steer_x": -200, "drive_x": 0, "steer_max": 700, "drive_max": 900, "steer_empty": 500}
    return vehicle(
        name,
        (length, width, height),
        cost=rng.randint(100, 300),
        **sometimes(0.5, available=rng.choice((1, 1, 2))),
        **sometimes(0.4, payload=rng.choice((600, 3000))),
        **sometimes(0.3, door={"width": 110, "height": height - 40}),
        **sometimes(0.25, axles=axles | sometimes(0.4, tractor=tractor | {"min_drive_share": 0.15})),
        **sometimes(0.1, places={"strips": 2, "per_strip": 3}),
        **sometimes(
            0.15, obstacles=[{"at": (100, 0, 0), "size": (70, 25, 30)}, {"at": (0, 40, 120), "size": (30, 90, 30)}]
        ),
    )
