import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
from mip import OptimizationStatus as Status

from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import optimise

FINALISER_IN_A_LOOK_UP = """
import gc
from mip.cbc import ffi
from loadplanner.packing.cbc import new_model
model = new_model()
with ffi._lock:
    del model
    gc.collect()
print("collected")
"""
NOISY = """
import ctypes, sys
from loadplanner.packing.budget import Budget
from loadplanner.packing.cbc import new_model, optimise
from loadplanner.packing.silence import silenced
print("before")
model = new_model()
model.verbose = 1
amounts = [model.add_var(obj=cost) for cost in (3, 5)]
model += amounts[0] + 2 * amounts[1] >= 7
optimise(model, Budget.of_seconds(60), relax=True)
first, second = silenced(), silenced()
first.__enter__(), second.__enter__(), first.__exit__(None, None, None)
ctypes.CDLL("msvcrt" if sys.platform == "win32" else None).puts(b"noise")
second.__exit__(None, None, None)
print("after")
"""


def output_of(script):
    return subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=120).stdout.split()


def test_a_model_can_be_collected_while_cffi_looks_up_a_function():
    assert output_of(FINALISER_IN_A_LOOK_UP) == ["collected"]


def test_cbc_prints_nothing_even_from_overlapping_threads_and_python_still_can():
    assert output_of(NOISY) == ["before", "after"]


@pytest.mark.parametrize(
    ("said", "meant"),
    [
        (Status.INFEASIBLE, Status.NO_SOLUTION_FOUND),
        (Status.INT_INFEASIBLE, Status.NO_SOLUTION_FOUND),
        (Status.OPTIMAL, Status.FEASIBLE),
    ],
)
def test_a_proof_counts_only_if_it_came_before_the_time_ran_out(said, meant):
    late = SimpleNamespace(optimize=lambda max_seconds, relax: time.sleep(max_seconds * 1.5) or said)
    prompt = SimpleNamespace(optimize=lambda max_seconds, relax: said)
    assert optimise(late, Budget.of_seconds(0)) == meant
    assert optimise(prompt, Budget.of_seconds(600)) == said
