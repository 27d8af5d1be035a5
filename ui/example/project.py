"""The example as a folder, with a QGIS project that opens on the study."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsUnitTypes,
)

from ...engine.text import tr
from .. import styles
from ..editor.commands import set_job
from ..editor.state import EditorState
from ..layers.rasters import open_raster, show_as_relief
from ..layers.store_file import create_file
from ..layers.store_tables import open_table
from ..whole_files import unused_path, unwritable
from .landscape import CRS, DRILLED, RIVER_WIDTH, ROAD_WIDTH
from .site_files import write_site
from .study import make_study

PROJECT, STUDY, DEM, SITE = "demo.qgz", "demo.gpkg", "synthetic_dem.tif", "synthetic_site.gpkg"
_VIEW = 420, 240  # m


def write_example(folder: Path) -> Path:
    """Returns the project. Raises `InputError` if it cannot be written.

    A folder that holds anything gets a new one inside it, so nothing is ever replaced.
    """
    try:
        folder = _empty_folder(folder)
        write_site(folder / DEM, folder / SITE)
    except OSError as error:
        raise unwritable(folder, error) from None
    # Not the user's project, which stays as it is until this one is whole.
    project = QgsProject()
    state = EditorState(project)
    try:
        relief = _add_site(project, folder)
        state.remember("dem", relief.id())
        state.remember("editor", "shown")
        create_file(str(folder / STUDY), CRS)
        state.open(str(folder / STUDY))
        with open_raster(relief) as dem:
            make_study(state, dem)
        job = {"job": project.title(), "site": tr("A synthetic valley"), "dem": relief.source()}
        set_job(state, job)
        store = state.opened()[0]
        store.save()
        for layer in store.layers.values():
            # One that was not edited has lost sight of the file, which the others have changed.
            layer.reload()
        if not project.write(str(folder / PROJECT)):
            raise unwritable(folder / PROJECT, OSError(project.error()))
    finally:
        state.close()
        project.clear()
    return folder / PROJECT


def _empty_folder(folder: Path) -> Path:
    if folder.exists() and any(folder.iterdir()):
        folder = unused_path(folder, "suberi-example", "")
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def _add_site(project: QgsProject, folder: Path) -> QgsRasterLayer:
    relief = QgsRasterLayer(str(folder / DEM), tr("DEM (synthetic)"))
    show_as_relief(relief)
    relief.renderer().setOpacity(0.75)
    layers = [relief]
    for table, name, colour, width in (
        ("river", tr("River"), "#8fbfe0", RIVER_WIDTH),
        ("road", tr("Road"), "#f3ead2", ROAD_WIDTH),
    ):
        layers.append(line := open_table(str(folder / SITE), table, name))
        styles.plain(colour, width)(line)
        line.renderer().symbol().setOutputUnit(QgsUnitTypes.RenderUnit.RenderMapUnits)
    layers.append(outlines := open_table(str(folder / SITE), "landslides", tr("Landslides")))
    look = {"color": "240,138,60,30", "outline_color": styles.ORANGE, "outline_width": "0.3"}
    outlines.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))
    for layer in layers:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
    project.setTitle(tr("Suberi example (synthetic data)"))
    project.setCrs(relief.crs())
    x, y, (width, height) = DRILLED.centre.real, DRILLED.centre.imag, _VIEW
    view = QgsRectangle(x - width / 2, y - height / 2, x + width / 2, y + height / 2)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, relief.crs()))
    return relief
