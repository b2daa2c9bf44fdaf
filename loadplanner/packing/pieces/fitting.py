"""Whether the rules let one more piece stand at a place, and how far a load is off balance."""

from loadplanner.packing.kernel import lean
from loadplanner.packing.pieces.layout import BORNE, KIND, LAYERS, X0, X1, Y0, Y1, Z0, Z1, Array, Goods, Loads


@lean
def contact(goods: Goods, upper: Array, lower: Array) -> float:
    """The area on which one box, or a space, rests on another."""
    rules = goods.rules[0]
    if not 0 <= upper[Z0] - lower[Z1] <= rules["level"]:
        return 0.0
    along = min(upper[X1], lower[X1]) - max(upper[X0], lower[X0]) - rules["gap"]
    across = min(upper[Y1], lower[Y1]) - max(upper[Y0], lower[Y0]) - rules["gap"]
    return float(along * across) if along > 0 and across > 0 else 0.0


@lean
def welcomes(goods: Goods, loads: Loads, load: int, kind: int) -> bool:
    """By price, payload, room and company."""
    totals, own, rules = loads.totals[load], goods.kinds[kind], goods.rules[0]
    body, boxes = goods.types[totals["type"]], loads.boxes[load]
    if totals["volume"] + own["volume"] > body["volume"] or totals["weight"] + own["weight"] > body["payload"]:
        return False
    if totals["boxes"] + 1 >= len(boxes) or goods.prices[totals["type"], kind] > totals["price"]:
        return False
    others = 0
    for row in range(totals["boxes"] if rules["exclusive"] else 0):
        other = goods.kinds[int(boxes[row, KIND])]
        if not goods.shares[own["company"], other["company"]]:
            return False
        new = other["customer"] != own["customer"] and rules["most_customers"] <= totals["boxes"]
        for earlier in range(row if new else 0):
            new = new and goods.kinds[int(boxes[earlier, KIND])]["customer"] != other["customer"]
        others += new
    return bool(others < rules["most_customers"])


@lean
def stands(goods: Goods, loads: Loads, load: int, kind: int) -> bool:
    """For the box in the load's first free row. Reach is judged only against what it stands on."""
    rules, own, count = goods.rules[0], goods.kinds[kind], loads.totals[load]["boxes"]
    body, boxes = goods.types[loads.totals[load]["type"]], loads.boxes[load]
    box, carried = boxes[count], 0.0
    if box[Z1] > body["header"] and 2 * (box[X1] - rules["gap"]) - box[X0] > body["length"]:
        return False
    for row in range(count if rules["grounded"] else 0):
        other, its = boxes[row], int(boxes[row, KIND])
        if _bars_unloading(goods, box, other, kind, its):
            return False
        area = contact(goods, box, other)
        if area > 0:
            far = own["by_hand"] and other[X1] > box[X1] + body["reach"]
            if far or not goods.rests[kind, its] or other[LAYERS] < 2:
                return False
            carried += area
        elif rules["careful"] and contact(goods, other, box) > 0:
            return False
    base = (box[X1] - box[X0] - rules["gap"]) * (box[Y1] - box[Y0] - rules["gap"])
    if rules["grounded"] and box[Z0] > 0 and carried < rules["share"] * base * (1 - 1e-15):
        return False
    return not rules["careful"] or pass_down(goods, loads, load, count, own["weight"], False)


@lean
def _bars_unloading(goods: Goods, box: Array, other: Array, kind: int, its: int) -> bool:
    rules, own, theirs = goods.rules[0], goods.kinds[kind], goods.kinds[its]
    deep, near = (box, other) if own["customer"] < theirs["customer"] else (other, box)
    if rules["zones"] and own["customer"] != theirs["customer"]:
        return bool(deep[X1] > near[X0])
    if not rules["reachable"] or own["stop"] == theirs["stop"] or deep[Y1] <= near[Y0] or near[Y1] <= deep[Y0]:
        return False
    if deep[X0] >= near[X1]:
        return bool(deep[Z0] < near[Z1] and near[Z0] < deep[Z1])
    return bool(near[X0] < deep[X1] and deep[Z0] >= near[Z1])


@lean
def pass_down(goods: Goods, loads: Loads, load: int, top: int, weight: float, keep: bool) -> bool:
    """Whether the boxes under the one in row `top` bear that much more. A box comes after all that carry it."""
    boxes, passed = loads.boxes[load], loads.passed
    for row in range(top):
        passed[row] = 0.0
    passed[top] = weight
    for upper in range(top, -1, -1):
        if passed[upper] == 0:
            continue
        if upper < top and keep:
            boxes[upper, BORNE] += passed[upper]
        elif upper < top and boxes[upper, BORNE] + passed[upper] > goods.kinds[int(boxes[upper, KIND])]["bears"]:
            return False
        whole = 0.0
        for lower in range(upper if boxes[upper, Z0] > 0 else 0):
            whole += contact(goods, boxes[upper], boxes[lower])
        for lower in range(upper if whole > 0 else 0):
            passed[lower] += passed[upper] * contact(goods, boxes[upper], boxes[lower]) / whole
    return True


@lean
def strain_of(goods: Goods, loads: Loads, load: int) -> float:
    """How far the centre of gravity must move to meet the worst limit on any leg, in lengths of the vehicle."""
    totals, boxes = loads.totals[load], loads.boxes[load]
    body, worst, gone = goods.types[totals["type"]], 0.0, -1
    while body["limits"]:
        weight, along, across, following = 0.0, 0.0, 0.0, 2**60
        for row in range(totals["boxes"]):
            own = goods.kinds[int(boxes[row, KIND])]
            if own["stop"] > gone:
                weight, following = weight + own["weight"], min(following, own["stop"])
                along += own["weight"] * (boxes[row, X0] + boxes[row, X1] - goods.rules[0]["gap"]) / 2
                across += own["weight"] * (boxes[row, Y0] + boxes[row, Y1] - goods.rules[0]["gap"]) / 2
        if weight == 0:
            break
        for row in range(body["limits"]):
            limit = goods.limits[totals["type"], row]
            if (gone < 0 or limit["each_leg"]) and limit["gate"] * weight >= limit["threshold"]:
                moment = across if limit["axis"] else along
                excess = limit["per_weight"] * weight + limit["per_moment"] * moment - limit["most"]
                worst = max(worst, excess / (abs(limit["per_moment"]) * weight * body["length"] + 1e-300) - 1e-12)
        gone = following
    return min(worst, 1.0)
