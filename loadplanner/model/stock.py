"""Stock pallets: `layers` layers of `per_layer` upright cases, as they stand in the warehouse."""

from loadplanner.model.items import Item
from loadplanner.model.job import Job
from loadplanner.model.language import tr
from loadplanner.model.wording import count_text, length_text, weight_text


def stock_count(item: Item) -> int | None:
    """The cases on one stock pallet, or None for a line that has none."""
    return item.per_layer * item.layers if item.pallet and item.size and item.per_layer and item.layers else None


def stock_fault(job: Job, item: Item) -> str | None:
    """Why the line's stock pallet cannot stand on its deck, as far as its figures alone show."""
    count, deck = stock_count(item), job.pallet_by_id.get(item.pallet or "")
    if not (count and deck and item.size and item.per_layer and item.layers):
        return None
    (length, width, height), units = item.size, job.units
    room = deck.length + 2 * deck.overhang, deck.width + 2 * deck.overhang
    if item.per_layer > _reachable(room[0], length, width) * _reachable(room[1], length, width) // (length * width):
        return tr(
            "{count} cases of {item} do not fit on one layer of {pallet}.",
            count=count_text(item.per_layer),
            item=item.article,
            pallet=deck.id,
        )
    if deck.max_height and (excess := deck.height + item.layers * height - deck.max_height) > 0:
        amount = length_text(excess, units)
        return tr(
            "The stock pallet of {item} is {amount} too high for {pallet}.",
            item=item.article,
            amount=amount,
            pallet=deck.id,
        )
    if deck.payload is not None and (excess := count * item.weight - deck.payload) > 0:
        amount = weight_text(excess, units)
        return tr(
            "The stock pallet of {item} is {amount} too heavy for {pallet}.",
            item=item.article,
            amount=amount,
            pallet=deck.id,
        )
    return None


def must_go_whole(job: Job, item: Item) -> bool:
    """Whether the stock pallet can surely be built under the job's rules, and goes into each of its vehicles."""
    count, deck = stock_count(item), job.pallet_by_id.get(item.pallet or "")
    if not (count and deck and item.size and item.per_layer and item.layers) or stock_fault(job, item):
        return False
    (length, width, height), rules = item.size, job.rules
    tall, heavy = deck.height + item.layers * height, deck.weight + count * item.weight
    bears = item.bears(rules.assumed_strength)
    piles = item.stackable and not item.floor_only and item.layers <= (item.max_layers or item.layers)
    stands = item.layers == 1 or (piles and (bears is None or (item.layers - 1) * item.weight <= bears))
    room = deck.length + 2 * deck.overhang, deck.width + 2 * deck.overhang
    fits = item.per_layer <= _in_two_blocks(room, length, width, item.turn)
    carried = all(
        tall
        <= min(
            vehicle.usable_height - rules.clearance.roof, (vehicle.limiting_door or vehicle.open_top or vehicle).height
        )
        and (vehicle.weight_limit is None or heavy <= vehicle.weight_limit)
        for vehicle in job.vehicles
    )
    allowed = tall <= (job.customer(item.customer).max_pallet_height or tall)
    return "height" in item.up and stands and fits and carried and allowed


def _reachable(side: int, length: int, width: int) -> int:
    """The most of a side that cases in a row can cover. No layer covers more than two such sides enclose."""
    long, short = max(length, width), min(length, width)
    if side // long > 1000:
        return side
    return max(side - (side - count * long) % short for count in range(side // long + 1))


def _in_two_blocks(room: tuple[int, int], length: int, width: int, turn: bool) -> int:
    """The most cases in a block that lies lengthwise beside one that lies crosswise."""
    if not turn:
        return (room[0] // length) * (room[1] // width)
    return max(
        rows * (across // second) + ((along - rows * first) // second) * (across // first)
        for along, across in (room, room[::-1])
        for first, second in ((length, width), (width, length))
        for rows in range(min(along // first, 1000) + 1)
    )
