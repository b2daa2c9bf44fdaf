"""A quicker `dataclasses.replace` for order lines, of which a long list changes tens of thousands."""

from typing import Any

from loadplanner.model.items import Item


def changed(item: Item, **fields: Any) -> Item:
    copy = object.__new__(Item)
    object.__setattr__(copy, "extra", fields.pop("extra", item.extra))
    vars(copy).update(vars(item), **fields)
    return copy
