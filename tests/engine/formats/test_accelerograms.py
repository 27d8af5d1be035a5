"""NIED's CSV, tables of component peaks, and records through time."""

from contextlib import suppress

import numpy as np
import pytest
from shaking_samples import csv_record, record

from garble import garbled
from suberi.engine import InputError
from suberi.engine.formats import limits
from suberi.engine.formats.shaking import read_accelerogram, read_shaking
from suberi.engine.seismic import PgaUnit

WAVE = np.sin(np.arange(300) * np.pi / 10)
KNET = csv_record("A", {"N-S": 310 * WAVE, "E-W": -820 * WAVE, "U-D": 900 * WAVE})
KIK = csv_record("B", {n: WAVE * gal for n, gal in enumerate([900] * 3 + [310, 820, 900], 1)})
PEAKS = "code,lat,lon,{}|A,37.39,136.9,{}"


@pytest.fixture
def saved(tmp_path):
    def save(content, name="a.csv"):
        data = content if isinstance(content, bytes) else content.replace("|", "\n").encode()
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return save


@pytest.mark.parametrize(
    ("data", "network"),
    [
        (KNET, "K-NET"),
        (KIK, "KiK-net"),
        (KNET.decode().replace("\n", "\r\n").encode("utf-16"), "K-NET"),
        (KNET.replace(b",", b";").replace(b".", b","), "K-NET"),
        (KNET.replace(b"\n", b",,\n"), "K-NET"),
        (KNET.replace(b"#Offset", b"#Remark"), "K-NET"),
    ],
    ids=["k-net", "kik-net", "utf-16", "semicolons", "padded", "no offset"],
)
def test_nieds_csv_gives_the_surface_horizontals_less_their_offset(saved, data, network):
    (found,) = read_shaking(saved(data)).stations
    assert (found.lon, found.lat, found.network, found.magnitude) == (138, 36, network, 6.8)
    assert (found.pga, found.pga_ns, found.pga_ew) == pytest.approx((820, 310, 820))
    assert not found.warnings
    shaking = read_accelerogram(saved(data))
    assert shaking.step == pytest.approx(0.01) and not shaking.warnings
    assert shaking.components[0] == pytest.approx(310 * WAVE, abs=1e-3)


def test_a_folder_of_csv_records_with_a_damaged_one(saved):
    saved(KIK, "b.csv"), saved(KNET.replace(b"36.0", b"96"), "c.csv"), saved("x,y|1,2", "d.csv")
    folder = saved(KNET).parent
    found = read_shaking(folder).stations
    assert [(s.name, s.problem and s.problem.status) for s in found] == [
        ("A", None),
        ("B", None),
        ("c.csv", "bad_record"),
    ]
    with pytest.raises(InputError, match="more than one station"):
        read_accelerogram(folder)


def test_a_record_that_is_cut_short_gives_a_doubted_peak_and_no_displacement(saved):
    lines = KNET.splitlines(keepends=True)
    for kept in (lines[:100], lines[:100] + lines[103:]):
        assert "cut short" in read_shaking(saved(b"".join(kept))).stations[0].warnings[0]
        with pytest.raises(InputError, match="cut short"):
            read_accelerogram(saved(b"".join(kept)))
    with pytest.raises(InputError, match="cut short"):
        read_accelerogram(saved(record("A", "N-S", 100)[:-400], "A.NS"))


@pytest.mark.parametrize(
    "text",
    [
        PEAKS.format("PGA_NS,PGA_EW,PGA_UD", "310,820,900"),
        PEAKS.format("NS,EW,UD", "310,-820,900"),
        PEAKS.format("PGA (合成),PGA (NS),PGA (EW)", "1250,310,820"),
        PEAKS.format("PGA N-S (m/s²),PGA (E-W) [m/s2]", "3.1,8.2"),
        PEAKS.format("PGV (NS),PGV (EW),PGA (NS),PGA (EW)", "1,2,310,820"),
        PEAKS.format("最大加速度（南北）,最大加速度（東西）,最大加速度（上下）", "310,820,900"),
        ",,,最大加速度(m/s2),,,最大速度(cm/s),|"
        + PEAKS.format("南北,東西,上下,南北,東西", "3.1,8.2,9,1,2"),
        "code,lat,lon,最大加速度(gal),,|,,,NS,EW,UD|A,37.39,136.9,310,820,900",
        PEAKS.format("成分,PGA", "NS,310|A,37.39,136.9,UD,900|A,37.39,136.9,E-W,820"),
    ],
)
def test_tables_of_component_peaks(saved, text):
    (found,) = read_shaking(saved(text)).stations
    assert (found.pga, found.pga_ns, found.pga_ew) == pytest.approx((820, 310, 820))


def test_a_pga_that_is_given_outright_comes_first(saved):
    rows = "900,310,820|B,37,137,,310,820|C,37,137,500,,"
    found = read_shaking(saved(PEAKS.format("pga,pga_ns,pga_ew", rows))).stations
    assert [(s.pga, len(s.warnings)) for s in found] == [(900, 1), (820, 0), (500, 0)]
    assert read_shaking(saved(PEAKS.format("NS,EW,pga", "N,E,300"))).stations[0].pga == 300


def test_a_component_with_no_value(saved):
    rows = "310,-999,900|B,37,137,,,900"
    one, none = read_shaking(saved(PEAKS.format("PGA (NS),PGA (EW),PGA (UD)", rows))).stations
    assert one.pga == 310 and "Only one" in one.warnings[0]
    assert none.problem.status == "no_shaking"


