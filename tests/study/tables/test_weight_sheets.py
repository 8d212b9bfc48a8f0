"""Weight sheets as naval architects keep them."""

import shutil
from pathlib import Path

import pytest
from openpyxl.styles import Font

from hullopt.study import load_study
from support.command import hullopt
from support.studies import ITEMS, faults_of, study_file, with_items, workbook

SHEETS = Path(__file__).parent / "sheets"
HEAD = "Item,Weight,LCG,VCG\n"
TWO = "battery,180,6,0.4\nstove,85,7,1.6\n"
BOTH = [(180, 6, 0.4), (85, 7, 1.6)]
IN_TONNES = [(2500, 6, 0.2), (1800, 7, 3.5)]
ROWS = [["Item", "Weight", "LCG", "VCG"], ["battery", 180, 6, 0.4], ["stove", 85, 7, 1.6]]


def weights(path):
    return [(item.mass.value, item.x.value, item.z.value) for item in load_study(path).template.load.items]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        *((name, IN_TONNES) for name in ("head-mt.csv", "units-title-t.csv", "format-unit.xlsx")),
        ("head-mg.csv", [(2500, 6, 0.2)]),
        ("merged.xlsx", [(500, 2, 3.6), (300, 2, 3.6)]),
        ("subtotal-named.csv", [(180, 6, 0.4), (20, 6, 0.6), (85, 7, 1.6), (45, 7, 1.6)]),
        *((name, BOTH) for name in ("total-unlabelled.csv", "total-pl.csv", "autosum.xlsx")),
        *((name, BOTH) for name in ("qty.csv", "moments.csv", "group-heads.csv")),
        *((name, [(250, 6, 0.2)]) for name in ("head-kgs.csv", "head-lcg-ap.csv")),
    ],
)
def test_a_sheet_gives_its_weights_and_says_so(tmp_path, name, expected):
    shutil.copy(SHEETS / name, tmp_path)
    assert weights(with_items(tmp_path, name)) == expected
    said = hullopt("check", tmp_path / "study.yaml", "--json").stderr.splitlines()[0]
    assert said.startswith(f"{name}: {len(expected)} item")
    assert said.endswith(f"read, {sum(each[0] for each in expected):,} kg in all")


@pytest.mark.parametrize(
    ("name", "cause"), [("no-as-count.csv", "may or may not multiply"), ("two-visible-sheets.xlsx", "say which")]
)
def test_a_sheet_with_two_meanings_is_refused(tmp_path, name, cause):
    shutil.copy(SHEETS / name, tmp_path)
    assert cause in faults_of(with_items(tmp_path, name))[0].cause


def test_several_sheets_make_one_list(tmp_path):
    shutil.copy(SHEETS / "two-visible-sheets.xlsx", tmp_path / "w.xlsx")
    study = with_items(tmp_path, "[w.xlsx#Outfit, w.xlsx#Machinery, {mass: 1 MT, x: 2, z: 1}]")
    assert [each[0] for each in weights(study)] == [2.5, 1.8, 100, 1000]


