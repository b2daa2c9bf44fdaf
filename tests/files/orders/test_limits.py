"""Limits, hazards and special goods reach their keys, or are asked about."""

import pytest

from loadplanner.model.quantities import CM, KG, POUND
from tests.files.order_files import asked, read, said

LINE = "Item|Qty|Size (cm)|Weight each (kg)|{}\nA|4|60x40x30|12|{}"


def item(headings, cells, **corrections):
    return read(LINE.format(headings, cells), **corrections).accepted().items[0]


@pytest.mark.parametrize(
    ("field", "cell", "value", "headings"),
    [
        (
            "max_load",
            "300",
            300 * KG,
            "max_stack_load_kg; Max stack (kg); Weight capacity (kg); Stapellast kg; Max. Stapelgewicht (kg); "
            "Tragfähigkeit [kg]; Charge max. gerbage (kg); Gerbage max (kg); Peso máx. apilable (kg); "
            "Empilhamento máximo (kg); 堆码极限(kg); 最大承重（公斤）; maxWeightOnTop kg",
        ),
        ("max_load", "300", 300 * POUND, "Stack limit (lb); Max layers lbs"),
        ("max_load", "0.3", 300 * KG, "Crush limit (t); Belastbar bis (t)"),
        ("max_load", "30 kg", 30 * KG, "Stack limit; Stapelfaktor"),
        (
            "max_layers",
            "3",
            3,
            "Max stack; Layer limit; Max tiers; Max stackability; Max per pile; Max. Lagen; Maximale Lagenanzahl; "
            "Stapelfaktor; Niveaux max; Nb max de couches; Gerbage max; Niveles máx.; Máx. alturas; Apilado máximo; "
            "Camadas máx; Limite de empilhamento; 最大堆码层数; 限高层数",
        ),
        ("max_layers", "1", 1, "Max stackability"),
        ("max_layers", "1+2", 3, "Max stack"),
        ("max_layers", "3 high", 3, "Max stack"),
        ("max_layers", "2", 3, "Max. on top; Max pieces on top"),
        (
            "max_layers",
            "100",
            3,
            "Max stack height (cm); Max. Stapelhöhe (cm); Hauteur max de gerbage (cm); 最大堆叠高度(cm)",
        ),
        ("stackable", "Do not stack", False, "Stackable"),
        ("stackable", "no", False, "Double stack; Doppelstock; Stapelbarkeit; Gerbage"),
        ("fragile", "yes", True, "Fragile; Zerbrechlich; Frágil; 易碎; 是否易碎"),
        ("up", "yes", ("height",), "This way up; Diese Seite oben; Haut/Bas; Este lado hacia arriba; 此面朝上"),
        (
            "stack_code",
            "K1",
            "K1",
            "Stack code; Stackability code; Stapelgruppe; Code gerbage; Código de apilado; 堆叠代码",
        ),
        (
            "nesting_height",
            "12",
            12 * CM,
            "Nesting height (cm); Eintauchtiefe (cm); Hauteur d'emboîtement (cm); Altura de encaje (cm); 嵌套高度(cm)",
        ),
        ("set", "DINING", "DINING", "Set; Kit ID; Garnitur; Ensemble; Juego; Conjunto; 套装"),
        ("per_set", "4", 4, "Qty per set; Menge je Satz; Qté par ensemble; Piezas por juego; 每套数量"),
        ("stack_code", "yes", "A", "Stack with same item only; Sortenrein stapeln; Gerbable sur lui-même"),
        ("filler", "yes", True, "Filler; Füllware; Relleno; 填充货"),
        ("load_order", "x", "last", "Load last; Zuletzt laden; Charger en dernier; Carregar por último"),
        ("load_order", "first", "first", "Load order"),
        (
            "per_layer",
            "8",
            8,
            "Cases per layer; TI; Cartons/layer; Kartons pro Lage; Colis par couche; Cajas por capa; Lastro; "
            "Caixas por camada; 每层箱数",
        ),
        (
            "layers",
            "5",
            5,
            "Layers per pallet; HI; Lagen je Palette; Couches par palette; Capas por palé; Camadas por palete; "
            "每托层数",
        ),
        ("layers", "8 x 5", 5, "Ti x Hi"),
        ("location", "D01-01", "D01-01", "Pick location; Bin; Lagerplatz; Emplacement; Ubicación; Localização; 库位"),
        (
            "order",
            "S1",
            "S1",
            "Order No; PO; P.O. Number; Sales order; Auftragsnummer; N° de commande; Nº pedido; 订单号",
        ),
        ("remark", "Team lift", "Team lift", "Remarks; Bemerkung; Remarques; Observaciones; Obs.; 备注"),
        (
            "classes",
            "6,1",
            ("6.1",),
            "IMDG class; Hazard class; DG Class; ADR; Gefahrgutklasse; Classe de danger; Clase de peligro; "
            "Classe de risco; 危险品类别; Class",
        ),
        ("classes", "Class 3 (6.1), PG II", ("3", "6.1"), "IMO"),
        ("classes", "1.4S", ("1.4",), "ADR class"),
        ("classes", "UN1263, 3", ("3",), "Dangerous goods"),
        ("classes", "yes", ("food",), "Food; Lebensmittel"),
    ],
)
def test_a_column_reaches_its_key_in_any_words(field, cell, value, headings):
    readings = {heading: read(LINE.format(heading, cell)) for heading in headings.split("; ")}
    assert {
        heading: said(each) or getattr(each.job.items[0], field) for heading, each in readings.items()
    } == dict.fromkeys(readings, value)


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Stackability", "1"), ("Stackable", "3"), ("Gerbabilité", "2"), ("Apilabilidad", "2"), ("可堆叠", "2")],
)
def test_a_figure_for_stacking_is_asked_about(heading, cell):
    assert asked(read(LINE.format(heading, cell))) == ["column"]
    assert item(heading, cell, roles={4: "max_layers"}).max_layers == int(cell)
    assert item(heading, cell, roles={4: "layers_on_top"}).max_layers == int(cell) + 1


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Stack limit", "300"),
        ("Max stapelhoogte", "3"),
        ("Impilabile max", "2"),
        ("Layers", "3"),
        ("Stapeldruk (kg)", "300"),
        ("Draagkracht (kg)", "300"),
        ("Capacity (kg)", "200"),
        ("Max load (kg/m2)", "200"),
        ("Temperature", "2-8"),
        ("Flash point", "23"),
        ("Class", "3"),
        ("Nested height (cm)", "8"),
    ],
)
def test_a_column_that_looks_like_a_limit_or_hazard_is_a_question(heading, cell):
    assert asked(read(LINE.format(heading, cell))) == ["column"]
    assert item(heading, cell, roles={4: "ignore"}).columns == {heading: cell}


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("Max stock", "300"), ("Freight class", "85"), ("Colour", "red"), ("Order date", "2026-01-05")],
)
def test_any_other_column_travels_with_its_line_and_is_listed(heading, cell):
    reading = read(LINE.format(heading, cell))
    assert reading.accepted().items[0].columns == {heading: cell}
    assert heading in said(reading, "note")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [("UN No", "1263"), ("N° ONU", "UN 1263"), ("Gefahrgut", "ja"), ("Misc", "UN1263"), ("UN", "1263")],
)
def test_dangerous_goods_with_no_class_are_asked_about(heading, cell):
    assert asked(read(LINE.format(heading, cell))) == ["unclassed"]
    assert item(heading, cell, answers={"unclassed": "accept"}).classes == ()


