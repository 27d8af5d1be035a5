"""Rain as JMA and 水文水質データベース give it."""

from contextlib import suppress
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest

from garble import garbled
from suberi.engine import InputError
from suberi.engine.formats import limits
from suberi.engine.formats.rain import LongSteps, Quality, read_rainfall
from suberi.engine.formats.tables import open_sheets

FAULTS = Path(__file__).parents[2] / "faults"
TITLE = "ダウンロードした時刻：2024/09/25 10:00:00||"
STATION = "|水系名,甲川|河川名,乙川|観測所名,丙|観測所記号,1|#|"
HOURS = "".join(f",{hour}時," for hour in range(1, 25))


def marked(value):
    return f"{TITLE},甲|年月日時,降水量(mm)|2024/9/21 1:00,5|2024/9/21 2:00,{value}"


def graded(value, quality):
    return (
        f"{TITLE},甲,甲,甲,甲|年月日時{',降水量(mm)' * 4}|,,現象なし情報,品質情報,均質番号|"
        f"2024/9/21 1:00,5,0,8,1|2024/9/21 2:00,{value},0,{quality},1"
    )


def month(value, flag, title="時刻雨量月表検索結果"):
    return f"{title}{STATION}{HOURS}|2024/09/21,5, ,{value},{flag}" + ",0.0, " * 22


def listed(value, flag):
    return (
        f"リアルタイムダム諸量一覧表{STATION}#年月日,時刻,流域平均雨量,流域平均雨量属性,貯水率,貯水率属性|"
        f"#属性 $:欠測|2024/09/21,01:00,5, ,0.0,-|2024/09/21,02:00,{value},{flag},89.7, "
    )


def own(value, flag):
    return f"日時,雨量,フラグ|2024/9/21 1:00,5,|2024/9/21 2:00,{value},{flag}"


@pytest.fixture
def read(tmp_path):
    def gauges(content, **options):
        path = tmp_path / "rain.dat"
        is_text = isinstance(content, str)
        path.write_bytes(content.replace("|", "\r\n").encode("cp932") if is_text else content)
        return read_rainfall(open_sheets(path, None, None), datetime(2000, 1, 1), **options)

    return gauges


@pytest.mark.parametrize(
    ("text", "rain", "quality"),
    [
        (marked("--"), 0, Quality.SOUND),
        (marked("-- )"), 0, Quality.NEARLY_WHOLE),
        (marked("３０．５）"), 30.5, Quality.NEARLY_WHOLE),
        (marked("30 ]"), 30, Quality.INCOMPLETE),
        (graded(30, 8), 30, Quality.SOUND),
        (graded(30, 5), 30, Quality.NEARLY_WHOLE),
        (graded(0, 4), 0, Quality.INCOMPLETE),
        (month(30, " "), 30, Quality.SOUND),
        (month(30, "*"), 30, Quality.PROVISIONAL),
        (listed(30, " "), 30, Quality.SOUND),
        (own("30 )", ""), 30, Quality.NEARLY_WHOLE),
    ],
)
def test_a_value_that_can_be_used_keeps_its_mark(read, text, rain, quality):
    record = read(text).records[None]
    assert record.origin == datetime(2024, 9, 21) and list(record.hours[:3]) == [0, 1, 2]
    assert list(record.rain[:2]) == [5, rain] and list(record.quality[:2]) == [0, quality]
    assert [quality.note in note for note in record.warnings] == [True] * bool(quality)


@pytest.mark.parametrize(
    "text",
    [
        *map(marked, ("///", "×", "#", "", "0 #", "]")),
        *(graded(value, quality) for value in ("", 0) for quality in (2, 1, 0)),
        *(
            form(value, flag)
            for form in (month, listed, own)
            for value, flag in [(0, "$"), (0, "#"), (0, "-"), (-9999, "$"), ("", ""), ("閉局", "")]
        ),
        graded(0, 1).partition(",甲|")[2],
    ],
)
def test_a_missing_hour_never_passes_for_a_dry_one(read, text):
    with pytest.raises(InputError, match=r"2024-09-21 02:00\): The rain is missing"):
        read(text)
    record = read(text, long_steps=LongSteps.DRY).records[None]
    assert (record.rain[1], record.quality[1]) == (0, Quality.MISSING)
    assert "02:00): missing rain is taken as none" in record.warnings[0]


