import dataclasses
import re
import typing
from pathlib import Path

from loadplanner.files.jobfile import parse_job
from loadplanner.model.job import Job
from loadplanner.model.plan import Plan
from loadplanner.model.record import fields_of
from loadplanner.rules.check import check

PAGE = (Path(__file__).parents[2] / "docs" / "file-format.md").read_text("utf-8")


def keys_of(hint):
    if dataclasses.is_dataclass(hint) and isinstance(hint, type):
        return {key for field in fields_of(hint) for key in (field.name, *keys_of(field.hint))}
    return {key for inner in typing.get_args(hint) for key in keys_of(inner)}


def test_every_key_is_documented():
    assert {key for key in keys_of(Job) | keys_of(Plan) if f"`{key}`" not in PAGE} == set()


def test_the_examples_make_a_valid_plan():
    job, plan = re.findall(r"```json\n(.*?)```", PAGE, re.DOTALL)
    assert check(*parse_job(f"{job.rstrip().removesuffix('}')}, {plan}}}", "example")) == []