@pytest.mark.parametrize(
    ("headings", "message"),
    [
        ("PGA (UD),note", "no column is headed “pga”"),
        ("PGA NS (mg),PGA EW (mg)", "not understood"),
        ("PGA (A),PGA (B)", "several columns"),
        ("PGA NS,acc NS", "the same component"),
        ("component,PGA", "component is not known"),
    ],
)
def test_peaks_that_are_in_doubt_stop_the_run(saved, headings, message):
    with pytest.raises(InputError, match=message):
        read_shaking(saved(PEAKS.format(headings, "1,2")))


def test_an_ascii_file_brings_the_other_component_from_beside_it(saved):
    north = saved(record("A", 4, 100), "A.NS2")
    assert "one component" in read_accelerogram(north).warnings[0]
    saved(record("A", 2, 900), "A.EW1")
    for path in (saved(record("A", 5, 200), "A.EW2"), north, north.parent):
        found = read_accelerogram(path)
        assert found.components == pytest.approx(np.outer([100, 200], WAVE[:80]), abs=1e-3)
        assert found.time[-1] == pytest.approx(3.95) and not found.warnings
    with pytest.raises(InputError, match="only vertical or borehole"):
        read_accelerogram(north.with_suffix(".EW1"))


@pytest.mark.parametrize(
    "text",
    [
        "time (s),acceleration (gal)|0,0|0.01,200|0.02,-100",
        "t,a|0,0|0.01,2|0.02,-1",
        "Time (ms),Acc (cm/s2)|0,0|10,200|20,-100",
        "時間(秒);加速度(m/s²)|0;0|0,01;2|0,02;-1",
        "time,acc,vel|s,gal,cm/s|0,0,1|0.01,200,1|0.02,-100,1",
        "Site,Kobe|time,NS (gal),EW (gal)|0,0,1|0.01,200,1|0.02,-100,1",
        "time acc_gal|0 0|1e-2 2.0E+02|2e-2 -1.0E+02",
        "time,UD(gal),EW(gal),NS(gal)|0,1,1,0|0.01,1,0,200|0.02,1,0,-100",
    ],
)
def test_tables_of_time_and_acceleration(saved, text):
    found = read_accelerogram(saved(text), PgaUnit.METRES_PER_SECOND_SQUARED)
    assert found.time == pytest.approx([0, 0.01, 0.02])
    assert found.components[0] == pytest.approx([0, 200, -100])
    assert any("names no unit" in text for text in found.warnings) == text.startswith("t,a")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("time,acc|0,1|0.01,|0.02,1", "row 3.*missing"),
        ("time,acc|0,1|0.01,1|0.01,1", "row 4.*not later"),
        ("time,acc|0,1|10,1|20,1", "10 s apart"),
        ("time,acc (g)|0,1|0.01,300", "beyond any earthquake"),
        ("time,acc (mg)|0,1|0.01,3", "not understood"),
        ("time (ticks),acc|0,1|0.01,3", "not understood"),
        ("time,acc (UD)|0,1|0.01,3", "not understood"),
        ("time,acc x,acc y|0,1,1|0.01,3,1", "not understood"),
        ("time,acc,acc|0,1,1|0.01,3,1", "not understood"),
        ("time,acc|0,1", "two or more"),
    ],
)
def test_a_table_in_doubt_stops_the_run(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_accelerogram(saved(text))


@pytest.mark.parametrize("read", [read_shaking, read_accelerogram])
@pytest.mark.parametrize(("limit", "message"), [("TABLE_BYTES", "larger"), ("TABLE_ROWS", "rows")])
def test_limits(saved, monkeypatch, read, limit, message):
    monkeypatch.setattr(limits, limit, 50)
    with pytest.raises(InputError, match=message):
        read(saved(KNET))


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("a.csv", csv_record("A", {"N-S": WAVE[:9], "E-W": WAVE[:9]})),
        ("a.NS", record("A", "N-S", 100)),
        ("a.csv", b"time (s),NS (g),EW (g)\n0,0.1,0.2\n0.01,0.3,-0.1\n0.02,0,0\n"),
        ("a.csv", b"code,lat,lon,PGA (NS),PGA (EW)\nA,37.39,136.9,310.5,820.5\nB,37,137,1,2\n"),
    ],
    ids=["csv", "ascii", "table", "peaks"],
)
def test_a_garbled_file_gives_sound_numbers_or_a_message(saved, name, data):
    for damaged in garbled(data, seed=16, count=120):
        path = saved(damaged, name)
        with suppress(InputError):
            assert all(s.problem or 0 <= s.pga < np.inf for s in read_shaking(path).stations)
        with suppress(InputError):
            found = read_accelerogram(path)
            assert np.isfinite(found.components).all() and (np.diff(found.time) > 0).all()


@pytest.mark.parametrize(
    ("name", "peak", "seconds"), [("test.knet", 4.383, 59), ("AICH040010061330.EW2", 3.896, 143)]
)
def test_the_samples_of_real_records_give_their_stated_peaks(field_data, name, peak, seconds):
    found = read_accelerogram(field_data / "shaking" / name)
    assert found.peak == pytest.approx(peak, abs=5e-4)
    assert found.time[-1] + found.step == pytest.approx(seconds)