@pytest.mark.parametrize(
    "text",
    [
        f"{TITLE},石川,石川|,甲,乙|年月日時,降水量(mm),降水量(mm)|2024年9月21日1時,1,3|2024年9月21日2時,2,4",
        f"{TITLE},,,,甲,甲,乙|年,月,日,時,気温(℃),降水量(mm),降水量(mm)|2024,9,21,1,9,1,3|2024,9,21,2,9,2,4",
        f"{TITLE},甲,甲,甲,乙|,{'降水量の合計(mm),' * 4}|,,平年値(mm),平年値(mm),|,,,品質情報,|"
        "2024年9月21日,1,9,0,3|2024年9月22日,2,9,0,4",
        "".join(
            f"{TITLE},甲,乙|年月日時,降水量(mm),降水量(mm)|2024/9/21 {n}:00,{n},{n + 2}|"
            for n in (1, 2)
        ),
        "日時,甲,乙|2024/9/21 1:00,1,3|2024/9/21 2:00,2,4",
    ],
    ids=["prefectures", "parts and temperature", "days and normals", "joined", "by hand"],
)
def test_gauges_by_their_names(read, text):
    for asked, field in (("gauges", "gauge"), ("section_ids", "section_id")):
        found = read(text, **{asked: ["甲", "乙", "丁"]})
        assert found.field == field and not found.warnings
        assert {k: list(r.rain) for k, r in found.records.items()} == {"甲": [1, 2], "乙": [3, 4]}
        assert found.records["甲"].origin == datetime(2024, 9, 21)


def test_a_fault_of_one_gauge_is_not_anothers(read):
    text = f"{TITLE},甲,乙|年月日時,降水量(mm),降水量(mm)|2024/9/21 1:00,1,///|2024/9/21 2:00,2,4"
    assert list(read(text, gauges=["甲"]).records) == ["甲"]
    found = read(text, gauges=["甲", "乙"], long_steps=LongSteps.DRY).records
    assert not found["甲"].warnings and "(乙, 2024-09-21 01:00)" in found["乙"].warnings[0]


def test_a_years_table_of_days(read):
    days = "".join(f",{day}日," for day in range(1, 32))
    text = f"日雨量年表検索結果{STATION}{days}|2024年|2月{',1, ' * 29}|3月{',2, ' * 31}"
    record = read(text).records[None]
    assert record.origin == datetime(2024, 2, 1) and list(record.rain) == [1] * 29 + [2] * 31
    assert set(np.diff(record.hours)) == {24}


def test_months_joined_end_to_end(read):
    record = read(month(1, "") + "|" + month(2, "").replace("09/21", "09/22")).records[None]
    assert len(record.rain) == 48 and list(record.rain[[1, 25]]) == [1, 2]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (month(1, "", "時刻水位月表検索結果"), "時刻水位月表検索結果”, which is not rain"),
        (month(1, "?"), "The flag “\\?” is not known"),
        (month(1, "")[:-12], "23:00\\): The rain is missing"),
        (month(1, "") + ",1,,2", "more values than headings"),
        (month(1, "") + "|2024/09/23" + ",1," * 24, "gap of 25 h"),
        (month(-9999, ""), "negative"),
        (marked("1,5"), "more values than headings"),
        (graded(1, 7), "The flag “7” is not known"),
        ((FAULTS / "jma-two-gauges.csv").read_bytes(), "has the gauges 甲, 乙"),
    ],
)
def test_faults_are_named(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_the_limit_on_rows_holds_for_the_hours_of_a_month(read, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_ROWS", 20)
    with pytest.raises(InputError, match="more than 20 rows"):
        read(month(1, ""))


@pytest.mark.parametrize("name", ["jma-marks.csv", "jma-two-gauges.csv", "mlit-hourly.dat"])
def test_other_encodings_and_separators_give_the_same(read, name):
    def rain(data):
        found = read(data, section_ids=["乙"]).records
        return [(r.origin, list(r.rain), list(r.quality)) for r in found.values()]

    clean = (FAULTS / name).read_bytes()
    text = clean.decode("cp932")
    quoted = "\n".join('"' + line.replace(",", '","') + '"' for line in text.splitlines())
    for copy in (text.replace(",", "\t"), text.replace("\r", ",,\r\n\r"), quoted):
        assert rain(copy.encode("utf-8-sig")) == rain(copy.encode("utf-16")) == rain(clean)


@pytest.mark.parametrize("text", [marked("3 )"), graded(3, 5), month(3, "*"), listed(3, "$")])
def test_a_garbled_download_gives_a_sound_record_or_a_message(read, text):
    for data in garbled(text.replace("|", "\n").encode(), seed=16, count=150):
        with suppress(InputError):
            for record in read(data, long_steps=LongSteps.DRY).records.values():
                assert (np.diff(record.hours) > 0).all() and (record.rain >= 0).all()
                assert len(record.hours) - 1 == len(record.rain) == len(record.quality)
