"""Small jobs, and planners that follow a script. A worker process imports this."""

import os
import time

from tests.builders import item, job, load, piece, plan, vehicle

BOX = item("A", quantity=2, weight=500, name="<b>Box</b>")
AXLES = {"front_x": 0, "rear_x": 500, "front_max": 2000, "rear_max": 600}
ORDER = job(BOX, vehicle("T", cost=100, payload=4000, axles=AXLES))
APART = plan(ORDER, load("T", piece(BOX)), load("T", piece(BOX)))
TOGETHER = plan(ORDER, load("T", piece(BOX), piece(BOX, (200, 0, 0))))
COLLIDING = plan(ORDER, load("T"), load("T", piece(BOX), piece(BOX, (50, 0, 0))))


def improve_then_hang(job, seconds, keep, report):
    report(APART)
    time.sleep(0.05)
    report(TOGETHER)
    time.sleep(600)


def find_only_the_dearer(job, seconds, keep, report):
    report(APART)
    return APART


def find_one_then_die(job, seconds, keep, report):
    report(APART)
    os._exit(11)
