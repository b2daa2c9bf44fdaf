from dataclasses import replace

from PySide6.QtCore import QPoint, Qt

from tests.builders import built, cm, item, job, load, pallet, piece, plan, vehicle

SHIFT, ALT = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.AltModifier


def card(bench):
    dock = bench.editor.dock
    return dock.viewport().mapTo(bench, dock.visualRect(dock.model().index(0)).center())


def test_a_piece_snaps_to_its_neighbour_in_one_undo_step(either):
    either.drag(either.at(250, 50, 180), either.at(155, 53, 180))
    assert either.corners("TALL") == [cm(0, 0, 0), cm(100, 0, 0)]
    assert either.document.selection == {1}
    either.document.undo_stack.undo()
    assert either.document.plan == either.start


def test_alt_places_freely(bench):
    bench.drag(bench.at(250, 50, 180), bench.at(157, 50, 180), ALT)
    assert cm(103) < bench.corners("TALL")[1][0] < cm(111)


def test_a_box_dragged_into_another_is_red_with_the_reason_and_stays_flagged(either):
    end, previews = either.at(100, 50, 180), []
    either.document.previewed.connect(previews.append)
    either.carry(either.at(250, 50, 180), end)
    assert not either.editor.scene.ghost.sound
    assert "overlaps piece 1 (TALL)" in either.editor.drag.bubble.text()
    assert previews[-1].pieces[1].at[0] < cm(100)
    assert either.document.plan == either.start
    either.let_go(end)
    assert (either.rules, previews[-1]) == ({"overlap"}, None)
    either.key(Qt.Key.Key_Escape)
    shades = [either.colour(either.at(25, 30, 180) + QPoint(step, 0)) for step in range(4)]
    assert any(shade.red() > 2 * shade.green() for shade in shades)


def test_a_sound_ghost_is_green_and_escape_puts_it_back(either):
    end = either.at(250, 190, 180)
    either.carry(either.at(250, 50, 180), end)
    shade = either.colour(either.at(230, 170, 180))
    assert shade.green() > shade.red() + 40
    either.key(Qt.Key.Key_Escape)
    either.let_go(end)
    assert (either.document.undo_stack.count(), either.editor.scene.hand) == (0, None)


def test_a_piece_lands_on_what_is_below_it(either):
    either.drag(either.at(450, 50, 200), either.at(652, 50, 200))
    assert either.corners("CUBE")[1] == cm(600, 0, 40)


def test_a_stack_comes_along_with_its_lowest_piece(bench):
    bench.view = bench.editor.solid_view
    bench.drag(bench.at(450, 0, 50), bench.at(450, 140, 50))
    assert bench.corners("CUBE") == [cm(400, 140, 0), cm(400, 140, 100)]


def test_shift_lets_the_stack_settle(bench):
    bench.view = bench.editor.solid_view
    bench.drag(bench.at(450, 0, 50), bench.at(450, 140, 50), SHIFT)
    assert bench.corners("CUBE") == [cm(400, 0, 0), cm(400, 140, 0)]


def test_r_turns_the_piece_in_the_hand(either):
    end = either.at(650, 60, 40)
    either.carry(either.at(680, 40, 40), end)
    either.key(Qt.Key.Key_R)
    either.let_go(end)
    assert (either.pieces[-1].size, either.document.undo_stack.count()) == (cm(80, 160, 40), 1)


def test_the_side_view_moves_a_piece_up_onto_another(bench):
    bench.editor.views.side.trigger()
    bench.drag(bench.at(680, 0, 20), bench.at(480, 0, 222))
    assert bench.corners("PLANK") == [cm(400, 0, 200)]


def test_a_piece_is_dragged_to_the_dock(either):
    either.drag(either.at(680, 40, 40), either.middle(either.editor.dock))
    assert [lot.item for lot in either.document.plan.left] == ["CUBE", "PLANK"]


def test_a_piece_is_dragged_from_the_dock(either):
    either.drag(card(either), either.at(748, 188, 0))
    assert (either.corners("CUBE")[-1], either.document.plan.left[0].quantity) == (cm(700, 140, 0), 2)
    assert not either.rules


