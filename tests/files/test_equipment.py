import shutil
from pathlib import Path

import pytest

from loadplanner.files.equipment import equipment_path, forget_equipment, keep_equipment, read_equipment, with_kept
from loadplanner.model.errors import InputError
from tests.builders import customer, job, vehicle

ACME = customer("Acme", stop=3, ltl={"per_volume": 40}, vehicle_costs={"T": 650})
TODAY = job(ACME, customer("Once"), vehicle("T", road_limit=20000), vehicle("U"))


def test_a_tariff_is_kept_with_the_vehicles_that_it_prices_and_without_the_facts_of_the_day():
    keep_equipment(TODAY, "customers", {"Acme", "Once"})
    kept = read_equipment()
    assert kept.customers == (customer("Acme", ltl={"per_volume": 40}, vehicle_costs={"T": 650}),)
    assert kept.vehicles == (vehicle("T"),)
    forget_equipment("vehicles", {"T"})
    assert read_equipment().customers[0].vehicle_costs == {}


def test_lane_prices_come_along_only_where_the_job_has_the_vehicle():
    other = with_kept(job(vehicle("V")), "customers", [ACME], TODAY)
    assert other.customers[0].vehicle_costs == {}
    assert with_kept(other, "vehicles", [vehicle("T")], TODAY).customers[0].vehicle_costs == {"T": 650}


def test_a_damaged_file_is_never_overwritten():
    equipment_path().parent.mkdir(parents=True)
    equipment_path().write_text("{ cut off")
    with pytest.raises(InputError):
        keep_equipment(TODAY, "vehicles", {"T"})
    assert equipment_path().read_text() == "{ cut off"


def test_equipment_saved_by_version_1_still_opens():
    equipment_path().parent.mkdir(parents=True)
    shutil.copy(Path(__file__).parent / "samples" / "equipment-1.loadplan", equipment_path())
    assert read_equipment().customer("Acme").vehicle_costs == {"T": 650}
