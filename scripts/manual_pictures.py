"""The manual's pictures: the toolbox's own charts and map style, on synthetic ground."""

import base64
import io
import re
import sys
import tempfile
from pathlib import Path

import numpy as np
from demo_site import write_site  # first, as it makes the checkout importable as suberi
from PIL import Image
from qgis.core import (
    QgsApplication,
    QgsBilinearRasterResampler,
    QgsHillshadeRenderer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

# isort: split
import slide

from gis import make_layer, run, run_styled, section_lines
from suberi.ui.processing.provider import SuberiProvider

DOCS = Path(__file__).resolve().parent.parent / "docs"
PICTURES = DOCS / "images" / "manual"
WIDTH, MOST_BYTES = 900, 110_000

# The section of python.md.
BANK = [(0, 20), (20, 20), (40, 10), (70, 10)]
BANK_SLIP = [(13, 20), (24, 9), (38, 7.5), (44, 10)]


def charts(folder, algorithm, **parameters):
    """Those of the run's HTML report, in order."""
    report = folder / "report.html"
    run(algorithm, REPORT=str(report), **parameters)
    found = re.findall(r'data:image/png;base64,([^"]+)', report.read_text(encoding="utf-8"))
    return [Image.open(io.BytesIO(base64.b64decode(text))).convert("RGB") for text in found]


def on_hillshade(folder, layer, dem):
    relief = QgsRasterLayer(str(dem))
    relief.setRenderer(QgsHillshadeRenderer(relief.dataProvider(), 1, 315, 45))
    relief.renderer().setOpacity(0.5)
    relief.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())
    view = relief.extent().intersect(layer.extent().buffered(40))
    settings = QgsMapSettings()
    settings.setLayers([layer, relief])
    settings.setDestinationCrs(relief.crs())
    settings.setOutputSize(QSize(WIDTH, round(WIDTH * view.height() / view.width())))
    settings.setOutputDpi(96)
    settings.setExtent(view)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(str(folder / "map.png"))
    return Image.open(folder / "map.png").convert("RGB")


def bank():
    upper = {"order": 1, "gamma": 18.0, "gamma_sat": 19.0, "c": 10.0, "phi": 25.0}
    lower = {"order": 2, "gamma": 20.0, "c": 5.0, "phi": 18.0}
    return {
        "SECTIONS": section_lines((BANK, {})),
        "STRATA": section_lines((BANK, upper), ([(0, 9), (70, 9)], lower)),
        "WATER": section_lines(([(0, 15), (40, 9.5), (70, 9.5)], {})),
        "LOADS": section_lines(([(10, 20), (18, 20)], {"q": 10.0})),
    }


def fitted_slide(method=0, **layers):
    """The slide with the strength that gives it F = 0.98."""
    given = slide.slide(**layers)
    fitted = run("backanalysis", **given, METHOD=method, F0=0.98, PROCEDURE=3, COHESION=10)
    return {**given, "SLIPS": fitted["OUTPUT"], "METHOD": method}


def methods(folder):
    return charts(folder, "safetyfactor", **slide.slide(), PHI=25)[:1]


def search(folder):
    return charts(folder, "criticalsurface", **bank(), METHOD=3, BASE_LEVEL=0)[:1]


def wedges(folder):
    slip = [(13, 20), (18, 13.5), (26, 8.5), (38, 7.5), (44, 10)]
    layers = {"SECTIONS": section_lines((BANK, {})), "SLIPS": section_lines((slip, {}))}
    return charts(folder, "wedgebounds", **layers, COHESION=10, PHI=15, INTERFACES=1)[:2]


def back_analysis(folder):
    ground = [(0, 10), (20, 10), (30, 5), (50, 5)]
    slip = [(16.8, 10), (19, 7.5), (21.3, 5.6), (23.5, 4.5), (25.8, 4), (28, 4.1), (30.3, 5)]
    layers = {"SECTIONS": section_lines((ground, {})), "SLIPS": section_lines((slip, {}))}
    return charts(folder, "backanalysis", **layers, F0=1, SENSITIVITY=False)[:2]


def cases(folder):
    given = fitted_slide(
        CASES=slide.table(
            {"case_id": "present", "f0": 0.98},
            {"case_id": "drained", "base": "present"},
            {"case_id": "cut", "base": "drained"},
            {"case_id": "anchored", "base": "cut"},
            {"case_id": "quake", "base": "anchored", "kh": 0.1, "planned_fs": 1.0},
        ),
        DRAINS=[([(45, 0), (140, 0)], {"case_id": "drained", "drawdown": 2.0, "taper": 15.0})],
        EARTHWORKS=[(slide.CUT, {"case_id": "cut"})],
        SUPPORTS=[slide.anchor(x, case_id="anchored", capacity=600.0) for x in (130, 140, 150)],
    )
    return charts(folder, "safetyfactor", **given)[:1]


def countermeasures(folder):
    given = fitted_slide(method=1)
    return charts(folder, "designanchors", **given, ROWS=6, SPACING=2.5, SKIN_FRICTION=1000)[:1]


def seismic(folder):
    return charts(folder, "seismicphip", **slide.slide(), PGA=250, F0=1.3)[:1]


