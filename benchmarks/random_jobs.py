"""Small random jobs across every way of shipping and every rule. One seed always gives the same job."""

import json
from random import Random
from typing import Any

from loadplanner.files.jobfile import parse_job
from loadplanner.model.items import SIDES
from loadplanner.model.job import Job

Entry = dict[str, Any]

# What each kind of job has: its goal, its kinds of goods, and whether it offers vehicles, LTL and the courier.
KINDS: dict[str, tuple[str, tuple[str, ...], tuple[str, ...]]] = {
    "fill": ("fill", ("box", "box", "crate"), ("vehicle",)),
    "fleet": ("cost", ("box", "box", "crate"), ("vehicle",)),
    "floor": ("cost", ("crate",), ("vehicle",)),
    "pallets": ("cost", ("palletised", "palletised", "box"), ("vehicle",)),
    "pallet fill": ("fill", ("palletised", "crate"), ("vehicle",)),
    "ltl": ("cost", ("crate", "crate", "box"), ("vehicle", "ltl")),
    "courier": ("cost", ("soft", "parcel"), ("courier",)),
    "mixed": ("cost", ("box", "crate", "palletised", "soft", "parcel"), ("vehicle", "ltl", "courier")),
    "no vehicles": ("cost", ("crate", "palletised", "soft", "parcel"), ("ltl", "courier")),
}
# The units, with a centimetre, a kilogram and a cubic metre in them.
_UNITS: tuple[tuple[tuple[str, str, str], tuple[float, float, float]], ...] = (
    (("cm", "kg", "m3"), (1, 1, 1)),
    (("mm", "kg", "l"), (10, 1, 1000)),
    (("m", "t", "m3"), (0.01, 0.001, 1)),
    (("in", "lb", "ft3"), (0.4, 2.2, 37)),
)


def kind_of(seed: int) -> str:
    return list(KINDS)[seed % len(KINDS)]


def is_basic(seed: int) -> bool:
    """Whether the job keeps to the format's basic keys, which is all that another program's checker may know."""
    return seed // len(KINDS) % 2 == 0


def random_job(seed: int) -> Job:
    return parse_job(json.dumps(_Recipe(seed).job()), f"seed {seed}")[0]


