"""The labels, help and handling notes of the fields, in the user's language."""

import dataclasses
import functools
import typing
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from loadplanner.model.about import About
from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.record import fields_of
from loadplanner.model.wording import unit_symbol, weight_text

if TYPE_CHECKING:
    # It brings numpy, which an import does without.
    from loadplanner.model.cargo import Cargo


def describe(kind: type, path: Sequence[str | int]) -> tuple[str, str]:
    """The label and the help of the value at this path, such as ("door", "width") in a vehicle."""
    about = about_of(kind, path)
    return tr(about.label), about.help and tr(about.help)


def order_label(name: str) -> str:
    """What a field of an order line is called among the columns of an order file."""
    about = about_of(Item, (name,))
    return tr(about.in_orders or about.label)


def choice_text(choice: str) -> str:
    names = _choices(Job)
    return tr(names[choice]) if choice in names else unit_symbol(choice)


def handling_notes(job: Job, cargo: "Cargo") -> list[str]:
    """What a crew must keep to if it has to depart from the plan, as short sentences."""
    goods = cargo if cargo.item is None else job.item_by_id[cargo.item]
    notes = []
    for field in fields_of(Item):
        value: Any = getattr(goods, field.name, field.default)
        if not field.about or not field.about.note or value in (field.default, frozenset()):
            continue
        if field.name != "max_load":
            shown = ", ".join(sorted(value)) if isinstance(value, tuple | frozenset) else value
            notes.append(tr(field.about.note, value=shown))
        elif cargo.stackable:
            notes.append(tr(field.about.note, weight=weight_text(value, job.units)))
    return notes


def about_of(kind: type, path: Sequence[str | int]) -> About:
    """A field that says nothing of itself goes by its own name."""
    about: About | None = None
    hint: Any = kind
    for step in path:
        if typing.get_origin(hint) is tuple and dataclasses.is_dataclass(typing.get_args(hint)[0]):
            hint = typing.get_args(hint)[0]
        if isinstance(hint, type) and dataclasses.is_dataclass(hint):
            about, hint = next((field.about, field.hint) for field in fields_of(hint) if field.name == step)
        elif about and str(step) in about.parts:
            about = About(*about.parts[str(step)])
    return about or About(" ".join(map(str, path)).replace("_", " ").capitalize())


@functools.cache
def _choices(hint: Any) -> dict[str, str]:
    """The name of every option of a choice, anywhere within this type."""
    if not (isinstance(hint, type) and dataclasses.is_dataclass(hint)):
        return _choices(typing.get_args(hint)[0]) if typing.get_origin(hint) is tuple else {}
    names: dict[str, str] = {}
    for field in fields_of(hint):
        names |= {**(field.about.choices if field.about else {}), **_choices(field.hint)}
    return names
