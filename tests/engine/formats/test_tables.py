import zipfile
from datetime import datetime, time

import numpy as np
import pytest

from suberi.engine import InputError
from suberi.engine.formats import limits
from suberi.engine.formats.tables.reading import Column, read_table
from suberi.engine.formats.tables.units import METRES, MILLIMETRES

COLUMNS = [
    Column("x", ("chainage", "追加距離")),
    Column("z", ("elevation", "標高")),
    Column("name", ("name", "名称"), required=False),
]
CLEAN = "chainage,elevation\n0,12.5\n1234.5,-3\n"
JAPANESE = "名称,追加距離（ｍ）,標高(m)\n測点①,０,１２．５\n表,１２３４．５,－３\n"


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8", columns=COLUMNS, **options):
        path = tmp_path / "地すべり 調査" / "表.csv"
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
        return read_table(path, columns, **options)

    return read


@pytest.fixture
def column(read):
    def column(*cells, head="v"):
        text = "\n".join(f"{n}\t{cell}" for n, cell in enumerate([head, *cells]))
        return read(text, columns=[Column("v", ("v",))])

    return column


def assert_clean(table):
    assert table.numbers("x", METRES) == pytest.approx([0, 1234.5])
    assert table.numbers("z", METRES) == pytest.approx([12.5, -3])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp932"])
def test_japanese_in_each_encoding(read, encoding):
    table = read(JAPANESE, encoding)
    assert_clean(table)
    assert table.texts("name") == ["測点①", "表"]
    assert not table.warnings


@pytest.mark.parametrize("name", ["Forêt", "Höhe 5°", "Müller’s", "éa"])
def test_windows_1252(read, name):
    assert read(f"name,chainage,elevation\n{name},0,1\n", "cp1252").texts("name") == [name]


def test_an_uncertain_code_page_is_warned_of_and_can_be_named(tmp_path):
    path = tmp_path / "t.csv"
    path.write_bytes("name,chainage,elevation\n北1,0,1\n".encode("cp932"))
    assert "t.csv, row 2: the encoding is not certain" in read_table(path, COLUMNS).warnings[0]
    named = read_table(path, COLUMNS, encoding="Shift_JIS")
    assert (named.texts("name"), named.warnings) == (["北1"], [])


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "   "),
        "sep=;\nCHAINAGE ; Elevation\n0;12,5\n1.234,5;−3\n",
        "chainage;elevation;\n0;12,5;\n\n1\xa0234,5;▲3;\n;;\n",
        'Survey, 2024\n\n# by "us\nelevation,chainage\nm,m\n12.5,0\n-3,"1,234.5"\nTotal,1\n',
        "chainage_km,elevation [cm]\n0,1250\n1.2345,-300\n",
        "chainage,elevation\n(mm),(T.P.m)\n0,EL.12.5\n1234500,T.P.-3m\n※ 概略,\n",
        "chainage,Ground,\n,elevation,slope\n0,1250 cm,1\n1.2345e3,-3,1\n",
        "追加距離,標高,標高\n,,品質情報\n0,12.5,8\n1234.5,-3,8\n",
    ],
)
def test_layouts(read, text):
    assert_clean(read(text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("chainage,height\n0,1\n", "row 1: no column is headed “elevation”"),
        ("chainage,elevation,Elevation\n0,1,2\n", "row 1: 2 columns are headed"),
        ("chainage,elevation\n", "no rows of data"),
        ("chainage,elevation\n0,1\n\n5,12,5\n", "row 4: The row has 3 values"),
        ('chainage,elevation\n0,"1\n5,2\n', "row 2: a quotation mark"),
        ('chainage,elevation\n0,"1,234"\n', "row 2, “elevation”: In “1,234”"),
        ("chainage,elevation\n0,1\n1,#DIV/0!\n", "row 3, “elevation”: “#DIV/0!” is not a"),
        ("chainage,elevation\n0,1\n1,inf\n", "row 3.*not a number"),
        ("chainage,elevation\n0,1\n1,5 kPa\n", "row 3.*not a number"),
        ("chainage,elevation\n0,1\n1,(5)\n", "row 3.*not a number"),
        ("chainage,elevation\n0,1\n1,\n", "row 3.*missing"),
        ("chainage,elevation\n0,GL-1\n", "row 2.*not expected"),
        ("chainage,elevation (kPa)\n0,1\n", "the unit “kpa”"),
        (b"\xd0\xcf\x11\xe0 and so on", "old Excel"),
        (JAPANESE.encode() + b"\xeb,1,2", "row 4: the text is not valid UTF-8"),
    ],
)
def test_faults_name_the_file_the_row_and_the_cause(read, text, message):
    with pytest.raises(InputError, match=f"表.csv.*{message}"):
        read(text).numbers("z", METRES, required=True)