class _Recipe:
    def __init__(self, seed: int) -> None:
        self.seed, self.chance = seed, Random(seed)
        self.goal, self.goods, self.ways = KINDS[kind_of(seed)]
        self.units, (self.cm, self.kg, self.m3) = self.chance.choice(_UNITS)
        self.grain = self.chance.choice((10, 5, 1, 0.1))
        # Some jobs have hardly a rule, and some have many.
        self.fussiness = self.chance.choice((0.0, 0.1, 0.25, 0.4))

    def job(self) -> Entry:
        count = self.chance.randint
        vehicles = [self.vehicle(f"V{n}") for n in range(count(1, 3))] if "vehicle" in self.ways else []
        customers = [self.customer(f"C{n}", vehicles) for n in range(count(1, 5))]
        return {
            "format": "loadplanner",
            "version": 2,
            "name": f"Random {kind_of(self.seed)} job {self.seed}",
            "goal": self.goal,
            "units": dict(zip(("length", "weight", "volume"), self.units, strict=True)),
            "customers": customers,
            "items": [self.item(f"I{n}", self.chance.choice(customers)["id"]) for n in range(count(1, 10))],
            "vehicles": vehicles,
            "pallets": [self.pallet("P0", 80), self.pallet("P1", 100)] if "palletised" in self.goods else [],
            "cartons": [self.carton(f"K{n}") for n in range(count(1, 3))] if "courier" in self.ways else [],
            "carriers": [self.carrier(f"H{n}") for n in range(count(0, 2))] if "ltl" in self.ways else [],
            "rules": self.rules() | self.practice(),
        }

    def some(self, **options: Any) -> Entry:
        return {key: value for key, value in options.items() if self.chance.random() < self.fussiness}

    def extras(self, **options: Any) -> Entry:
        return {} if is_basic(self.seed) else self.some(**options)

    def length(self, low: float, high: float | None = None) -> float:
        centimetres = low if high is None else max(1, round(self.chance.uniform(low, high) / self.grain)) * self.grain
        return round(centimetres * self.cm, 5)

    def weight(self, low: float, high: float) -> float:
        return round(round(self.chance.uniform(low, high), 1) * self.kg, 5)

    def sizes(self, *ranges: tuple[float, float]) -> Entry:
        return {side: self.length(*span) for side, span in zip(SIDES, ranges, strict=True)}

    def rate(self, low: float, high: float, unit: float = 1) -> float:
        return round(self.chance.uniform(low, high) / unit, 4 if unit > 1 else 2)

    def item(self, name: str, customer: str) -> Entry:
        count, kind = self.chance.randint, self.chance.choice(self.goods)
        line: Entry = {"id": name, "customer": customer}
        if kind == "soft":
            line |= {"volume": round(count(1, 60) / 1000 * self.m3, 5), "weight": self.weight(0, 20)}
        elif kind == "crate":
            length, width = self.chance.choice(((120, 80), (120, 100), (count(60, 260), count(60, 200))))
            line |= {"length": self.length(length), "width": self.length(width), "height": self.length(50, 230)}
            line |= {"weight": self.weight(50, 900), "stackable": self.chance.random() < 0.4}
        else:
            side = {"box": (20, 120), "palletised": (15, 60), "parcel": (8, 40)}[kind]
            line |= self.sizes(side, side, side) | {"weight": self.weight(0, 60 if kind == "box" else 15)}
        line["quantity"] = count(1, self.chance.choice((3, 12, 12 if kind == "crate" else 80)))
        line |= {"parcel": True} if kind in ("soft", "parcel") else {}
        line |= {"pallet": self.chance.choice(("P0", "P1"))} if kind == "palletised" else {}
        up = self.chance.sample(SIDES, count(1, 3))
        line |= self.some(up=up, turn=False, stackable=False, max_load=self.weight(0, 300), priority=count(0, 2))
        line |= self.some(floor_only=True) if self.chance.random() < 0.4 else {}
        line |= self.special(line) if kind != "soft" and self.chance.random() < 0.4 else {}
        return line | self.extras(max_layers=count(1, 4), group=self.chance.choice("GH"), mode=self.pin())

    def special(self, line: Entry) -> Entry:
        choice, count = self.chance.choice, self.chance.randint
        nesting = {"stack_code": choice("KL"), "nesting_height": round(line["height"] * choice((0, 0.5)), 5)}
        drum = {"shape": "cylinder", "width": line["length"], "up": [choice(("height", "length"))]}
        stock = {"per_layer": count(2, 8), "layers": count(1, 3)} if "pallet" in line else {}
        marks = self.some(fragile=True, classes=[choice(("3", "food"))])
        marks |= self.extras(load_order=choice(("first", "last")), filler=True, double_stack=False)
        return marks | choice((nesting, drum, stock, {"set": "S", "per_set": count(1, 2)}, {}))

    def carrier(self, name: str) -> Entry:
        prices = [self.rate(35, 45) + 30 * more for more in range(self.chance.choice((2, 12)))]
        bands = [{"up_to": self.weight(200 * n, 200 * n + 100), "price": 40 * n} for n in (1, 4, 20)]
        table = self.chance.choice(({"pallets": prices}, {"weights": bands}))
        limits = self.some(pallet_weight=self.weight(300, 1000), pallet_height=self.length(120, 220))
        return {"id": name, "rates": [table | self.some(postcodes=["LS"])]} | limits | self.some(surcharge=0.1, fee=5)

    def practice(self) -> Entry:
        rules = {"reach": self.length(100), "header": True, "no_heavy_on_light": True, "axles_each_stop": True}
        rules |= {"assumed_strength": self.length(400), "open_lines": 4, "level": round(0.5 * self.cm, 5)}
        rules |= {"pallet_support": 0.8, "pallet_balance": 0.1}
        return (rules if self.chance.random() < 0.4 else self.some(**rules)) | self.some(apart=[["3", "food"]])

    def pin(self) -> str | None:
        return self.chance.choice((*self.ways, None, None))

    def customer(self, name: str, vehicles: list[Entry]) -> Entry:
        entry: Entry = {"id": name, "stop": self.chance.randint(1, 3), "zone": self.chance.choice("ab")}
        if "ltl" in self.ways and self.chance.random() < 0.85:
            breaks = [{"from_weight": self.weight(200, 2000), "per_weight": self.rate(0.05, 0.2, self.kg)}]
            entry["ltl"] = (
                {"per_volume": self.rate(10, 120, self.m3)}
                | self.some(per_weight=self.rate(0.1, 0.5, self.kg), minimum=self.rate(20, 200))
                | self.extras(per_loading_metre=self.rate(40, 200), per_pallet_space=self.rate(20, 90))
                | self.extras(weight_breaks=breaks, stack_height=self.length(240))
            )
        lanes = {vehicle["id"]: self.rate(200, 1500) for vehicle in vehicles if self.chance.random() < 0.7}
        return (
            entry
            | self.some(route=self.chance.choice("NS"), postcode=self.chance.choice(("LS1 1AA", "M2 2BB")))
            | self.some(vehicle_costs=lanes, max_pallet_height=self.length(80, 180))
            | self.extras(mode=self.pin())
        )

    def vehicle(self, name: str) -> Entry:
        size, payload = self.sizes((300, 1360), (180, 250), (180, 280)), self.weight(1500, 24_000)
        length, width, height = size.values()
        axles = {"front_x": round(length * 0.1, 5), "rear_x": round(length * 0.75, 5)}
        axles |= {"front_max": round(payload * 0.45, 5), "rear_max": round(payload * 0.7, 5)}
        door = {"width": round(width - self.length(0, 40), 5), "height": round(height - self.length(0, 40), 5)}
        places = {"strips": 2, "per_strip": max(1, int(length / self.length(125)))}
        arch = {"at": [round(length / 2, 5), 0, 0], "size": [self.length(80), self.length(25), self.length(30)]}
        available = self.chance.randint(1, 3)
        return (
            {"id": name, **size, "cost": self.rate(200, 1500)}
            | ({"available": available} if self.goal == "fill" else self.some(available=available))
            | self.some(payload=payload, door=door, axles=axles)
            | (self.some(places=places) if "crate" in self.goods[:1] or "palletised" in self.goods else {})
            | self.extras(obstacles=[arch])
            | self.some(stop_cost=20, line_load=self.weight(1000, 4000))
            | self.some(balance={"width": 0.05, "above": self.weight(500, 2000)})
            | self.chance.choice(({}, self.some(side_door=True), self.some(open_top={"height": self.length(300)})))
        )

    def pallet(self, name: str, width: int) -> Entry:
        deck = {"id": name, "length": self.length(120), "width": self.length(width), "height": self.length(15)}
        return (
            deck
            | {"weight": self.weight(15, 30), "max_height": self.length(90, 210)}
            | self.some(payload=self.weight(100, 900), overhang=self.length(2))
        )

    def carton(self, name: str) -> Entry:
        limits = sorted({self.weight(1, 30) for _ in range(self.chance.randint(0, 4))} | {self.weight(31, 70)})
        slope = self.chance.choice((0, self.rate(0.1, 0.6, self.kg)))
        tariff = [
            {"up_to": up_to, "base": self.rate(3, 9) + 2 * n, "per_weight": slope} for n, up_to in enumerate(limits)
        ]
        entry = {"id": name, "volume": round(self.chance.randint(40, 160) / 1000 * self.m3, 5), "tariff": tariff}
        if not is_basic(self.seed) and self.chance.random() < 0.6:
            entry |= self.sizes((40, 70), (30, 50), (30, 50))
        return (
            entry
            | self.some(zone=self.chance.choice("ab"))
            | self.extras(tare=self.weight(0, 1), volumetric_divisor=5000)
        )

    def rules(self) -> Entry:
        choice = self.chance.choice
        balance = {"length": choice((0.05, 0.1, 0.2)), "width": choice((0.05, 0.1, 0.2))}
        clearance = {place: self.length(choice((0, 1, 3))) for place in ("pieces", "walls", "roof")}
        return (
            {"unloading": choice(("free", "reachable", "reachable", "zones")), "support": choice((0, 0.6, 0.8, 0.8, 1))}
            | self.some(max_customers=choice((1, 2, 3)), share_only_whole=True, one_mode=True, balance=balance)
            | self.some(pallet_top=choice((0.5, 1)), mixed_pallets=True)
            | self.extras(max_layers=choice((1, 2, 4)), clearance=clearance)
        )
