import json
import shutil
from dataclasses import replace
from pathlib import Path

from loadplanner.cli import main
from loadplanner.files.equipment import (
    equipment_path,
    keep_equipment,
    keep_routes,
    read_equipment,
    with_known_customers,
)
from loadplanner.files.jobfile import read_job_file
from loadplanner.files.orders.master import load_master
from loadplanner.files.site import new_site, read_site_file, store_site, stored_site, with_site, write_site_file
from loadplanner.model.carriers import Carrier
from loadplanner.model.job import Job, Rules
from loadplanner.model.quantities import METRIC
from tests.builders import customer, item, job, pallet, record, vehicle

SAMPLES = Path(__file__).parent / "samples"
NETWORK = record(Carrier, id="Network", rates=[{"postcodes": ["LS"], "pallets": [40, 70]}], surcharge=0.095)
NEW_RULES = new_site(METRIC).rules
SITE = replace(
    job(vehicle("Own", cost=300, available=2), vehicle("Hired", cost=450), pallet(max_height=160), NETWORK),
    rules=replace(NEW_RULES, mixed_pallets=True, max_customers=6),
)
MASTER = job(item("100", (40, 30, 20), weight=9, pallet="EUR"), pallet())
ORDER = replace(job(item(customer="Acme", pallet="EUR"), customer("Acme"), pallet()), rules=NEW_RULES)


def test_a_new_job_starts_with_the_fleet_the_carriers_the_pallets_and_the_rules():
    store_site(SITE)
    assert replace(with_site(ORDER, stored_site()), items=(), customers=()) == SITE


def test_a_file_with_its_own_vehicles_or_rules_keeps_to_them():
    own = replace(ORDER, vehicles=(vehicle("40HC"),), rules=Rules(unloading="free"))
    assert with_site(own, SITE) == own


def test_the_number_of_a_vehicle_is_kept_with_it():
    keep_equipment(job(vehicle(available=1)), "vehicles", {"T"})
    assert read_equipment().vehicle_by_id["T"].available == 1


def test_equipment_of_version_1_is_no_site_and_stays_whole_when_one_is_set_up():
    equipment_path().parent.mkdir(parents=True)
    shutil.copy(SAMPLES / "equipment-1.loadplan", equipment_path())
    before = read_equipment()
    assert stored_site() is None
    store_site(SITE)
    store_site(stored_site())
    assert (read_equipment().customers, read_equipment().vehicles[0]) == (before.customers, before.vehicles[0])
    assert stored_site().vehicles == SITE.vehicles


def test_a_saved_site_file_gives_a_colleague_the_site_and_the_articles(tmp_path):
    write_site_file(tmp_path / "site.loadplan", SITE, MASTER)
    assert read_site_file(tmp_path / "site.loadplan") == read_site_file(SAMPLES / "site-2.loadplan")
    store_site(read_site_file(SAMPLES / "site-2.loadplan"))
    assert (stored_site(), load_master().items) == (SITE, MASTER.items)


def test_remembered_routes_fill_in_only_an_order_that_has_none():
    keep_routes(job(customer("A", 2, route="North"), customer("B", 1, route="North")))
    keep_equipment(job(customer("A", 7, route="West", ltl={"minimum": 30})), "customers", {"A"})

    def places(*customers):
        return [(each.route, each.stop) for each in with_known_customers(job(*customers), read_equipment()).customers]

    assert places(customer("A"), customer("B")) == [("North", 2), ("North", 1)]
    assert places(customer("A", 1, route="South"), customer("B")) == [("South", 1), (None, 1)]


def test_the_command_line_takes_a_site_only_when_it_is_given(tmp_path):
    orders, out = tmp_path / "orders.csv", tmp_path / "job.loadplan"
    orders.write_text("Item,Quantity,Length (cm),Width (cm),Height (cm)\n100,5,40,30,20\n", "utf-8")
    store_site(SITE)
    assert main(["import", str(orders), "--out", str(out)]) == 0
    assert read_job_file(out)[0].vehicles == ()
    orders.write_text("Item,Quantity\n100,5\n", "utf-8")
    assert main(["import", str(orders), "--out", str(out), "--site", str(SAMPLES / "site-2.loadplan")]) == 0
    made = read_job_file(out)[0]
    assert (made.vehicles, made.carriers, made.pallets) == (SITE.vehicles, SITE.carriers, SITE.pallets)
    assert (made.rules.max_customers, made.items[0].size) == (6, MASTER.items[0].size)


def test_a_plain_job_file_as_a_site_changes_only_the_rules_that_it_states(tmp_path):
    written = {"format": "loadplanner", "version": 1, "units": {"length": "cm"}, "rules": {"max_customers": 3}}
    (tmp_path / "site.json").write_text(json.dumps(written), "utf-8")
    assert read_site_file(tmp_path / "site.json") == Job(rules=replace(NEW_RULES, max_customers=3))