@pytest.mark.parametrize(
    "text",
    [
        "Item,No.,Weight,LCG,VCG\nbattery,4,45,6,0.4\nstove,1,85,7,1.6\nTotal,,265,,\n",
        "Item,Qty,Weight,LCG,VCG\nbattery,4,180,6,0.4\nstove,1,85,7,1.6\nTotal,5,265,,\n",
        "Item,Qty,Weight,LCG,Moment,VCG\nbattery,4,45,6,1080,0.4\nstove,1,85,7,595,1.6\n",
        "Item,No. off,Weight each (kg),LCG,VCG\nbattery,4 pcs,45,6,0.4\nstove,,85,7,1.6\n",
        "Item,Qty,Unit,kg/unit,LCG,VCG\nbattery,4,pcs,45,6,0.4\nstove,1,set,85,7,1.6\n",
        "Item,Weight,Unit,LCG,VCG\nbattery,0.18,t,6,0.4\nstove,85,kg,7,1.6\n",
        "Nazwa;Ilość;Masa jedn. [kg];Masa całkowita [kg];Xg [m];Zg [m]\na;4;45;180;6;0,4\nb;1;85;85;7;1,6\n",
        "No.,Item,Weight,LCG,VCG\n1,battery,180,6,0.4\n,GALLEY,,,\n1,stove,85,7,1.6\n",
        "Item,Description,Weight,LCG,VCG\n1.1,battery,180,6,0.4\n2.1,stove,85,7,1.6\n",
        "Item,Weight (t),L.Mom (t.m),V.Mom (t.m)\nbattery,0.18,1.08,0.072\nstove,0.085,0.595,0.136\n",
        "Item,Weight,LCG,VCG,Weight x LCG,Weight x VCG\nbattery,180,6,0.4,1080,72\nstove,85,7,1.6,595,136\n",
        "Item,Weight,Longitudinal,,Vertical,\n,,Arm,Moment,Arm,Moment\n,kg,m,kg m,m,kg m\n"
        "battery,180,6,1080,0.4,72\nstove,85,7,595,1.6,136\n",
        "Item,Weight,Centre of gravity (mm),\n,,LCG,VCG\nbattery,180,6000,400\nstove,85,7000,1600\n",
        'Item,Weight in kg,"LCG fwd of transom, m",KG (m)\n' + TWO,
        '"Weights in tonnes, levers in mm"\n' + HEAD + "battery,0.18,6000,400\nstove,0.085,7000,1600\n",
        HEAD + "battery,0.18,6,0.4\nstove,0.085,7,1.6\nAll weights in MT\n",
        "MT Aurora: an 18 t barge of 40 ft\nDrawn by,LT\nDisplacement (t): 18\n" + HEAD + TWO,
        HEAD + TWO + "Yhteensä,265,,\n",
        "Project:,HB-12,,\n" + HEAD + TWO,
        "Length (ft),40,Weight (t),20\nConverted from weights in lbs\n" + HEAD + TWO,
        "Units:,tonnes,,\n" + HEAD + "battery,0.18,6,0.4\nstove,0.085,7,1.6\n",
        "Lp.;Nazwa elementu;Masa [t];Xg [m];z od dna\n1;2;3;4;5\n1;a;0,18;6;0,4\n2;b;0,085;7;1,6\n",
        "Item Name,Weight,LCG,KG\n-,kg,m,-\n" + TWO,
        "Item,Weight (kg),LCG (m),VCG\n,[kg],m,m\n" + TWO,
        "Part,kg,LCG,VCG (m) ABL\n" + TWO,
        HEAD + "battery,180,6,0.4\nLightship,180,6,0.4\nstove,85,7,1.6\nDeadweight,85,7,1.6\nDisplacement,265,,\n",
        HEAD + TWO + "Outfit,265,6.32,0.78\n",
        HEAD + TWO + "Total,265,13,2\n",
        HEAD + "Everything,265,,\n" + TWO,
        HEAD + "ELECTRICAL,180,,\nbattery,180,6,0.4\nGALLEY,85,,\nstove,85,7,1.6\n,265,,\n",
        HEAD + "battery,180,6,0.4\nCarried forward,180,,\n" + HEAD + "Brought forward,180,,\nstove,85,7,1.6\n",
    ],
)
def test_a_habit_is_read(tmp_path, text):
    assert weights(with_items(tmp_path, "w.csv", text)) == BOTH