def test_a_double_click_on_the_dock_loads_one_piece(bench):
    bench.double_click(card(bench))
    assert (len(bench.corners("CUBE")), bench.rules) == (3, set())


def test_a_drop_outside_is_handed_to_the_window(either):
    either.editor.dropped_outside.connect(lambda _: either.editor.send_to_load(1))
    either.drag(either.at(680, 40, 40), either.middle(either.panel))
    assert (either.document.shown, either.corners("PLANK")) == (1, [(0, 0, 0)])


def test_a_line_dragged_from_the_dock_to_a_tab_goes_whole(bench):
    bench.editor.dropped_outside.connect(lambda _: bench.editor.send_to_load(1))
    bench.drag(card(bench), bench.middle(bench.panel))
    assert (len(bench.document.plan.loads[1].pieces), bench.document.plan.left) == (3, ())


def test_a_locked_piece_is_not_dragged_and_the_editor_says_why(either):
    either.click(either.at(680, 40, 40))
    either.key(Qt.Key.Key_L)
    either.drag(either.at(680, 40, 40), either.at(680, 180, 40))
    assert either.corners("PLANK") == [cm(600, 0, 0)]
    assert "locked" in either.editor.drag.bubble.text()


def test_a_new_plan_ends_the_drag(bench):
    end = bench.at(680, 180, 40)
    bench.carry(bench.at(680, 40, 40), end)
    emptied = plan(bench.document.job, load("T"))
    bench.document.set_state(bench.document.job, emptied)
    bench.let_go(end)
    assert bench.document.plan is emptied


def test_a_pallet_moves_whole_from_place_to_place_and_opens_on_a_double_click(either):
    box, deck = item("BOX", (60, 80, 50), 2, pallet="EUR"), pallet()
    truck = vehicle("T", (780, 240, 240), places={"strips": 2, "per_strip": 6})
    stack, of_job, opened = built("P1", deck, piece(box), piece(box, (60, 0, 0))), job(box, deck, truck), []
    either.document.reset(of_job, plan(of_job, load(truck, piece(stack, size=(120, 80, 65))), pallets=[stack]))
    either.editor.pallet_opened.connect(opened.append)
    either.double_click(either.at(30, 40, 65))
    either.drag(either.at(30, 40, 65), either.at(330, 150, 65))
    assert (either.pieces, opened) == ((replace(piece(stack, size=(120, 80, 65)), at=cm(265, 140, 0)),), ["P1"])


def test_a_card_that_the_vehicle_cannot_take_says_why_and_can_still_go_to_a_tab(bench):
    locked = replace(bench.start.loads[0], locked=True)
    bench.document.apply("Lock", replace(bench.start, loads=(locked,)))
    before, arrived = bench.document.plan, []
    bench.editor.dropped_outside.connect(lambda _: arrived.extend(bench.editor.dock_lots()))
    bench.carry(card(bench), bench.at(700, 190, 0))
    assert "locked" in bench.editor.drag.bubble.text()
    bench.key(Qt.Key.Key_R)
    bench.let_go(bench.middle(bench.panel))
    assert (arrived, bench.document.plan) == ([before.left[0]], before)


def test_the_verdict_on_a_large_hand_catches_up_with_the_cursor(qtbot, bench):
    tile, post = item("TILE", (20, 20, 20), 80), item("POST", (100, 240, 240))
    order = job(tile, post, vehicle("T", (800, 240, 240)))
    tiles = [piece(tile, (x, y, 0)) for x in range(0, 160, 20) for y in range(0, 200, 20)]
    bench.document.reset(order, plan(order, load("T", *tiles, piece(post, (600, 0, 0)))))
    bench.document.select(range(80))
    bench.carry(bench.at(70, 90, 20), bench.at(650, 90, 20))
    assert bench.editor.scene.ghost.figures.boxes.low[:, 0].min() > cm(500)
    qtbot.waitUntil(lambda: not bench.editor.scene.ghost.sound)
    assert "overlaps" in bench.editor.drag.bubble.text()
    bench.key(Qt.Key.Key_Escape)
    bench.let_go(bench.at(650, 90, 20))
