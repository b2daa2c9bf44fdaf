"""What users read about a field of the model."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field


@dataclass(frozen=True, eq=False)
class About:
    """A note in a field's annotation, for tables, import, the workbook and the sheets. Its literals are translated.

    `in_orders` is the label among the columns of an order file, where a bare "Weight" would not say of what.
    `note` tells a crew how to handle goods that do not have the default; it may hold {value} or {weight}.
    `choices` names the options of a choice, and `parts` gives a label and a help to each member of a tuple.
    """

    label: str
    help: str = ""
    _: KW_ONLY
    in_orders: str = ""
    note: str = ""
    choices: Mapping[str, str] = field(default_factory=dict)
    parts: Mapping[str, Sequence[str]] = field(default_factory=dict)


CODE = About("Code", "A short name that no other row has.")
