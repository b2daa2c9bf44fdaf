"""The headings of what is neither a size, a weight, a count nor a name: rules, special goods and the delivery."""

from itertools import pairwise

from loadplanner.files.cells.values import measure_of_unit
from loadplanner.files.orders.headings import SIDE_TERMS, Heading
from loadplanner.files.orders.roles import Claim
from loadplanner.model.quantities import Measure

_RULES = ("floor_only", "upright", "tip", "turn", "up", "priority", "stop", "load_last", "load_first", "load_order")
_OPPOSITES = {"turn": "no_turn", "tip": "upright", "stackable": "not_stackable", "double_stack": "no_double_stack"}


def other_claim(heading: Heading) -> Claim | None:
    return _stock_pallet(heading) or _stacking(heading) or _rule(heading) or _goods(heading) or _clerical(heading)


def _measures(heading: Heading) -> set[Measure | None]:
    named = {Measure.WEIGHT} if heading.has("weight") else {Measure.LENGTH} if heading.has("height") else set()
    return {measure_of_unit(unit) for unit in heading.units} or set(named)


def _is_per(heading: Heading, term: str) -> bool:
    return ("per", term) in pairwise(heading.terms)


def _stock_pallet(heading: Heading) -> Claim | None:
    if _measures(heading) or heading.has("other", "stackable", "max_layers"):
        return None
    if heading.has("ti_hi"):
        return Claim("ti_hi")
    if heading.has("per_layer") or (_is_per(heading, "layer") and not heading.has("pallet")):
        return Claim("per_layer")
    if heading.has("layers") or (heading.has("layer") and heading.has("pallet") and not heading.has("package")):
        return None if heading.has("max") and not heading.per else Claim("layers")
    return Claim("per_layer", 1) if heading.has("layer") and heading.has("package") and not heading.has("max") else None


def _stacking(heading: Heading) -> Claim | None:
    """The unit goes before the words: a "stack limit" in pounds is a weight, and one in inches a height."""
    measures, limit = _measures(heading), heading.has("max")
    if heading.has("stack_code"):
        return Claim("stack_code")
    if not heading.has("max_load", "max_layers", "stackable", "on_top") and not (limit and heading.has("layer")):
        return None
    if measures == {Measure.WEIGHT} or (heading.has("max_load") and not measures):
        return Claim("max_load", not heading.has("max_load"))
    if measures == {Measure.LENGTH}:
        return Claim("pile_height") if heading.units and not heading.has("max_load") else None
    if measures:
        return None
    if heading.has("same") and not heading.has("max", "max_layers"):
        return Claim("own_kind")
    if heading.has("on_top"):
        return Claim("layers_on_top") if heading.has("max", "max_layers", "count", "quantity", "many") else None
    if heading.has("max_layers", "max", "layer", "count"):
        return Claim("max_layers")
    role = "double_stack" if heading.has("pallet", "pallet_top") else "stackable"
    return Claim(_OPPOSITES[role] if heading.has("not") else role)


def _rule(heading: Heading) -> Claim | None:
    role = next((term for term in _RULES if heading.has(term)), None)
    if role is None or (role in ("turn", "up", "stop") and heading.has(*SIDE_TERMS)):
        return None
    if role == "stop" and (heading.has("name") or heading.is_aside):
        return None
    return Claim(_OPPOSITES.get(role, role) if heading.has("not") else role)


def _goods(heading: Heading) -> Claim | None:
    if heading.has("nesting_height"):
        return Claim("nesting_height") if _measures(heading) or heading.has("depth") else None
    if _measures(heading) or heading.has("other", "not"):
        return None
    if heading.has("un_number"):
        return Claim("un_number")
    if heading.has("hazard") and not heading.has("name", "group", "quantity", "remark"):
        return Claim("classes", not heading.has("class"))
    if _is_per(heading, "set"):
        return Claim("per_set")
    if set(heading.terms) - {"id", "name", "number"} == {"set"}:
        return Claim("set")
    roles = {"fragile": "fragile", "food": "food", "shape": "shape", "top_up": "filler"}
    role = next((role for term, role in roles.items() if heading.has(term)), None)
    return Claim(role) if role and not heading.has("name", "quantity", "id") else None


def _clerical(heading: Heading) -> Claim | None:
    if _measures(heading) or heading.has("other", "max", "min"):
        return None
    if heading.has("date"):
        return Claim("date", not heading.has("delivery")) if not heading.has("order") and not heading.unknown else None
    # "N° de commande" has the words of a count.
    if heading.terms == ("count", "customer"):
        return Claim("customer_number")
    if heading.has("quantity", "many", "total", "from", "package", "pallet") and not heading.has("remark"):
        return None
    if heading.has("location") and heading.has("delivery", "customer"):
        return Claim("address", 1)
    for role in ("remark", "postcode", "town", "address", "location", "route", "destination"):
        if heading.has(role):
            return Claim(role, heading.has("id", "number") and role == "destination")
    if heading.has("order") and not heading.has("type", "item", "name"):
        return Claim("order", heading.has("customer"))
    return Claim("order", 2) if heading.terms == ("delivery", "number") else None
