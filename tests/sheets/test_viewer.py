from dataclasses import replace

import pytest

from loadplanner.cli import main
from loadplanner.files.opening import save
from loadplanner.model.errors import InputError
from loadplanner.model.plan import Plan
from loadplanner.model.steps import loading_steps
from loadplanner.sheets.viewer import write_viewer
from tests.builders import item, job, load, piece, plan, vehicle
from tests.sheets.browser import CHROMIUM, chromium
from tests.sheets.pages import walls

MARKUP = '</script><img src=x> <b>$title</b> & "x" <!--'
DOTS = "document.getElementById('picture').toDataURL()"
# How many dots have a hue: what is loaded already is grey.
COLOURED = """{
    const canvas = document.getElementById('picture');
    const dots = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data;
    return dots.filter((red, at) => at % 4 == 0 && red > 100 && Math.abs(red - dots[at + 2]) > 40).length;
}"""


@pytest.fixture(scope="module")
def tab(tmp_path_factory):
    if not CHROMIUM:
        pytest.skip("needs Chromium")
    with chromium(tmp_path_factory.mktemp("profile")) as opened:
        yield opened


def shown(tab, path, orders, made, size=(1366, 768), touch=False):
    write_viewer(path / "plan.html", orders, made)
    tab.open(path / "plan.html", *size, touch)


def assert_quiet(tab):
    """No fault in the script, and no request but for the file itself."""
    assert tab.reported("Runtime.exceptionThrown") == []
    assert [each for each in tab.reported("Log.entryAdded") if each["entry"]["level"] == "error"] == []
    assert [each["request"]["url"][:5] for each in tab.reported("Network.requestWillBeSent")] == ["file:"]


@pytest.mark.parametrize("size", [(768, 1024), (1024, 768)])
def test_2000_pieces_are_turned_and_stepped_through_by_finger_on_a_tablet(tab, tmp_path, size):
    orders, made = walls((25, 8, 10), (48, 30, 26))
    shown(tab, tmp_path, orders, made, size, touch=True)
    assert (tmp_path / "plan.html").stat().st_size < 120_000
    assert tab.value("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]") == list(size)
    assert "2,000 × A" in tab.text("goods")
    whole = tab.value(COLOURED)
    for _ in range(2):
        tab.touch([tab.middle("next")])
    assert tab.text("step") == f"Step 2 of {len(loading_steps(made.loads[0].pieces))}"
    assert "80 × A" in tab.text("goods")
    assert 2000 < (wall := tab.value(COLOURED)) != whole
    x, y = tab.middle("picture")
    tab.touch([(x - 40, y), (x + 40, y)], [(x - 60, y), (x + 60, y)], [(x - 80, y), (x + 80, y)])
    assert tab.value(COLOURED) > 1.5 * wall
    before = tab.value(DOTS)
    tab.touch([(x, y)], [(x + 50, y)], [(x + 100, y + 20)])
    assert tab.value(DOTS) != before
    assert_quiet(tab)


def test_the_nearer_piece_is_the_one_that_shows_from_either_end(tab, tmp_path):
    far, near = item("F", (300, 240, 240), name="Front"), item("D", (240, 240, 240), name="Drum", shape="cylinder")
    orders = job(far, near, vehicle())
    shown(tab, tmp_path, orders, plan(orders, load("T", piece(far), piece(near, (300, 0, 0)))))
    (x, y), seen = tab.middle("picture"), []
    # From the corner to the door, and then half way round.
    for across in (-95, 450):
        tab.mouse((100, y), (100 + across / 2, y), (100 + across, y - 60))
        tab.value(0)
        tab.mouse((x, y))
        seen.append(tab.text("chosen"))
    assert seen == ["D: D · Drum", "F: F · Front"]


def test_users_text_stays_text_and_a_broken_rule_is_shown(tab, tmp_path):
    orders, made = walls(name=MARKUP)
    heaped = replace(made.loads[0], pieces=made.loads[0].pieces[::-1], number=MARKUP)
    shown(tab, tmp_path, replace(orders, name=MARKUP), replace(made, loads=(heaped,)))
    assert tab.value("[document.title, document.querySelector('h1').textContent]") == [MARKUP, MARKUP]
    assert MARKUP in tab.text("goods")
    assert MARKUP in tab.text("loads")
    assert tab.value("document.querySelectorAll('img').length") == 0
    assert "DO NOT LOAD AS SHOWN" in tab.text("warning")
    assert_quiet(tab)


def test_the_command_writes_it_under_the_files_name_and_without_prices(qapp, tmp_path):
    orders, made = walls()
    orders = replace(orders, name="", vehicles=(vehicle("T", (1200, 240, 260), cost=98765),))
    save(tmp_path / "week 52.loadplan", orders, made)
    assert main(["print", str(tmp_path / "week 52.loadplan"), "--out", str(tmp_path / "plan.html")]) == 0
    page = (tmp_path / "plan.html").read_text("utf-8")
    assert "<h1>week 52</h1>" in page
    assert "98765" not in page.replace(",", "")


def test_a_plan_with_no_vehicle_is_refused(tmp_path):
    with pytest.raises(InputError, match="has none"):
        write_viewer(tmp_path / "plan.html", job(), Plan())
