import contextlib
import gzip
import io
import tarfile
import zipfile

import numpy as np
import pytest
from shaking_samples import grid_xml, record

from garble import garbled
from suberi.engine import InputError
from suberi.engine.formats import limits
from suberi.engine.formats.shaking.reading import read_shaking
from suberi.engine.seismic.coefficient import PgaUnit

PERCENT = [[10, 20, 30], [40, 50, 60]]
GRID = grid_xml(PERCENT)
KIK = {
    f"B.{name}": record("B", channel, peak)
    for channel, (name, peak) in enumerate(
        {"NS1": 900, "EW1": 900, "UD1": 900, "NS2": 310, "EW2": 280, "UD2": 900}.items(), start=1
    )
}
TABLE = "観測点,緯度,経度,最大加速度(m/s2)\nA,36.5,138.25,3.5\nB,36.75,138.5,-\n".encode("cp932")


def tar_gz(files):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as tape:
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            tape.addfile(entry, io.BytesIO(data))
    return packed.getvalue()


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as folder:
        for name, data in files.items():
            folder.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


@pytest.fixture
def read(tmp_path):
    """One file is read by itself, and several as their folder."""

    def read(files, **options):
        for name, data in files.items():
            (tmp_path / name).write_bytes(data)
        return read_shaking(tmp_path / name if len(files) == 1 else tmp_path, **options)

    return read


@pytest.mark.parametrize(("unit", "gal"), [("", 9.80665), ("%g", 9.80665), ("g", 980.665)])
def test_a_grid_is_in_gal_with_cells_centred_on_its_nodes(read, unit, gal):
    grid = read({"grid.xml": grid_xml(PERCENT, unit=unit)}).grid
    assert grid.pga == pytest.approx(gal * np.array(PERCENT))
    assert grid.geotransform == (136.75, 0.5, 0, 37.25, 0, -0.5)
    assert grid.magnitude == 6.8


def test_a_grid_may_run_in_any_order_and_across_the_180th_meridian(read):
    head, rest = grid_xml(PERCENT, west=179.5).split(b"<grid_data>\n")
    *nodes, end, last = rest.splitlines()
    grid = read({"grid.xml": b"\n".join([head, b"<grid_data>", *nodes[::-1], end, last])}).grid
    assert grid.pga / 9.80665 == pytest.approx(np.array(PERCENT))
    assert grid.geotransform[:2] == (179.25, 0.5)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b"138.0000 36.5000 6.5 60\n", b"", "5 grid points and should have 6"),
        (b"6.5 50", b"6.5 5O", "137.5000 36.5000 6.5 5O"),
        (b"6.5 50", b"50", "is not 4 numbers"),
        (b"137.5000 36.5000", b"137.0000 36.5000", "LON, LAT"),
        (b'nlon="3"', b'nlon="x"', "grid_specification"),
        (b'index="4"', b'index="3"', "grid_field"),
        (b"pctg", b"ln(g)", "not known"),
        (b'"PGA"', b'"STDPGA"', "has no PGA"),
        (b"<shakemap_grid ", b'<!DOCTYPE a [<!ENTITY b "c">]><shakemap_grid ', "entities"),
    ],
)
def test_a_faulty_grid_says_what_is_wrong(read, old, new, words):
    with pytest.raises(InputError, match=words):
        read({"grid.xml": GRID.replace(old, new)})


def test_a_folder_gives_its_one_grid_of_pga(read):
    files = {"grid.xml": GRID, "uncertainty.xml": GRID.replace(b'"PGA"', b'"STDPGA"')}
    assert read(files).grid.pga.shape == (2, 3)
    with pytest.raises(InputError, match="more than one"):
        read({**files, "other.xml": GRID})


def test_a_station_takes_its_larger_horizontal_peak_at_the_surface(read):
    knet = {f"A.{d[::2]}": record("A", d, g) for d, g in [("N-S", 120), ("E-W", 150), ("U-D", 900)]}
    found = read({**knet, **KIK, "._A.NS": b"\0", "notes.txt": b"Sent by post"})
    assert [station[:7] for station in found.stations] == [
        ("A", 138, 36, 150, 120, 150, "K-NET"),
        ("B", 138, 36, 310, 310, 280, "KiK-net"),
    ]
    assert not found.warnings and not any(station.warnings for station in found.stations)


