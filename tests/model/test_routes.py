from dataclasses import replace

from loadplanner.model.routes import routes_of, unrouted_text, with_routes
from tests.builders import customer, item, job, load, piece, plan, vehicle

DAY = job(
    customer("A", 20, route="North"),
    customer("B", 10, route="North"),
    customer("C", 1, route="West"),
    customer("D", 1, route="West"),
    customer("E"),
    customer("F"),
)


def placed(of_job):
    return {each.id: (each.route, each.stop) for each in of_job.customers}


def test_routes_list_their_customers_in_stop_order():
    assert routes_of(DAY) == {None: ["E", "F"], "North": ["B", "A"], "West": ["C", "D"]}
    assert with_routes(DAY, routes_of(DAY)) == DAY


def test_only_a_route_whose_order_changed_is_numbered_anew():
    changed = with_routes(DAY, {None: ["F"], "North": ["B", "E", "A"], "Wales": ["C", "D"]})
    assert placed(changed) == {
        "A": ("North", 3),
        "B": ("North", 1),
        "C": ("Wales", 1),
        "D": ("Wales", 1),
        "E": ("North", 2),
        "F": (None, 1),
    }


def test_sharing_with_no_routes_is_pointed_out_unless_one_tour_is_numbered():
    lines = [item(name, customer=name) for name in "AB"]

    def warning(*customers):
        day = job(*lines, *customers, vehicle())
        return unrouted_text(day, plan(day, load("T", piece(lines[0]), piece(lines[1], (100, 0, 0)))))

    assert "up to 2 customers share a vehicle" in warning(customer("A"), customer("B"))
    assert not warning(customer("A", 2), customer("B", 1))
    assert not warning(*(replace(customer(name), route="North") for name in "AB"))