def screening(folder):
    dem, site = folder / "dem.tif", folder / "site.gpkg"
    write_site(dem, site)
    given = {"LANDSLIDES": f"{site}|layername=landslides", "DEM": str(dem)}
    screened = run_styled("screenlandslides", **given, PGA=250, WATER_RATIO=0.15)
    return [on_hillshade(folder, screened, dem)]


def reliability(folder):
    scatter = {"COHESION_SD": 2, "PHI_SD": 3}
    return charts(folder, "reliability", **bank(), **scatter, METHOD=3)[1:2]


def rainfall(folder):
    hours = np.arange(1, 25)
    rain = np.round(2 + 58 * np.exp(-(((hours - 14) / 2.5) ** 2)))
    rows = [(None, {"hours": int(hour), "rain": float(mm)}) for hour, mm in zip(hours, rain)]
    given = {
        "SECTIONS": section_lines(([(0, 10), (15, 10), (27, 0), (40, 0)], {})),
        "RAINFALL": make_layer("None", rows),
        **{"COHESION": 16, "PHI": 24, "COHESION_SD": 3, "PHI_SD": 2},
        **{"POROSITY": 45, "SATURATION": 50, "LAYER_DEPTH": 2},
    }
    return charts(folder, "rainfall", **given, METHOD=3)[:1]


def formats(folder):
    """The page's own wide table."""
    page = (DOCS / "formats.md").read_text(encoding="utf-8")
    table, soils = folder / "section.csv", folder / "soils.csv"
    table.write_text(re.search(r"```csv\n(.*?)```", page, re.S)[1])
    soils.write_text("order,gamma,c,phi\n1,18,10,28\n2,21,50,35\n")
    outputs = dict.fromkeys(("SLIPS_OUTPUT", "WATER_OUTPUT", "STRATA_OUTPUT"), "memory:")
    read = run("importsection", INPUT=str(table), SOILS=str(soils), **outputs)
    given = {name.removesuffix("_OUTPUT"): read[name] for name in outputs}
    return charts(folder, "safetyfactor", SECTIONS=read["OUTPUT"], **given, METHOD=1)[:1]


def layers(folder):
    rock = [(0, 48), (36, 36), (80, 22), (140, 5), (230, 0)]
    given = slide.slide(
        STRATA=[
            (slide.GROUND, {"order": 1, "name": "Colluvium", "gamma": 18.0}),
            (rock, {"order": 2, "name": "Mudstone", "gamma": 21.0}),
        ],
        LOADS=[([(65, 0), (85, 0)], {"q": 10.0})],
        EARTHWORKS=[(slide.CUT, {})],
        DRAINS=[([(60, 0), (110, 0)], {"drawdown": 3.0, "taper": 10.0})],
        SUPPORTS=[slide.anchor(x, length=42, capacity=600.0) for x in (130, 142)],
    )
    return charts(folder, "safetyfactor", **given, METHOD=1, SLICES=20)[:1]


def python(folder):
    slips = section_lines((BANK_SLIP, {}))
    return charts(folder, "safetyfactor", **bank(), SLIPS=slips, METHOD=6, KH=0.1)[:1]


def three_d(folder):
    dem, site = str(folder / "dem.tif"), folder / "site.gpkg"
    write_site(Path(dem), site)
    outlines = QgsVectorLayer(f"{site}|layername=landslides")
    outlines.setSubsetString("fid = 1")
    rasters = {name: str(folder / f"{name}.tif") for name in ("SLIP_RASTER", "WATER_RASTER")}
    given = {"LANDSLIDES": outlines, "DEM": dem, **rasters}
    logs = {"SLIP_FIELD": "slip_dep", "WATER_FIELD": "water_dep"}
    view = charts(folder, "slipsurface", **given, BOREHOLES=f"{site}|layername=boreholes", **logs)
    return [view[0], charts(folder, "safetyfactor3d", **given, F0=0.98, COHESION=15)[1]]


MAKERS = {
    maker.__name__.replace("_", "-"): maker
    for maker in (
        *(methods, search, wedges, back_analysis, cases, countermeasures, seismic),
        *(screening, reliability, rainfall, formats, layers, python, three_d),
    )
}


def keep(parts, name):
    """One under another, in as many colours as keep the file small."""
    spaced = [np.pad(part, ((12, 12), (0, 0), (0, 0)), constant_values=255) for part in parts]
    picture = Image.fromarray(np.vstack(spaced))
    picture = picture.resize((WIDTH, picture.height * WIDTH // picture.width), Image.LANCZOS)
    path = PICTURES / f"{name}.png"
    for colours in (256, 128, 64, 48, 32):
        picture.quantize(colours, Image.FASTOCTREE).save(path, optimize=True)
        if path.stat().st_size < MOST_BYTES:
            return
    raise SystemExit(f"{path} is over {MOST_BYTES:,} bytes")


def main(names):
    if unknown := set(names) - set(MAKERS):
        raise SystemExit(f"No picture {', '.join(unknown)}. Choose from {', '.join(MAKERS)}.")
    PICTURES.mkdir(parents=True, exist_ok=True)
    for name in names or MAKERS:
        with tempfile.TemporaryDirectory() as scratch:
            keep(MAKERS[name](Path(scratch)), name)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    provider = SuberiProvider()
    application.processingRegistry().addProvider(provider)
    main(sys.argv[1:])
    application.exitQgis()
