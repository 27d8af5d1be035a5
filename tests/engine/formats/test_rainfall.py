from contextlib import suppress
from datetime import datetime

import numpy as np
import pytest

from garble import garbled
from suberi.engine import InputError
from suberi.engine.formats.rain.records import MOST_STEPS, read_rainfall
from suberi.engine.formats.rain.steps import LongSteps
from suberi.engine.formats.tables.reading import open_sheets

START = datetime(2000, 1, 1)


@pytest.fixture
def read(tmp_path):
    def gauges(content, **options):
        path = tmp_path / "rain.csv"
        text = content if isinstance(content, bytes) else content.replace("|", "\n").encode()
        path.write_bytes(text)
        return read_rainfall(open_sheets(path, None, None), START, **options)

    return gauges


def hourly(hours):
    return "hours,rain|" + "|".join(f"{hour},1" for hour in hours)


@pytest.mark.parametrize(
    "text",
    [
        "time,rain|2024-07-01 23:00,1|2024-07-02 00:00,2.5|2024-07-02 01:00,4",
        "年月日時,降水量(mm)|2024/7/1 23:00,1|2024/7/1 24:00,2.5|2024/7/2 1:00,4",
        "日付,時刻,雨量|2024/7/1,23時,1|2024/7/1,24時,2.5|2024/7/2,1時,4",
        "date,hour,rain (cm)|2024-07-01,23,0.1|2024-07-01,24,0.25|2024-07-02,1,0.4",
        "date,hours,rain|2024-07-01,23,1|2024-07-02,0,2.5|2024-07-02,1,4",
        "date,hours,rain|2024-07-01 23:00,1,1|2024-07-02 0:00,2,2.5|2024-07-02 1:00,3,4",
        "time,rain|45474.958333,1|45475,2.5|45475.041667,4",
        "年,月,日,時,降水量(mm)|2024,7,1,23,1|2024,7,1,24,2.5|2024,7,2,1,4",
        "year,month,day,hour,minute,rain|2024,7,1,23,0,1|2024,7,1,23,60,2.5|2024,7,2,1,0,4",
        "time,total rain (mm)|2024/7/1 23:00,1|2024/7/2 0:00,2.5|2024/7/2 1:00,4",
        "time,rain|2024070123,1|2024070124,2.5|2024070201,4",
    ],
)
def test_dated_tables(read, text):
    record = read(text).records[None]
    assert record.origin == datetime(2024, 7, 1, 22) and record.is_dated
    assert list(record.hours) == [0, 1, 2, 3] and record.rain == pytest.approx([1, 2.5, 4])


@pytest.mark.parametrize(
    "text",
    [
        "hours,mm|0.5,1|1,2.5|1.5,4",
        "Time (min),Rainfall (mm/h)|30,2|60,5|90,8",
        "minutes,intensity|30,2|60,5|90,8",
        "経過時間;雨量|0,5;1|1;2,5|1,5;4",
        "time,rain|0:30,1|1:00,2.5|1:30,4",
    ],
)
def test_elapsed_tables(read, text):
    record = read(text).records[None]
    assert record.time(1.5) == datetime(2000, 1, 1, 1, 30) and not record.is_dated
    assert list(record.hours) == [0, 0.5, 1, 1.5] and record.rain == pytest.approx([1, 2.5, 4])


def test_a_bare_date_is_the_rain_of_that_day(read):
    record = read("date,rain|2024-07-01,80|2024-07-02,120").records[None]
    assert record.origin == datetime(2024, 7, 1) and list(record.hours) == [0, 24, 48]