@pytest.mark.parametrize(
    "files",
    [
        {"event.tar.gz": tar_gz(KIK)},
        {"event.zip": zipped({"kik/event.kik.tar.gz": tar_gz(KIK), "plot.png": b"x"})},
        {f"{name}.gz": gzip.compress(data) for name, data in KIK.items()},
    ],
)
def test_downloads_need_no_unpacking(read, files):
    assert [station.pga for station in read(files).stations] == [310]


def test_an_archive_that_unpacks_to_too_much_is_refused(read, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.MEGABYTE)
    with pytest.raises(InputError, match="larger than"):
        read({"event.zip": zipped({"A.NS": bytes(2 * limits.MEGABYTE)})})


def test_doubtful_records_are_kept_with_their_reasons(read):
    found = read(
        {
            "A.NS": record("A", "N-S", 100)[:-400],
            "B.NS": record("B", "N-S", 100).replace(b"2000(gal)", b"4000(gal)"),
            "C.NS1": record("C", 1, 100, event="2002/02/03 04:05:00"),
            "D.NS": record("D", "N-S", 100, lat=136),
            "E.NS": b"",
        }
    )
    cut, rescaled, buried, misplaced, empty = found.stations
    assert cut.pga == 100 and "cut short" in cut.warnings[0] and "Only one" in cut.warnings[1]
    assert rescaled.pga == 100 and "samples give 200 gal" in rescaled.warnings[0]
    assert buried.problem.status == "no_horizontal" and np.isnan(buried.pga)
    assert "Station Lat." in misplaced.problem.message and empty.problem.status == "bad_record"
    assert "2 different earthquakes" in found.warnings[0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_a_record_saved_again_on_windows(read, encoding):
    text = record("A", "E-W", 75).decode().replace("Memo.", "Memo.   観測点の備考")
    text = text.replace("Long.", "Lon. ").replace("Max. Acc.", "Max Acc. ").replace("\n", "\r\n")
    (station,) = read({"record.txt": text.encode(encoding)}).stations
    assert station.pga == 75 and len(station.warnings) == 1


def test_a_table_of_stations_takes_its_own_unit_first(read):
    first, second = read({"pga.csv": TABLE}, unit=PgaUnit.G).stations
    assert first[:4] == ("A", 138.25, 36.5, 350) and second.problem.status == "no_shaking"
    (bare,) = read({"pga.csv": b"lon,lat,PGA\n138,36,0.5\n"}, unit=PgaUnit.G).stations
    assert bare.pga == pytest.approx(490.3325)
    with pytest.raises(InputError, match=r"row 2.*decimal degrees"):
        read({"pga.csv": b"lon,lat,PGA\n36,138,300\n"})


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("grid.xml", GRID),
        ("A.NS", record("A", "N-S", 120)),
        ("pga.csv", TABLE),
        ("event.zip", zipped({"grid.xml": GRID, **KIK})),
        ("event.tar", gzip.decompress(tar_gz(KIK))),
        ("event.tar.gz", gzip.compress(gzip.decompress(tar_gz(KIK)), mtime=0)),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_damage_gives_a_result_or_our_own_error(read, name, data):
    for damaged in garbled(data, seed=6, count=200):
        with contextlib.suppress(InputError):
            found = read({name: damaged})
            assert found.stations or np.nanmin(found.grid.pga) >= 0
            assert all(station.problem or station.pga >= 0 for station in found.stations)


def test_the_real_files(field_data):
    found = read_shaking(field_data / "shaking")
    assert found.grid.pga.shape == (29, 49) and found.grid.magnitude == 6.9
    assert found.grid.pga[[0, -1], [0, -1]] == pytest.approx(9.80665 * np.array([18.09, 8.46]))
    assert [(s.name, s.pga, len(s.warnings)) for s in found.stations] == [
        ("AKT013", 4.383, 1),
        ("AICH04", 3.896, 1),
    ]
