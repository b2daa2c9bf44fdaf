import pickle

from loadplanner.model.cargo import Catalogue
from tests.builders import item, job, vehicle


def test_a_job_goes_to_another_process_whole_and_without_what_it_has_cached():
    made = job(item(), vehicle())
    Catalogue(made).handling_units()
    again = pickle.loads(pickle.dumps(made))
    assert (again, list(made.known_cargo), again.known_cargo) == (made, ["A"], {})
