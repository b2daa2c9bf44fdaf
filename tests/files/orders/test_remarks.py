import pytest

from loadplanner.files.orders.remarks import read_remark, telling
from loadplanner.model.quantities import KG
from tests.files.order_files import asked, read, said

HEADER, A, B = "Item|Qty|Size (cm)", "AX-1|4|60x40x30", "BX-2|2|60x40x10"


@pytest.mark.parametrize(
    ("settings", "texts"),
    [
        (
            "no-stack",
            "Do not stack; NON-STACKABLE; No stacking!; Cannot be stacked; Stacking prohibited; Stackable: no; "
            "Top load only; Nothing on top; "
            "Stacking is not allowed; Nicht stapeln; Die Ware darf nicht gestapelt werden; Stapeln verboten; "
            "Ne pas gerber; Non gerbable; Gerbage interdit; No apilar; Prohibido remontar; Não empilhar; "
            "Não empilhável; 禁止堆叠; 请勿重压; 不可堆码",
        ),
        (
            "no-double-stack",
            "Do not double stack; Pallets must not be stacked; Kein Doppelstock; Pas de double gerbage",
        ),
        ("fragile", "FRAGILE; Vorsicht zerbrechlich; Frágil; 易碎品; Case No 3 fragile"),
        ("fragile no-stack", "Fragile do not stack; Fragile - ne pas gerber; 易碎，勿压"),
        ("no-stack upright", "Do not stack or tilt; Nicht stapeln, nicht kippen"),
        ("upright", "This side up; Keep upright; Ne pas coucher; No volcar; Não tombar; 请勿倒置"),
        ("on-edge", "GLASS - never flat; load on edge; hochkant; sur chant; de canto"),
        (
            "load-last",
            "Load last, at door; Zuletzt laden; À charger en dernier; Cargar al final; Carregar por último; 最后装",
        ),
        ("load-first", "Load first; Zuerst verladen; Charger en premier; Cargar primero; Carregar primeiro; 先装"),
        (
            "away-from-food",
            "Keep away from foodstuffs; Do not load with food; Von Lebensmitteln fernhalten; "
            "Tenir à l'écart des denrées alimentaires; Mantener alejado de alimentos; Manter longe de alimentos; "
            "远离食品",
        ),
        ("food", "FOODSTUFF; Lebensmittel"),
        (
            "max-layers",
            "Max 3 high; max. 3 layers; Do not stack more than 3 high; 3-fach stapelbar; Gerbable sur 3 niveaux; "
            "Apilar máximo 3; 限堆三层; max 2 on top",
        ),
        ("max-load", "Max 50 kg on top; Auflast max. 50 kg; Do not stack over 50 kg"),
        ("unclear", "Stack max 2 m"),
        (
            "",
            "Stackable; Not fragile; Non-food; Non hazardous; Team lift; Stacking chair; Flat pack; "
            "Item No. 12 stackable; Call first; Invoice no 5",
        ),
    ],
)
def test_a_remark_is_understood_in_any_words(settings, texts):
    found = {text: sorted({each.setting for each in read_remark(text)}) for text in texts.split("; ")}
    assert found == dict.fromkeys(found, settings.split())
    assert not settings or telling(found) == list(found)
    assert settings != "max-layers" or {read_remark(text)[0].figure for text in found} == {3}


def test_a_remark_that_protects_the_goods_is_applied_aloud_and_can_be_undone():
    table = f"{HEADER}|Anything\n{A}|Max 50 kg on top\n{B}|never flat"
    first, second = read(table).accepted().items
    assert (first.max_load, second.up) == (50 * KG, ("length", "width"))
    assert "Rows: 2. Answer: Apply." in said(read(table), "warning")
    assert read(table, answers={"remark-max-load": "ignore"}).accepted().items[0].max_load is None


def test_a_wish_waits_for_its_click():
    table = f"{HEADER}|Remarks\n{A}|Load last\n{B}"
    assert read(table).accepted().items[0].load_order is None
    assert [item.load_order for item in read(table, answers={"remark-load-last": "apply"}).job.items] == ["last", None]


def stackable(table, **answers):
    return [
        item.stackable
        for item in read(table, answers={"note-no-stack": answers["to"]} if answers else {}).accepted().items
    ]


@pytest.mark.parametrize(
    "note",
    [
        "DO NOT STACK",
        "Achtung: Ware nicht stapelbar!",
        "Toutes les caisses sont non gerbables",
        "Stackable:|No",
        "所有货物禁止堆叠",
    ],
)
def test_a_title_or_footnote_holds_for_every_line(note):
    assert stackable(f"{note}\n{HEADER}\n{A}\n{B}") == stackable(f"{HEADER}\n{A}\n{B}\n\n{note}") == [False, False]
    assert stackable(f"{HEADER}\n{A}\n{B}\n{note}", to="ignore") == [True, True]


def test_a_note_that_names_a_line_holds_for_that_line():
    assert stackable(f"{HEADER}\n{A}\n{B}\nNote: BX-2 must not be stacked") == [True, False]


@pytest.mark.parametrize(
    "note",
    ["Cases 3 to 5: do not stack", "* not stackable", "Do not stack, except AX-1", "The big ones are not stackable"],
)
def test_a_note_that_may_not_mean_every_line_is_asked_about(note):
    assert asked(read(f"{HEADER}\n{A}\n{B}\n{note}")) == ["note-no-stack"]


def test_a_note_between_the_lines_may_head_a_section_or_follow_its_line():
    assert stackable(f"{HEADER}\n{A}\nNon-stackable goods\n{B}") == [True, False]
    assert asked(read(f"{HEADER}\n{A}\nDo not stack\n{B}")) == ["note-no-stack"]
    assert stackable(f"{HEADER}\n{A}\nDo not stack\n{B}", to="above") == [False, True]


def test_the_boxes_of_one_product_are_offered_as_a_set():
    table = "Item|Description|Qty|Size (cm)\nA|Bed box 1/2|4|60x40x30\nB|Bed box 2/2|4|60x40x30\nC|Pipe 1/2|4|60x40x30"
    assert [item.set for item in read(table, answers={"sets": "apply"}).accepted().items] == ["Bed", "Bed", None]
