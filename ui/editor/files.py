"""Everything that asks the user for a file or a layer: the store, the DEM, imports, the report."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from math import isclose
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsGeometry,
    QgsMapLayerProxyModel,
    QgsPointXY,
    QgsProviderRegistry,
    QgsRasterLayer,
)
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QProgressDialog, QWidget

from ...engine.errors import InputError
from ...engine.formats.dem import DOWNLOAD_SUFFIXES, RASTER_SUFFIXES, join_dem, raster_advice
from ...engine.progress import Progress
from ...engine.terrain import ElevationUnit, Raster
from ...engine.text import tr
from ..layers.attributes import features
from ..layers.datums import check_datums
from ..layers.geometry import crs_text, layer_crs, transformed
from ..layers.rasters import open_raster, show_as_relief
from ..layers.store import Store, store_path
from ..layers.store_file import create_file
from ..layers.store_import import draped, import_boreholes, import_sections
from ..whole_files import unused_path, write_whole
from . import commands, ground, surfaces
from .import_dialogs import BoreholesDialog, SectionsDialog, SurfacesDialog
from .questions import FORMS, PresetDialog, ReportDialog, ask
from .state import EditorState

_Z_UNIT = "suberi/z_unit"
_GEOPACKAGE = "GeoPackage (*.gpkg)"
_STEPS = 10_000  # of a progress bar, which heeds its button only when it moves
_Answer = QMessageBox.StandardButton


class Files:
    def __init__(self, parent: QWidget, state: EditorState, iface: Any) -> None:
        self._parent, self._state, self._iface = parent, state, iface
        self.dems = QgsMapLayerComboBox()
        self.dems.setFilters(QgsMapLayerProxyModel.Filter.RasterLayer)
        self.dems.setExcludedProviders(["wms", "arcgismapserver"])
        self.dems.setToolTip(tr("The raster from which new sections take their ground"))
        self.dems.activated.connect(self._remember_dem)

    @property
    def unit(self) -> ElevationUnit:
        """Of the chosen DEM's elevations. It is kept with that layer."""
        dem = self.dems.currentLayer()
        if dem is not None and _Z_UNIT not in dem.customPropertyKeys():
            with suppress(InputError), open_raster(dem) as raster:
                declared = (unit for unit in ElevationUnit if isclose(unit.metres, raster.unit))
                return next(declared, ElevationUnit.METRES)
        return ElevationUnit(0 if dem is None else int(dem.customProperty(_Z_UNIT, 0)))

    def set_unit(self, unit: ElevationUnit) -> None:
        self.dem_layer().setCustomProperty(_Z_UNIT, int(unit))
        self._state.project.setDirty(True)

    def recall_dem(self) -> None:
        dem = self._state.project.mapLayer(self._state.recall("dem"))
        if dem is not None:
            self.dems.setLayer(dem)

    def dem_layer(self) -> QgsRasterLayer:
        if self.dems.currentLayer() is None:
            raise InputError(tr("There is no DEM in the project. Add one first."))
        return self.dems.currentLayer()

    def open_dem(self) -> None:
        """One raster is opened as it is. GSI's downloads, or several tiles, are joined first."""
        downloads = " ".join(
            f"*{suffix}" for suffix in (*RASTER_SUFFIXES, ".vrt", *DOWNLOAD_SUFFIXES)
        )
        kinds = f"{tr('DEM')} ({downloads});;{QgsProviderRegistry.instance().fileRasterFilters()}"
        paths, _ = QFileDialog.getOpenFileNames(
            self._parent, tr("Open a DEM"), str(self._folder()), kinds
        )
        if not paths:
            return
        is_joined = len(paths) > 1 or paths[0].lower().endswith(DOWNLOAD_SUFFIXES)
        path = self._join_tiles([*map(Path, paths)]) if is_joined else paths[0]
        if path is None:
            return
        dem = QgsRasterLayer(path, Path(path).stem)
        if not dem.isValid():
            text = tr("{path} is not a raster. Choose a DEM file.").format(path=path)
            raise InputError(raster_advice(path) or text)
        show_as_relief(dem)
        self._state.project.addMapLayer(dem, False)
        self._state.project.layerTreeRoot().addLayer(dem)
        self.dems.setLayer(dem)
        self._remember_dem()

    def _join_tiles(self, paths: list[Path]) -> str | None:
        """Into a new file beside them; None if that cannot be, and the user names no other."""
        output = unused_path(paths[0].parent, paths[0].stem if len(paths) == 1 else "dem", ".tif")
        if not os.access(output.parent, os.W_OK):
            path = self._ask_path(tr("Save the DEM"), Path.home() / output.name, "GeoTIFF (*.tif)")
            if path is None:
                return None
            output = Path(path)
        with self._progress(tr("Joining the tiles…")) as progress:

            def write(draft: Path) -> None:
                joined = join_dem(paths, draft, replaces=output, progress=progress)
                saved = tr("The DEM is saved as {path}.").format(path=output)
                self._state.tell([saved, *joined.warnings])

            write_whole(output, write)
        return str(output)

    def add_section(self, points: Sequence[QgsPointXY], crs: Any) -> None:
        state, dem_crs = self._state, layer_crs(self.dem_layer())
        line = QgsGeometry.fromPolylineXY(points)

        def within(target: Any) -> QgsGeometry:
            return transformed(line, QgsCoordinateTransform(crs, target, state.project))

        with self.dem() as dem:
            if state.store is None:
                # A line that is off the DEM is refused before a file is asked for.
                draped(within(dem_crs), dem_crs, dem)
            store = self._store(dem_crs)
            if store is not None:
                self._check_dem(store)
                commands.add_section(state, within(store.crs), dem)
                self._remember_dem()
                if any(layer is not None for layer in surfaces.chosen(state)[:2]):
                    state.tell(surfaces.take(state))

    def choose_surfaces(self) -> None:
        """For this section, for new ones, and for a set of parallel ones."""
        state, dialog = self._state, SurfacesDialog(self._parent, self._state)
        if not _accepted(dialog):
            return
        (slip, water, confined), spacing = dialog.choice, dialog.spacing.value()
        surfaces.choose(state, slip, water, confined)
        if state.drawing is None or (slip is None and water is None):
            return
        tables, question = ["slips", "water"], tr("The section has a water line already.")
        own = [w for w in surfaces.water_in_the_way(state) if not surfaces.is_from_raster(w)]
        if water is not None and own:
            answers = {"water": tr("Replace"), "slips": tr("Keep it as it is")}
            if (answer := ask(self._parent, question, answers)) is None:
                return
            tables = ["slips", answer]
        notes = surfaces.take(state, tables) + surfaces.follow_in_the_others(state)
        if slip is not None and spacing:
            self._check_dem(state.opened()[0])
            with self.dem() as dem:
                notes += surfaces.add_parallels(state, spacing, dem)
        state.tell(notes)

    def import_sections(self) -> None:
        has_dem = self.dems.currentLayer() is not None
        dialog = SectionsDialog(self._parent, self._state, self._iface.activeLayer(), has_dem)
        if not _accepted(dialog):
            return
        sources = dialog.sources
        lines, only_selected = sources["sections"], dialog.only_selected.isChecked()
        chosen = list(lines.getSelectedFeatures() if only_selected else features(lines))
        with self.dem() if dialog.drape.isChecked() else nullcontext() as dem:
            store = self._store(layer_crs(lines))
            if store is None:
                return
            if dem is not None:
                self._check_dem(store)
            made, reasons = import_sections(store, sources, self._with_progress(chosen), dem)
        if made:
            self._state.show_section(made[0])
        summary = tr("Sections imported: {made} of {all}.").format(made=len(made), all=len(chosen))
        self._state.say(" ".join([summary, *reasons[:3]]), bool(reasons))

    def import_boreholes(self) -> None:
        store, _ = self._state.opened()
        dialog = BoreholesDialog(self._parent, self._state)
        if _accepted(dialog):
            total = import_boreholes(store, dialog.layers.currentLayer(), dialog.fields)
            message = tr("Boreholes imported: {total}, of which {near} are beside this section.")
            near = len(self._state.opened()[1].logs)
            self._state.say(message.format(total=total, near=min(near, total)), not near)

    def open_store(self) -> None:
        start = store_path(self._state.project) or str(self._folder())
        path, _ = QFileDialog.getOpenFileName(self._parent, tr("Open a file"), start, _GEOPACKAGE)
        if path and self.settle_edits():
            self._state.open(path)

    def restore_layers(self) -> None:
        path = store_path(self._state.project)
        if path:
            self._state.open(path)

    def leave_store(self) -> None:
        """The next section starts a new file, in its own CRS."""
        if self.settle_edits():
            self._state.leave()

    def settle_edits(self) -> bool:
        """Ask what to do with unsaved edits; False if the user wants to go back."""
        store = self._state.store
        if store is None or not store.is_modified:
            return True
        answer = QMessageBox.question(
            self._parent,
            tr("Section editor"),
            tr("Save the edits to {name}?").format(name=Path(store.path).name),
            _Answer.Save | _Answer.Discard | _Answer.Cancel,
            _Answer.Save,
        )
        if answer != _Answer.Cancel:
            store.save() if answer == _Answer.Save else store.discard()
        return bool(answer != _Answer.Cancel)

    def ask_report(self) -> tuple[dict[str, str], str | None] | None:
        """The paths by output, and the one section to report on; None if the user goes back."""
        state, dialog = self._state, ReportDialog(self._parent, self._state)
        if not _accepted(dialog):
            return None
        job, outputs, key = (
            dialog.job,
            dialog.outputs,
            state.key if dialog.scope.currentIndex() else None,
        )
        commands.set_job(state, {**job, **self._dem_for_job()})
        name = re.sub(
            r"[^\w.-]+", "_", "-".join(filter(None, [Path(state.opened()[0].path).stem, key]))
        )
        suffix = FORMS[outputs[0]]
        first = self._ask_path(
            tr("Save the report"), self._folder() / f"{name}{suffix}", f"*{suffix}"
        )
        if first is None:
            return None
        paths = {output: first[: -len(suffix)] + FORMS[output] for output in outputs}
        taken = [Path(path).name for path in list(paths.values())[1:] if os.path.exists(path)]
        question = tr("{names} is there already.").format(names=", ".join(taken))
        return (
            (paths, key)
            if not taken or ask(self._parent, question, {"yes": tr("Replace")})
            else None
        )

    def offer_preset(self) -> None:
        dialog = PresetDialog(self._parent)
        if _accepted(dialog):
            commands.set_values(self._state, dialog.values)

    def relay(self, points: Sequence[QgsPointXY] | None, crs: Any, as_copy: bool = False) -> None:
        """Give the section the line through `points`; without them, sample its own line again."""
        state, store = self._state, self._state.opened()[0]
        line = points and transformed(
            QgsGeometry.fromPolylineXY(points),
            QgsCoordinateTransform(crs, store.crs, state.project),
        )
        self._check_dem(store)
        with self.dem() as dem:
            notes = ground.relay(state, line or None, dem, as_copy=as_copy)
        state.tell([*notes, *surfaces.follow(state)])

    def _dem_for_job(self) -> dict[str, str]:
        """For the report's plan. Beside the file it is named from there, so that both can move."""
        dem, folder = self.dems.currentLayer(), Path(self._state.opened()[0].path).parent
        if dem is None or not os.path.isfile(dem.source()):
            return {}
        path = Path(dem.source())
        return {"dem": (path.relative_to(folder) if folder in path.parents else path).as_posix()}

    def dem(self) -> Raster:
        """Raises `InputError` for a raster that cannot serve, or whose unit is in doubt."""
        layer = self.dem_layer()
        if _Z_UNIT in layer.customPropertyKeys():  # a choice here is never a default
            return open_raster(layer, unit=self.unit.metres, insists=self.unit.metres == 1)
        raster = open_raster(layer)
        if raster.warnings:
            raster.close()
            raise InputError(
                tr(
                    "The CRS of “{layer}” is in feet, so its elevations may be too. Choose their "
                    "unit under More."
                ).format(layer=layer.name())
            )
        return raster

    def _check_dem(self, store: Store) -> None:
        check_datums(self.dem_layer(), store.layers["sections"], store.project.transformContext())

    def _remember_dem(self) -> None:
        self._state.remember("dem", self.dem_layer().id())

    def _store(self, crs: Any) -> Store | None:
        """The open store, or a new one; None if the user does not name a file."""
        state = self._state
        if state.store is None:
            self.restore_layers()
        if state.store is None:
            free = unused_path(self._folder(), state.project.baseName() or "sections", ".gpkg")
            title = tr("Choose the GeoPackage that will hold the sections")
            path = self._ask_path(title, free, _GEOPACKAGE, replaces=False)
            if path is not None:
                if not os.path.exists(path):
                    create_file(path, crs_text(crs))
                state.open(path)
        return state.store

    def _ask_path(self, title: str, start: Path, kinds: str, replaces: bool = True) -> str | None:
        dialog = QFileDialog(self._parent, title, str(start), kinds)
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(start.suffix[1:])
        dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, not replaces)
        if not _accepted(dialog):
            return None
        path = str(dialog.selectedFiles()[0])
        return path if path.lower().endswith(start.suffix) else path + start.suffix

    def _folder(self) -> Path:
        state, dem = self._state, self.dems.currentLayer()
        files = (state.store and state.store.path, state.project.fileName(), dem and dem.source())
        return next((Path(f).parent for f in files if f and os.path.isfile(f)), Path.home())

    def _with_progress(self, items: Sequence[Any]) -> Iterator[Any]:
        with self._progress(tr("Importing sections…")) as progress:
            for done, item in enumerate(items):
                progress(done / len(items))
                yield item

    @contextmanager
    def _progress(self, label: str) -> Iterator[Progress]:
        dialog = QProgressDialog(label, tr("Stop"), 0, _STEPS + 1, self._parent)
        dialog.setWindowModality(Qt.WindowModality.ApplicationModal)
        dialog.setMinimumDuration(300)

        def progress(share: float) -> None:
            dialog.setValue(int(_STEPS * share))
            if dialog.wasCanceled():
                raise InputError(tr("Cancelled. No result was written."))

        try:
            yield progress
        finally:
            dialog.reset()
            dialog.deleteLater()


def _accepted(dialog: Any) -> bool:
    """Run a dialog. Its widgets can be read until control returns to QGIS."""
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted
