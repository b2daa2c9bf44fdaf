"""Compiles the kernels of the carton search."""

from fractions import Fraction

import numpy as np

from loadplanner.model.cartons import Band, Carton
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.packing.budget import Budget
from loadplanner.packing.cartons.annealing import Annealer
from loadplanner.packing.cartons.flat import FlatTables
from loadplanner.packing.cartons.greedy import first_packing
from loadplanner.packing.cartons.parcels import parcels_of
from loadplanner.packing.cartons.pricing import Pricer
from loadplanner.packing.cartons.shortest_path import Sequence
from loadplanner.packing.cartons.splits import compiled_split


def warm_up() -> None:
    item = Item("piece", weight=1, volume=1, quantity=3, parcel=True)
    parcels = parcels_of(Job(items=(item,), cartons=(Carton("box", 2, (Band(2, Fraction(1)),)),)), [item])
    packing = first_packing(parcels)
    Annealer(parcels, 0).cooled(packing, 1, 0.01, Budget.of_steps(1))
    Pricer(parcels).offers(np.full(1, 1000.0), np.full(1, 3, np.int64), 0.0, np.random.default_rng(0))
    compiled_split(parcels)
    Sequence.of(FlatTables(parcels), packing)