@pytest.mark.parametrize(
    ("cells", "values"),
    [
        (["1,234", "2.5"], [1234, 2.5]),
        (["1,234", "2,5"], [1.234, 2.5]),
        (["1.234", "2,5"], [1234, 2.5]),
        (["1.234", "2"], [1.234, 2]),
        (["1,234", "0,500"], [1.234, 0.5]),
        (["n/a", "－", ".5"], [np.nan, np.nan, 0.5]),
    ],
)
def test_the_column_settles_the_decimal_mark(column, cells, values):
    assert column(*cells).numbers("v") == pytest.approx(values, nan_ok=True)


def test_units(column):
    assert column("2", head="v (in)").numbers("v", MILLIMETRES) == pytest.approx([50.8])
    assert column("2", head="V_cm/s²").unit("v") == "cm/s2"


def test_depths_keep_their_sign(column):
    table = column("GL-5.2m", "ＧＬ＋０．３ｍ", "G.L. -520cm", "GL 2", "4", "-0.2", "3", "EL.95")
    depths = table.depths("v", np.full(8, 100.0))
    assert depths == pytest.approx([5.2, -0.3, 5.2, 2, 4, -0.2, 3, 5])
    assert column("-5.2", "-3", head="v (GL m)").depths("v") == pytest.approx([5.2, 3])
    with pytest.raises(InputError, match="Most depths are negative"):
        column("-5.2", "-3").depths("v")


@pytest.mark.parametrize(
    "cell",
    [
        "2024/1/30 24:00",
        "2024-01-31T00:00:00+09:00",
        "２０２４年１月３０日２４時",
        "令和6年1月31日",
        "R6.1.31",
        "31/01/2024",
        "1/31/2024 12:00 AM",
        "31 Jan 2024",
        "Jan 31, 2024",
        "45322",
        "2024013024",
        "202401310000",
    ],
)
def test_times(column, cell):
    assert column(cell).times("v") == [datetime(2024, 1, 31)]


def test_the_order_of_day_and_month_is_never_guessed(column):
    assert column("01/02/2024", "13/02/2024").times("v")[0] == datetime(2024, 2, 1)
    assert column("01/02/2024", "01/13/2024").times("v")[0] == datetime(2024, 1, 2)
    with pytest.raises(InputError, match=r"row 2.*day or the month first"):
        column("01/02/2024").times("v")


@pytest.mark.parametrize("cell", ["2024-02-30", "2024-01-01 24:30", "12", "24/1/1", "soon"])
def test_bad_times(column, cell):
    with pytest.raises(InputError, match="not a date"):
        column(cell).times("v")


def test_offsets_go_on_one_clock(column):
    times = column("2024-03-10T01:00-05:00", "2024-03-10T03:00-04:00").times("v")
    assert times == [datetime(2024, 3, 10, 1), datetime(2024, 3, 10, 2)]


@pytest.mark.parametrize("mac", [False, True])
def test_workbook(tmp_path, mac):
    openpyxl = pytest.importorskip("openpyxl")
    book = openpyxl.Workbook()
    if mac:
        book.epoch = datetime(1904, 1, 1)
    book.active.append(["Read me"])
    sheet = book.create_sheet("断面")
    for row in (
        ["A title"],
        [],
        [None, "追加距離", "標高", "day", "hour", "sum"],
        [None, 0, "12.5", datetime(2024, 1, 31), time(13, 30), "=1+1"],
        [None, 1234.5, -3, "2024/1/31", 24],
    ):
        sheet.append(row)
    book.save(tmp_path / "b.xlsx")
    table = read_table(tmp_path / "b.xlsx", COLUMNS)
    assert_clean(table)
    assert table.times(3, 4) == [datetime(2024, 1, 31, 13, 30), datetime(2024, 2, 1)]
    with pytest.raises(InputError, match=r"b.xlsx \[断面\], row 4.*formula"):
        table.numbers(5)


def test_a_workbook_leaves_out_the_readings_of_kanji(tmp_path):
    parts = {
        "workbook.xml": '<workbook><sheet name="a" r:id="1"/></workbook>',
        "_rels/workbook.xml.rels": '<a><b Id="1" Target="/xl/s.xml"/></a>',
        "sharedStrings.xml": "<sst><si><t>標高</t><rPh><t>ヒョウコウ</t></rPh></si></sst>",
        "s.xml": '<a><row><c t="s"><v>0</v></c></row><row><c><v>7</v></c></row></a>',
    }
    with zipfile.ZipFile(tmp_path / "b.xlsx", "w") as archive:
        for name, text in parts.items():
            archive.writestr(f"xl/{name}", text)
    assert list(read_table(tmp_path / "b.xlsx", COLUMNS[1:2]).numbers("z")) == [7]


@pytest.mark.parametrize(
    ("limit", "message"),
    [("TABLE_BYTES", "larger than"), ("TABLE_ROWS", "1 rows"), ("TABLE_CELLS", "1 cells")],
)
def test_limits(read, monkeypatch, limit, message):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(InputError, match=message):
        read(CLEAN)
