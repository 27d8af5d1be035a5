"""Run the main job on the synthetic site, and leave a project, a GeoPackage and the reports."""

import os
import sys
import tempfile
from pathlib import Path

import demo_site
from headless import Headless
from qgis.core import (
    QgsApplication,
    QgsHillshadeRenderer,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont


def run_chain(folder, run):
    dem, package = folder / "synthetic_dem.tif", folder / "demo.gpkg"
    package.unlink(missing_ok=True)
    demo_site.write_site(dem, package)

    def read(layer):
        return f"{package}|layername={layer}"

    def write(layer):
        return f"ogr:dbname='{package}' table=\"{layer}\" (geom)"

    def step(algorithm, output, *, report=True, **parameters):
        print(f"suberi:{algorithm}", flush=True)
        if report:
            parameters["REPORT"] = folder / f"{algorithm}.html"
        run(algorithm, OUTPUT=write(output), **parameters)

    logs = {
        "BOREHOLES": read("boreholes"),
        "COLLAR_FIELD": "collar",
        "WATER_FIELD": "water_dep",
        "SLIP_FIELD": "slip_dep",
    }
    section = {"SECTIONS": read("sections"), "WATER": read("water"), **logs}
    inventory = {"LANDSLIDES": read("landslides"), "DEM": dem, "WATER_RATIO": 0.3}
    step("buildsections", "sections", report=False, LINES=read("lines"), DEM=dem)
    step(
        "boreholesurfaces",
        "drilled_sections",
        SECTIONS=read("sections"),
        CROWN=demo_site.CROWN,
        TOE=demo_site.TOE,
        WATER_OUTPUT=write("water"),
        SLIPS_OUTPUT=write("slips"),
        **logs,
    )
    step("backanalysis", "back_analysed", SLIPS=read("slips"), F0=0.98, **section)
    step(
        "safetyfactor",
        "safety_factors",
        SLIPS=read("back_analysed"),
        SLICE_TABLE=write("slices"),
        REPORT_PDF=folder / "safetyfactor.pdf",
        **section,
    )
    step("seismicphip", "seismic_check", SLIPS=read("back_analysed"), PGA=400, **section)
    step(
        "landslidesections",
        "estimated_sections",
        report=False,
        SLIPS_OUTPUT=write("estimated_slips"),
        **inventory,
    )
    step("screenlandslides", "screened", PGA=400, **inventory)
    return dem, read


def write_project(path, dem, read):
    from suberi.ui import styles

    project = QgsProject.instance()
    project.setTitle("Suberi demo (synthetic data)")
    relief = QgsRasterLayer(str(dem), "Hillside (synthetic)")
    relief.setRenderer(QgsHillshadeRenderer(relief.dataProvider(), 1, 315, 45))
    relief.renderer().setOpacity(0.6)
    project.setCrs(relief.crs())
    project.addMapLayer(relief)
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(relief.extent(), relief.crs())
    )
    for table, name, style in [
        ("screened", "Limiting φp at 400 gal", styles.limiting_angle()),
        ("estimated_sections", "Estimated sections", styles.plain("#4a3b22", 0.2)),
        ("sections", "Sections", styles.sections()),
        ("water", "Water table", styles.water()),
        ("safety_factors", "Safety factor", styles.safety_factor()),
        ("boreholes", "Boreholes", styles.plain("#1d232a", label='"name"')),
    ]:
        layer = QgsVectorLayer(read(table), f"{name} (synthetic)")
        style(layer)
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer)
    project.write(str(path))
    slip = next(QgsVectorLayer(read("safety_factors")).getFeatures())
    print(
        f"Section A: c = {slip['c']:.1f} kPa, φ = {slip['phi']:.1f}°, F = {slip['fs']:.3f}, "
        f"restraint for 1.20 = {slip['restraint']:.0f} kN/m"
    )
    project.clear()


def main():
    folder = Path(sys.argv[1]).resolve()
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as profile:
        dem, read = run_chain(folder, Headless(profile).run)
        sys.path.insert(0, str(Path(profile) / "plugins"))
        application = QgsApplication([], False, profile)
        application.initQgis()
        # Labels store their font, and the default off screen may not be an installed one.
        application.setFont(QFont("Noto Sans CJK JP"))
        write_project(folder / "demo.qgz", dem, read)
    print(f"Open {folder / 'demo.qgz'} in QGIS; the reports lie beside it.", flush=True)
    # QGIS can crash while Python takes it apart.
    os._exit(0)


if __name__ == "__main__":
    main()