def test_a_column_of_classes_switches_segregation_on():
    table = "Item|Description|Qty|Size (cm)|IMDG|Remarks\nA|Poison|1|60x40x30|6.1\nB|Sugar, food grade|1|60x40x30\n"
    job = read(
        table + "C|Paint|1|60x40x30|3\nD|Bleach|1|60x40x30|5.1\nE|Soap|1|60x40x30||Keep away from food"
    ).accepted()
    apart = {frozenset(pair) for pair in job.rules.apart}
    assert {frozenset(("6.1", "food")), frozenset(("3", "5.1")), frozenset((*job.items[4].classes, "food"))} <= apart
    assert job.items[1].classes == ("food",)
    assert read(LINE.format("IMDG", "")).accepted().rules.apart == ()


@pytest.mark.parametrize(
    ("table", "size", "up"),
    [
        ("L (cm)|W (cm)|H (cm)|Ø (cm)\nA|1|||88|58", (58, 58, 88), ("height",)),
        ("L (cm)|W (cm)|H (cm)|Ø (cm)\nA|1|58|58|88|58", (58, 58, 88), ("height",)),
        ("L (cm)|W (cm)|H (cm)|Durchmesser (cm)\nA|1|500|||16", (16, 16, 500), ("length", "width")),
        ("L (cm)|W (cm)|H (cm)|OD (cm)\nA|1|500|0|0|16", (16, 16, 500), ("length", "width")),
        ("Size (cm)|Shape\nA|1|500x16x16|Pipe", (16, 16, 500), ("length", "width")),
        ("Size (cm)|Forme\nA|1|58x58x88|cylindrique", (58, 58, 88), ("height",)),
        ("Size (cm)\nA|1|Ø58 x 88", (58, 58, 88), ("height",)),
        ("尺寸(cm)\nA|1|88*Φ58", (58, 58, 88), ("height",)),
    ],
)
def test_round_goods_are_cylinders_that_stand_or_lie_as_they_are_measured(table, size, up):
    (found,) = read(f"Item|Qty|{table}").accepted().items
    assert (found.shape, found.size, found.up) == ("cylinder", tuple(side * CM for side in size), up)