@pytest.mark.parametrize(
    ("rows", "kg"),
    [
        ("a,50,2,1\nb,30,4,1\nc,80,9,1\n", 160),
        ("port,50,2,1\nstarboard,50,2,1\nengine,100,3,1\n", 200),
        ("port tank,50,2,1\nstarboard tank,50,2,1\n", 100),
        ("a,50,,\nb,50,,\nc,100,,\n", 200),
        ("a,50,2,1\nb,30,2,1\nc,80,2,1\nTotal,160,,\n", 160),
        ("a,50,2,1\nb,30,2,1\nc,80,2,1\nTotal,80,,\n", 80),
        (TWO + "Total station,8,3,2\nsump pump,4,1,0\nfenders (6 in total),90,6,1\n", 367),
        (TWO + "loose gear,40,,\n", 305),
    ],
)
def test_an_item_is_not_taken_for_a_total(tmp_path, rows, kg):
    assert sum(each[0] for each in weights(with_items(tmp_path, "w.csv", HEAD + rows))) == kg


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (HEAD + TWO + "Total,280,,\n", 4, "this total is 280 kg, but the sum of lines 2 to 3 is 265 kg"),
        (HEAD + TWO + "Total,85,,\n", 4, "this total is 85 kg"),
        (HEAD + TWO + ",300,,\n", 4, "this total is 300 kg"),
        (HEAD + TWO + "Yhteensä,270,,\n", 4, "this total is 270 kg"),
        (HEAD + TWO + "Galley total,150,6,1\n", 4, "this total is 150 kg"),
        (HEAD + TWO + "Masa całkowita,250,6,1\n", 4, "this total is 250 kg"),
        (HEAD + TWO + "Lightship incl. margin,278,6,1\n", 4, "this total is 278 kg"),
        (HEAD + TWO + "Outfit,250,6.32,0.78\n", 4, "this total is 250 kg"),
        (HEAD + TWO + "Total,265,,\nTarget weight,600,,\n", 5, "follows the total"),
        (HEAD + TWO + "of which oven,30,7,1.6\n", 4, "in the row above already"),
        (HEAD + "To be removed,,,\n" + TWO, 2, "list only what is aboard"),
        (HEAD + "4 batteries (each),45,6,0.4\n", 2, "several pieces"),
        ("Item,Weight,Notes\nballast,2.5,tonnes\n", 2, "speaks of tonnes"),
        ("Item,Weight,TCG,Location\nstove,85,1,Stbd\n", 2, "says starboard"),
        (HEAD + TWO + "Note: the stove's weight is in lbs\n", 4, "speaks of lbs"),
        ("X=0 at midships\n" + HEAD + TWO, 1, "from midships"),
        ("Odcięte względem owręża\n" + HEAD + TWO, 1, "owręża"),
        (HEAD + "ELECTRICAL,250,6,1\n" + TWO + "GALLEY,90,5,1\nsink,30,5,1\noven,60,5,1\n", 2, "total is 250 kg"),
        (
            HEAD + "Electrical,250,6.32,0.78\n" + TWO + "Galley,90,5,1\nsink,30,5,1\noven,60,5,1\n",
            5,
            "total or an item",
        ),
        (HEAD + TWO + "Total,265,5,0.78\n", 4, "x = 5 m"),
        ("Item,Weight\na,50\nb,30\nc,80\n", 4, "their total or an item"),
        (HEAD + TWO + "fridge,,,\n", 4, "missing for 'fridge'"),
        (HEAD + "fridge,,7,1\n" + TWO, 2, "mass is missing"),
        ("Item,Qty,Unit mass,Total mass\nbattery,4,45,45\n", 2, "4 × 45 kg is 180 kg"),
        ("Item,Qty,Unit mass\nbattery,a few,45\n", 2, "not a count"),
        ("Item,Weight,LCG,L moment\nbattery,180,6,1800\n", 2, "180 kg at 6 m gives 1,080"),
        ("Item,Weight,LCG,Moment (t m)\nballast,2.5,6,15\n", 2, "the moment is 15,000 kg m"),
        ("Item,Weight,Moment\nbattery,180,1080\n", 1, "names no axis"),
        ("Item,,Weight\nbattery,4,45\n", 1, "has no heading"),
        ("Item,Weight,Margin\nbattery,180,18\n", 1, "unknown column 'Margin'"),
        ("Item,Weight,LCG (m from FP)\nbattery,180,6\n", 1, "measured from FP"),
        ("Item,Weight,LCG (m fwd of midships)\nbattery,180,1\n", 1, "midships"),
        ("Item,Weight,VCG (m above deck)\nbattery,180,1\n", 1, "above deck"),
        ("Item,Weight,LCG (m +aft)\nbattery,180,1\n", 1, "+aft"),
        ("LCG is measured from the bow\n" + HEAD + TWO, 1, "from the bow"),
        ("Weights in tons\n" + HEAD + TWO, 3, "ambiguous"),
        ("Item,Weight (mg)\nballast,2.5\n", 2, "did you mean 'Mg'"),
        (HEAD + TWO + "BALLAST (tonnes),,,\nlead,2,6,0.2\n", 4, "speaks of tonnes"),
        ("Item,Weight\nengine,300\n\n" + HEAD + TWO, 1, "another on line 4"),
    ],
)
def test_a_doubt_is_refused_at_its_line(tmp_path, text, line, cause):
    fault = faults_of(with_items(tmp_path, "w.csv", text))[0]
    assert (fault.line, cause in fault.cause) == (line, True), fault


@pytest.mark.parametrize(
    ("heading", "y"), [("TCG (m, +stbd)", -1.5), ("TCG (m from CL, port +)", 1.5), ("TCG to starboard", -1.5)]
)
def test_y_comes_out_to_port(tmp_path, heading, y):
    (item,) = load_study(with_items(tmp_path, "w.csv", f"Item;Weight;{heading}\na;9;1,5\n")).template.load.items
    assert item.y.value == y


