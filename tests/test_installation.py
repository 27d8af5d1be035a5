"""The zip in a clean profile, and the engine from pip."""

import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import pytest


def call(*command, **options):
    done = subprocess.run(
        [str(part) for part in command], capture_output=True, text=True, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def archive(root, tmp_path_factory):
    return call(
        sys.executable, root / "scripts" / "package", tmp_path_factory.mktemp("dist")
    ).strip()


@pytest.fixture(scope="module")
def repository(root, tmp_path_factory):
    """The working tree as a git repository of its own, under another name."""
    copy = tmp_path_factory.mktemp("clone") / "any-name"
    skipped = shutil.ignore_patterns(
        ".*", "__pycache__", "demo", "dist", "build", "docs", "*.egg-info"
    )
    shutil.copytree(root, copy, ignore=skipped)
    git = ["git", "-C", copy, "-c", "user.name=test", "-c", "user.email="]
    for arguments in (["init", "-q"], ["add", "."], ["commit", "-qm", "copy"]):
        call(*git, *arguments)
    return copy


def test_the_zip_meets_the_plugin_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as files:
        names = files.namelist()
        metadata = configparser.ConfigParser()
        metadata.read_string(files.read("suberi/metadata.txt").decode())
    about = metadata["general"]
    assert os.path.getsize(archive) < 25e6
    assert {name.split("/")[0] for name in names} == {"suberi"}
    assert {"suberi/LICENSE", "suberi/__init__.py", f"suberi/{about['icon']}"} <= set(names)
    assert not [name for name in names if "/tests/" in name or "/scripts/" in name or "/." in name]
    kinds = {os.path.splitext(name)[1] for name in names}
    assert kinds <= {"", ".py", ".txt", ".md", ".svg", ".ts", ".qm", ".model3"}
    assert about["qgisMaximumVersion"] == "4.99" and "SciPy" in about["about"]


def test_the_zip_runs_the_whole_toolbox_in_a_clean_profile_of_a_stock_qgis(archive, tmp_path):
    """Stock, in that rasterio, pandas, GeoPandas, pyproj and openpyxl cannot be imported."""
    from headless import Headless
    from shaking_samples import record
    from toolbox_chain import run_chain

    from gis import records

    zipfile.ZipFile(archive).extractall(tmp_path / "unzipped")
    (tmp_path / "blocked").mkdir()
    for name in ("rasterio", "pandas", "geopandas", "pyproj", "openpyxl"):
        (tmp_path / "blocked" / f"{name}.py").write_text("raise ModuleNotFoundError(name=__name__)")
    qgis = Headless(tmp_path / "profile", tmp_path / "unzipped" / "suberi")
    qgis.environment["PYTHONPATH"] = str(tmp_path / "blocked")
    read = run_chain(tmp_path, qgis.run)
    assert records(read("safety_factors"))[0]["fs"] == pytest.approx(0.98, abs=1e-3)
    assert {row["status"] for row in records(read("screened"))} == {"ok"}

    (tmp_path / "rain.csv").write_text("hours,rain\n1,10\n2,30\n")
    (tmp_path / "logs.csv").write_text("name,lon,lat,collar\nB1,138,36,100\n")
    (tmp_path / "A.NS").write_bytes(record("A", "N-S", 200))
    section = {"SECTIONS": read("sections"), "COHESION": 20, "PHI": 30}
    slip = {**section, "SLIPS": read("slips")}
    random = {**slip, "METHOD": 1, "PHI_SD": 4}
    qgis.run("safetyfactor", **slip, OUTPUT=tmp_path / "f.gpkg", REPORT_TABLES=tmp_path / "f.xlsx")
    assert records(tmp_path / "f.xlsx")
    qgis.run("exportdxf", SECTIONS=read("sections"), OUTPUT=tmp_path / "section.dxf")
    for algorithm, parameters in {
        "criticalsurface": {**section, "METHOD": 3},
        "wedgebounds": slip,
        "reliability": random,
        "rainfall": {**random, "RAINFALL": tmp_path / "rain.csv", "POROSITY": 45, "SATURATION": 50},
        "importsection": {"INPUT": tmp_path / "section.dxf"},
        "importboreholes": {"INPUT": tmp_path / "logs.csv"},
        "importshaking": {"INPUT": tmp_path / "A.NS"},
    }.items():
        qgis.run(algorithm, **parameters, OUTPUT=tmp_path / f"{algorithm}.gpkg")
        assert records(tmp_path / f"{algorithm}.gpkg")[0]["status"] == "ok", algorithm


def test_the_zip_takes_a_line_on_lidar_to_a_pdf_from_the_command_line(
    archive, field_data, tmp_path
):
    from headless import Headless
    from qgis.core import QgsRasterLayer, QgsVectorFileWriter

    from gis import make_layer, records

    zipfile.ZipFile(archive).extractall(tmp_path / "unzipped")
    qgis = Headless(tmp_path / "profile", tmp_path / "unzipped" / "suberi")
    dem = field_data / "oso" / "Ososlid2014_m_6ftgrid.tif"
    crs = f"WKT:{QgsRasterLayer(str(dem)).crs().toWkt()}"
    names = ("line", "logs", "section", "drilled", "water", "slip", "found")
    line, logs, section, drilled, water, slip, found = (tmp_path / f"{n}.gpkg" for n in names)
    # The boreholes are made up.
    holes = [
        ("Point(399570 329125)", {"wet": 45.0, "slid": 52.0}),
        ("Point(399617 329090)", {"wet": 16.0, "slid": 28.0}),
    ]
    for path, layer in (
        (line, make_layer("LineString", [("LineString(399430 329230, 399750 328990)", {})], crs)),
        (logs, make_layer("Point", holes, crs)),
    ):
        context, options = layer.transformContext(), QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)
    qgis.run("buildsections", LINES=line, DEM=dem, OUTPUT=section)
    read = {"BOREHOLES": logs, "WATER_FIELD": "wet", "SLIP_FIELD": "slid", "CROWN": 135, "TOE": 290}
    made = {"OUTPUT": drilled, "WATER_OUTPUT": water, "SLIPS_OUTPUT": slip}
    qgis.run("boreholesurfaces", SECTIONS=section, **read, **made)
    lines = {"SECTIONS": section, "WATER": water, "SLIPS": slip}
    qgis.run("backanalysis", **lines, F0=0.98, OUTPUT=found, REPORT_PDF=tmp_path / "report.pdf")
    (row,) = records(found)
    assert row["status"] == "ok"
    assert f"{row['phi']:.2f}" in call("pdftotext", tmp_path / "report.pdf", "-")
    qgis.call("run", "native:buffer", "--", f"INPUT={line}", f"OUTPUT={tmp_path / 'buffer.gpkg'}")
    assert len(records(tmp_path / "buffer.gpkg")) == 1


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_gives_the_engine_without_qgis(repository, tmp_path, source):
    pip = [sys.executable, "-m", "pip", "--no-input"]
    local = ["--no-deps", "--no-build-isolation", "--no-index"]
    wanted = f"git+{repository.as_uri()}"
    if source == "wheel":
        call(*pip, "wheel", *local, "-w", tmp_path, repository)
        (wanted,) = tmp_path.glob("suberi-*.whl")
    call(*pip, "install", *local, "--target", tmp_path / "site", wanted)
    (tmp_path / "site" / "qgis.py").write_text("raise ImportError")
    program = """
import importlib, pkgutil
import suberi.engine as e
for module in pkgutil.walk_packages(e.__path__, "suberi.engine."):
    importlib.import_module(module.name)
section = e.Section(e.Profile([0, 20, 25, 40], [10, 10, 0, 0]), [e.Stratum(18, 0, 45)])
print(e.safety_factor(section, e.Profile([10, 25], [10, 0])).factor)
"""
    printed = call(sys.executable, "-c", program, cwd=tmp_path / "site")
    assert float(printed) == pytest.approx(1.5)