def test_round_goods_in_a_larger_crate_are_a_box():
    assert read("Item|Qty|L (cm)|W (cm)|H (cm)|Ø (cm)\nA|1|70|60|90|58").accepted().items[0].shape == "box"


def test_goods_that_nest_get_a_stack_code():
    assert item("Nested height (cm)", "8", roles={4: "nesting_step"}).nesting_height == 22 * CM
    assert item("Nesting height (cm)", "8").stack_code == "A"


@pytest.mark.parametrize("name", ["EUR", "Euro", "EPAL", "Europalette", "eur1", "1200x800", "欧标"])
def test_a_pallet_type_is_known_by_its_trade_names(name):
    assert item("Pallet type", name).pallet == "EUR1"


def test_an_unknown_pallet_type_is_not_dropped_in_silence():
    assert '"Blue" is not known' in said(read(LINE.format("Pallet type", "Blue")), "warning")
    assert item("Pallet type", "Blue", answers={"pallet-blue": "EUR2"}).pallet == "EUR2"


def test_a_built_pallet_is_not_put_on_another():
    assert read("Item|Qty|Size (cm)|Pallet type\nA|4|120x80x145|EUR").accepted().items[0].pallet is None


def test_not_stackable_is_said_of_the_pallet_where_its_cases_stand_in_layers():
    eggs = item("Pallet type|Layers per pallet|Stackable", "EUR|6|N")
    assert (eggs.stackable, eggs.double_stack) == (True, False)
    assert not item("Pallet type|Stackable", "EUR|N").stackable
    assert item("Pallet type|Stackable", "EUR|N", answers={"unstackable-cases": "pallet"}).stackable
    assert not item("Pallet type|Remarks", "EUR|Do not double stack").double_stack
    assert not item("Pallet type|Pallet stackable", "EUR|N").double_stack


def test_two_stock_pallet_figures_give_the_third_and_three_must_agree():
    assert item("Cases per layer|Cases per pallet", "8|40").layers == 5
    assert item("TI|HI|Cases per pallet", "8|5|48").layers is None
    assert item("TI|HI|Cases per pallet", "8|5|48", answers={"stock-pallets": "layers"}).layers == 5


def test_the_hazard_of_an_article_holds_for_the_carton_that_it_shares():
    table = "Item|Pcs|Ctns|Size (cm)|IMDG|Fragile\nA|20|2|60x40x30|3\nB|10|||8|yes"
    (carton,) = read(table).accepted().items
    assert (carton.classes, carton.fragile) == (("3", "8"), True)