def test_a_cell_may_name_its_side_and_a_tank_may_lie_between_two_wing_tanks(tmp_path):
    text = "Pojemności w litrach\nTank,Volume,x,TCG,z\na,200,5,1 P,0.5\nb,200,5,1 S,0.5\nc,400,5,CL,0.5\n"
    (tmp_path / "tanks.csv").write_text(text, encoding="utf-8")
    tanks = load_study(study_file(tmp_path, (ITEMS, "tanks: tanks.csv"))).template.load.tanks
    assert [(tank.volume.value, tank.y.value) for tank in tanks] == [(0.2, 1), (0.2, -1), (0.4, 0)]


@pytest.mark.parametrize(
    ("number_format", "value", "kg"),
    [
        (r"0.00\ \t", 2.5, 2500),
        ('#,##0 "lbs";-#,##0 "lbs"', 100, 45.359237),
        ("0.0 [$MT]", 2.5, 2500),
        ('0.0," t"', 2500, 2500),
        ('_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)', 180, 180),
        ("[Red][<0]General", 180, 180),
    ],
)
def test_a_cell_is_read_as_its_format_shows_it(tmp_path, number_format, value, kg):
    book = workbook(tmp_path / "w.xlsx", A=[ROWS[0], ["ballast", value, 6, 0.2]])
    book["A"]["B2"].number_format = number_format
    book.save(tmp_path / "w.xlsx")
    assert weights(with_items(tmp_path, "w.xlsx")) == [(kg, 6, 0.2)]


@pytest.mark.parametrize(("cells", "cause"), [("B2:B3", "merged over several rows"), ("C2:D2", "merged across")])
def test_a_merged_figure_with_two_meanings_is_refused(tmp_path, cells, cause):
    book = workbook(tmp_path / "w.xlsx", A=ROWS)
    book["A"].merge_cells(cells)
    book.save(tmp_path / "w.xlsx")
    assert cause in faults_of(with_items(tmp_path, "w.xlsx"))[0].cause


def test_nothing_is_passed_over_in_silence(tmp_path, caplog):
    rows = [[*row, price] for row, price in zip(ROWS, ("Price", 900, 400), strict=True)]
    book = workbook(tmp_path / "w.xlsx", A=[*rows, ["Outfit", "=SUM(B2:B3)"]], Old=ROWS, More=[["engine", 300]])
    book["Old"].sheet_state = "hidden"
    book["A"].row_dimensions[2].hidden = True
    book["A"]["A3"].font = Font(strike=True)
    book.save(tmp_path / "w.xlsx")
    assert weights(with_items(tmp_path, "w.xlsx")) == BOTH
    for words in ("hidden sheet 'Old'", "sheet 'More'", "'Price' is not read", "counted: lines 2, 3", "check: line 4"):
        assert words in caplog.text


def test_a_vast_merged_range_costs_nothing(tmp_path):
    book = workbook(tmp_path / "w.xlsx", A=ROWS)
    book["A"].merged_cells.add("A5:XFD1048576")
    book.save(tmp_path / "w.xlsx")
    assert weights(with_items(tmp_path, "w.xlsx")) == BOTH


def test_a_list_of_tanks_has_the_same_habits(tmp_path, caplog):
    text = "Tank capacities (litres)\nName,Volume,LCG (m from AP)\nWATER,,\nfresh,500,6\ngrey,300,4\nOgółem,800,\n"
    (tmp_path / "tanks.csv").write_text(text, encoding="utf-8")
    tanks = load_study(study_file(tmp_path, (ITEMS, "tanks: tanks.csv"))).template.load.tanks
    assert [(tank.volume.value, tank.x.value) for tank in tanks] == [(0.5, 6), (0.3, 4)]
    assert "2 tanks read, 0.8 m³ in all" in caplog.text


def test_a_sheet_that_was_read_rightly_is_written_as_before(tmp_path):
    """A saved search resumes only if its study still reads the same."""
    study = load_study(with_items(tmp_path, "w.csv", "Lp;Name;Mass [KG];x (MM);z\n1;stove;85,5;7250;30%\n"))
    assert study.written["load"]["items"] == [{"name": "stove", "mass": "85,5 kg", "x": "7250 mm", "z": "30%"}]