@pytest.mark.parametrize(
    ("text", "options", "field"),
    [
        ("section_id,hours,rain|A,1,1|7,1,5|A,2,2|7,2,6", {}, "section_id"),
        ("観測所,hours,rain|A,1,1|A,2,2|7,1,5|7,2,6", {"gauges": ["A", "7"]}, "gauge"),
        ("hours,A (mm),7,note|1,1,5,|2,2,6,x", {"section_ids": ["A", "7", "B"]}, "section_id"),
    ],
)
def test_a_gauge_for_each_section(read, text, options, field):
    gauges = read(text, **options)
    assert gauges.field == field
    assert {k: list(r.rain) for k, r in gauges.records.items()} == {"A": [1, 2], "7": [5, 6]}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (hourly([1, 2, 3, 4, 6, 7]), "row 6: There is a gap of 2 h"),
        (hourly([1, 2, 5, 6]), "row 4: There is a gap of 3 h"),
        (hourly([1, 3, 4, 5, 6]), "row 3: There is a gap"),
        (hourly([1, 2, 3, 4, 6, 8, 9]), "row 6: There is a gap"),
        (hourly([1, 2, 2, 3]), "row 4: The time is a duplicate of that of row 3"),
        (hourly([1, 3, 2, 4]), "row 4: The time is earlier than that of row 3"),
        (hourly([0]), "row 2: One row"),
        (hourly([1, 1e12]), "row 3: The time is too far off"),
        ("hours,rain|1,1|2,-0.5", r"row 3, “rain”: The rain is negative \(-0.5\)"),
        ("hours,rain|1,1|2,欠測|3,1", "row 3, “rain”: The rain is missing"),
        ("hours,rain|1,1|2,9999", "row 3, “rain”: 9999 mm is more than"),
        ("hours,rain|1,1|,2", "row 3, “hours”: The value is missing"),
        ("time,rain|2024-07-01 1:00,1|noon,2", "row 3, “time”: “noon” is not a date"),
        ("section_id,hours,rain|A,1,1|,2,1", "row 3, “section_id”: The value is missing"),
        ("hours,rain (cumulative)|1,1|2,3", "running total"),
        ("when,rain|1,1|2,3", "no column of times"),
        ("hours,wind|1,1|2,3", "no column is headed “rain”"),
    ],
)
def test_faults_name_their_row(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_change_of_interval_is_no_gap_and_uneven_steps_are_noted(read):
    changing = read(hourly([1, 2, 3, 4, 4.25, 4.5, 4.75, 5, 6, 7, 8]))
    assert not changing.warnings and changing.records[None].hours[0] == 0
    uneven = read(hourly([2, 2.5, 4, 5, 8]))
    assert "steps are uneven" in uneven.warnings[0]
    assert list(uneven.records[None].hours) == [0, 2, 2.5, 4, 5, 8]


def test_what_a_gap_may_mean(read):
    text = "hours,rain (mm/h)|1,1|2,2|3,3|4,4|7,5|8,6"
    dry = read(text, long_steps=LongSteps.DRY)
    assert list(dry.records[None].hours) == [0, 1, 2, 3, 4, 6, 7, 8]
    assert list(dry.records[None].rain) == [1, 2, 3, 4, 0, 5, 6] and "row 6" in dry.warnings[0]
    assert list(read(text, long_steps=LongSteps.UNEVEN).records[None].rain) == [1, 2, 3, 4, 15, 6]
    blank = read("hours,rain|1,1|2,|3,3", long_steps=LongSteps.DRY)
    assert list(blank.records[None].rain) == [1, 0, 3] and "row 3" in blank.warnings[0]


def test_too_long_a_record_is_refused(read):
    with pytest.raises(InputError, match="more than 100,000 rows"):
        read(hourly(range(MOST_STEPS + 1)))


@pytest.mark.parametrize(
    "text",
    [
        "日時,雨量(mm/h)\n" + "".join(f"2024/7/1 {hour}:00,{hour}.5\n" for hour in range(1, 9)),
        "section_id,hours,rain\n" + "".join(f"{i % 2},{i // 2},{i}\n" for i in range(12)),
        "date,hour,A,B\n" + "".join(f"2024-07-01,{hour},1,2\n" for hour in range(1, 9)),
    ],
)
@pytest.mark.parametrize("long_steps", [LongSteps.STOP, LongSteps.DRY])
def test_a_damaged_file_gives_a_sound_record_or_a_message(read, text, long_steps):
    for data in garbled(text.encode(), seed=7, count=150):
        with suppress(InputError):
            for record in read(data, section_ids="AB", long_steps=long_steps).records.values():
                assert (np.diff(record.hours) > 0).all() and (record.rain >= 0).all()
                assert len(record.hours) == len(record.rain) + 1
                assert record.time(record.hours[-1]) > record.time(record.hours[0])


def test_days_in_parts(read):
    record = read("年,月,日,雨量|2024,6,30,5|2024,7,1,3").records[None]
    assert record.origin == datetime(2024, 6, 30) and list(record.hours) == [0, 24, 48]
    with pytest.raises(InputError, match=r"row 3.*no date"):
        read("年,月,日,雨量|2024,6,30,5|2024,6,31,3")
    with pytest.raises(InputError, match="no years"):
        read("月,日,時,雨量|6,30,1,5|6,30,2,3")


@pytest.mark.parametrize("separator", [",", ";", "\t"])
def test_spaces_in_a_heading_do_not_become_the_separator(read, separator):
    text = "time,gauged rain (mm)|2024/7/1 1:00,5|2024/7/1 2:00,3".replace(",", separator)
    with pytest.raises(InputError, match=r"Rename one of: time, gauged rain \(mm\)"):
        read(text)


@pytest.mark.parametrize(
    ("values", "warned"),
    [([5, 15, 45, 175, 175, 175], True), ([20] * 6, False), ([5, 15, 45, 45, 0], False)],
)
def test_a_running_total_is_warned_of(read, values, warned):
    found = read("hours,雨量|" + "|".join(f"{n},{v}" for n, v in enumerate(values, start=1)))
    assert any("running total" in text for text in found.warnings) == warned
