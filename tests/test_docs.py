"""The manual's examples run, its links lead somewhere, and it names the whole public API."""

import re
from pathlib import Path

import geopandas
import pytest
from demo_site import write_site
from osgeo import gdal

import suberi.engine

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")])


def text_of(page):
    return page.read_text(encoding="utf-8")


def examples(page):
    return re.findall(r"^```python\n(.*?)^```", text_of(page), re.S | re.M)


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    """The files that the examples name."""
    folder = tmp_path_factory.mktemp("examples")
    dem = str(folder / "dem.tif")
    write_site(dem, folder / "site.gpkg")
    geopandas.read_file(folder / "site.gpkg", layer="landslides").to_file(folder / "slides.gpkg")
    gdal.BuildVRT(str(folder / "dem.vrt"), [dem])
    gdal.Translate(str(folder / "pga.tif"), dem, options="-scale 0 1 0 2")
    return folder


@pytest.mark.parametrize("page", [page for page in PAGES if examples(page)], ids=lambda p: p.name)
def test_the_python_examples_run(page, files, monkeypatch, capsys):
    monkeypatch.chdir(files)
    names = {}
    for example in examples(page):
        exec(example, names)
    if "screened" in names:
        assert set(names["screened"]["status"]) == {"ok"}
    else:
        assert re.search(r"\d\.\d", capsys.readouterr().out)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text_of(page)):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.+)$", text_of(linked), re.M)
            assert anchor in [
                re.sub(r"[^\w\- ]", "", h.lower()).replace(" ", "-") for h in headings
            ]


def test_the_public_api_is_documented():
    page = text_of(ROOT / "docs" / "python.md")
    assert not [name for name in suberi.engine.__all__ if not re.search(rf"\b{name}\b", page)]
