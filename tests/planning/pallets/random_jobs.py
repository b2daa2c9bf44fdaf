"""Small random jobs that use every rule of pallets and stacks."""

from tests.builders import ANY_SIDE, customer, item, job, pallet, vehicle


def sometimes(rng, chance, **values):
    return {name: value for name, value in values.items() if rng.random() < chance}


def random_truck(rng, name, places=True):
    rows = rng.randint(2, 4)
    axles = {"front_x": -50, "rear_x": 70 * rows, "front_max": 900, "rear_max": rng.randint(1500, 3000)}
    options = sometimes(
        rng,
        0.25,
        payload=rng.randint(800, 3000),
        available=rng.randint(1, 3),
        door={"width": 240, "height": rng.randint(120, 200)},
        axles=axles,
    )
    grid = {"places": {"strips": 2, "per_strip": rows}} if places else {}
    return vehicle(name, (85 * rows, 250, rng.randint(200, 260)), cost=rng.randint(3, 6) * rows, **grid, **options)


def random_rules(rng):
    rules = sometimes(
        rng,
        0.2,
        max_customers=rng.randint(1, 2),
        max_layers=rng.randint(1, 3),
        balance={"length": 0.15, "width": 0.25},
        clearance={"pieces": 1, "walls": 1, "roof": 5},
    )
    return rules | {"support": rng.choice([0, 0.8, 1, 1]), "unloading": rng.choice(["free", "reachable", "zones"])}


def random_customers(rng):
    return [
        customer(
            f"C{number}",
            rng.randint(1, 3),
            **sometimes(rng, 0.2, vehicle_costs={"T0": rng.randint(5, 30)}),
            **sometimes(rng, 0.7, max_pallet_height=rng.randint(60, 170)),
        )
        for number in range(rng.randint(1, 3))
    ]


def handling(rng, strength):
    return sometimes(rng, 0.12, stackable=False, max_load=strength, max_layers=2, floor_only=True, priority=1)


def stacking_job(rng):
    customers = random_customers(rng)
    lines = [
        item(
            f"L{number}",
            (*rng.choice([(120, 80), (120, 80), (110, 75)]), rng.randint(40, 150)),
            rng.randint(1, 5),
            weight=rng.randint(20, 300),
            customer=rng.choice(customers).id,
            **handling(rng, rng.randint(0, 400)),
        )
        for number in range(rng.randint(1, 9))
    ]
    trucks = [random_truck(rng, f"T{number}") for number in range(rng.randint(1, 2))]
    return job(*customers, *lines, *trucks, **random_rules(rng))


def two_stage_job(rng, places=True):
    customers = random_customers(rng)
    decks = [pallet(weight=25, **sometimes(rng, 0.3, max_height=150, payload=200)), pallet("SMALL", (100, 70, 12))]
    lines = [
        item(
            f"L{number}",
            (rng.randint(25, 60), rng.randint(20, 45), rng.randint(15, 50)),
            rng.randint(1, 160),
            weight=rng.randint(1, 8),
            customer=rng.choice(customers).id,
            pallet=rng.choice(["EUR", "EUR", "EUR", "SMALL"]),
            **sometimes(rng, 0.5, up=ANY_SIDE),
            **sometimes(rng, 0.15, turn=False, group="G"),
            **handling(rng, rng.randint(5, 60)),
        )
        for number in range(rng.randint(1, 4))
    ]
    loose = [item("CRATE", (100, 70, 60), 3, weight=40, customer="C0")] if rng.random() < 0.25 else []
    trucks = [random_truck(rng, f"T{number}", places) for number in range(rng.randint(1, 2))]
    rules = random_rules(rng) | sometimes(rng, 0.3, mixed_pallets=True, pallet_top=rng.choice([0, 0.9]))
    return job(*customers, *decks, *lines, *loose, *trucks, **rules)
