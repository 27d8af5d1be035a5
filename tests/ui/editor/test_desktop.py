"""Desktop QGIS, from an empty project to sized works and their report by real mouse and key
events.
"""

import os
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from gis import records


def oso_site(field_data, folder):
    """The boreholes are made up: they describe a failure of the head scarp that the slide left."""
    return {
        # A copy, since QGIS writes its statistics beside a raster.
        "dem": shutil.copy(Path(field_data) / "oso" / "Ososlid2014_m_6ftgrid.tif", folder),
        "line": [(399430.0, 329230.0), (399750.0, 328990.0)],
        "logs": [(175, 45.0, 52.0), (234, 16.0, 28.0)],
        "ends": (135, 290),
    }


@pytest.fixture
def desktop(root, monkeypatch):
    monkeypatch.syspath_prepend(root / "scripts")
    import desktop

    return desktop


def check_tutorials(notes, site, folder, words):
    length = np.hypot(*np.subtract(*site["line"]))
    assert notes["length"] == pytest.approx(length, rel=0.03)
    assert notes["cursor"] == pytest.approx(0.4 * length, rel=0.04) and notes["marker_shown"]
    assert notes["factor"] == pytest.approx(0.98, abs=5e-4) and notes["c"] > 0 < notes["phi"]
    assert notes["dragged"] != notes["factor"] == notes["undone"]

    factors = [float(tab.split()[-2]) for tab in notes["cases"]]
    assert factors == sorted(set(factors))
    assert (len(factors), factors[0], factors[-1]) == (4, 0.98, 1.2)

    def text(name):
        return subprocess.check_output(["pdftotext", folder / name, "-"], text=True)

    first, second = text("report.pdf"), text("works.pdf")
    assert all(part in first for part in (*words, "0.980", f"{notes['phi']:.2f}", "BV-2"))
    assert all(f"{factor:.3f}" in second for factor in factors)


def test_both_tutorials_in_english_and_the_editors_life_in_the_desktop(desktop, tmp_path):
    field_data = os.environ.get("SUBERI_FIELD_DATA")
    site = oso_site(field_data, tmp_path) if field_data else desktop.generated_site(tmp_path)
    notes = desktop.walk(tmp_path, site)

    check_tutorials(notes, site, tmp_path, ["Summary"])
    assert notes["reopened"] == notes["reloaded"] == notes["factor"]
    assert notes["dialog"].startswith("F = 0.980") and notes["room"][0] == notes["room"][1]
    assert (notes["items_removed"], notes["docks_left"]) == (3, 0)
    assert notes["algorithms"][0] == notes["algorithms"][1] > 0
    assert notes["tool_left"] == "QgsMapToolPan"
    (slip,) = records(f"{tmp_path / 'slide.gpkg'}|layername=slips")
    assert (slip["c"], slip["f0"]) == (notes["c"], 0.98)


def test_both_tutorials_in_japanese(desktop, tmp_path):
    site = desktop.generated_site(tmp_path)
    notes = desktop.walk(tmp_path, site, locale="ja", tutorial_only=True)

    check_tutorials(notes, site, tmp_path, ["安定計算書", "断面"])
