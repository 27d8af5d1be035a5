"""Screen a GeoDataFrame."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Ints
from ..errors import InputError
from ..keywords import option_of
from ..section import DEFAULT_GAMMA, GAMMA_WATER
from ..seismic import CALIBRATED_BAND, DEFAULT_REACH, DisplacementModel, KsLaw, PgaUnit, Shaking
from ..terrain import DepthRule, ElevationUnit, SlipShape
from ..text import tr
from .arguments import FrameColumns, crs_of, scenarios_of
from .chunk import screen_chunk
from .cluster import run_on_cluster
from .inventory import Chunk, Inventory
from .plan import DEPTH_SPREAD, MIN_CELLS, WATER_SPREAD, DemFile, Plan, SectionPlan
from .results import Screening, stale_fields
from .sections import Values
from .store import ChunkStore, Finished
from .whole import run_chunks

_PGA_UNITS = dict(zip(("gal", "g", "%g", "m/s2"), PgaUnit))


def screen_landslides(
    outlines: Any,
    dem: str | os.PathLike[str],
    *,
    pga: Any = None,
    pga_unit: str = "gal",
    pga_field: str = "pga",
    max_distance: float = DEFAULT_REACH,
    ks: float | str | None = None,
    ks_formula: str | tuple[float, float] = "noda_uwabe",
    displacement_model: str = "jibson",
    magnitude: Any = None,
    phi_p: float | str | None = None,
    f0: float | str | None = None,
    cohesion: float | str | None = None,
    phi: float | str | None = None,
    gamma: float | str = DEFAULT_GAMMA,
    gamma_water: float = GAMMA_WATER,
    depth: float | str | None = None,
    depth_rule: str = "bedrock_area",
    depth_ratio: float | str | None = None,
    slip_shape: str = "parabola",
    water_ratio: float | str = 0.0,
    axes: Any = None,
    min_cells: float = MIN_CELLS,
    z_unit: str = "metres",
    band: tuple[float, float] = CALIBRATED_BAND,
    depth_spread: float = DEPTH_SPREAD,
    water_spread: float = WATER_SPREAD,
    progress: bool = True,
    client: Any = None,
    store: str | os.PathLike[str] | None = None,
) -> Any:
    """A copy of the GeoDataFrame `outlines` with the fields of `suberi:screenlandslides`.

    `dem` is the path of a raster. The keywords are that algorithm's parameters, in metres, kN,
    kPa and degrees; those that may differ by slide take a number or the name of a column.

    - `pga`: a number, a column, the path of a raster, or a GeoDataFrame of stations with the
      column `pga_field`; or a list of these, one for each scenario, as `magnitude` may be.
    - `pga_unit`: "gal", "g", "%g" or "m/s2". `z_unit`: "metres" (unless the file declares
      another), "feet", "us_survey_feet" or "always_metres".
    - `ks_formula`: "noda_uwabe", "pga_over_g", or the pair (a, b) of ks = a (PGA/g)^b.
    - `displacement_model`: "jibson", "jibson_magnitude" or "rathje_saygili".
    - `depth_rule`, where there is no `depth`: "bedrock_area", "soil_area", or "width" or
      "length" with `depth_ratio`. `slip_shape`: "parabola", "circle" or "slab".
    - `water_ratio`: the share of the thickness under water. 0 counts as not given, and is warned
      of, unless `water_spread` is 0 too. `phi_p_sat` and `class_sat` are for a share of 1.
    - `axes`: lines in a GeoSeries or GeoDataFrame, each with the index of its outline.
    - `client`: a `distributed.Client`, whose workers have Suberi and the rasters at these paths.
    - `store`: a folder that keeps each chunk as it finishes. The same call then resumes an
      interrupted run; a store that was made with other inputs is refused.

    A slide that cannot be solved has NaN results, and its `status` and `message` say why.
    Raises `InputError` for a fault in the input as a whole. This is screening, not design.
    """
    if getattr(outlines, "ndim", 0) == 1:
        outlines = outlines.to_frame("geometry")
    columns = FrameColumns(outlines)
    unit = option_of("z_unit", z_unit, ElevationUnit.__members__)
    path = os.path.abspath(dem) if os.path.exists(dem) else os.fspath(dem)
    sections = SectionPlan(
        DemFile(path, unit.metres, insists=unit.insists),
        crs_of(outlines, "outlines"),
        option_of("depth_rule", depth_rule, DepthRule.__members__),
        option_of("slip_shape", slip_shape, SlipShape.__members__),
        min_cells,
    )
    sections.check_depth(has_depth=depth is not None, has_ratio=depth_ratio is not None)
    with sections.dem.open() as raster:
        for warning in raster.warnings:
            warnings.warn(warning, stacklevel=2)
    shaking = Shaking(
        scenarios_of(columns, pga, ks, magnitude, pga_field, max_distance),
        option_of("pga_unit", pga_unit, _PGA_UNITS),
        KsLaw.named(ks_formula),
        option_of("displacement_model", displacement_model, DisplacementModel.__members__),
    )
    for name, value in zip(
        ("DEPTH", "DEPTH_RATIO", "WATER_RATIO", "GAMMA", "PHI_P", "F0", "COHESION", "PHI"),
        (depth, depth_ratio, water_ratio, gamma, phi_p, f0, cohesion, phi),
    ):
        columns.add(name, value)
    has_water = bool(water_ratio)
    plan = Plan(
        sections, shaking, band, depth_spread, water_spread, gamma_water, has_water=has_water
    )

    screening = Screening(plan, len(outlines), columns.refused)
    with Inventory() as inventory:
        inventory.columns, inventory.axes = columns.values, _axes_by_row(outlines, axes)
        for row, wkb in enumerate(_as_wkb(outlines.geometry)):
            inventory.add(b"" if row in columns.refused else wkb)
        finished = _finished(plan, inventory, client, store)
        for rows, values in _with_bar(finished, len(outlines)) if progress else finished:
            screening.store(rows, values)
    for warning in screening.warnings():
        warnings.warn(warning, stacklevel=2)
    return _with_results(outlines, screening)


def _finished(plan: Plan, inventory: Inventory, client: Any, store: Any) -> Finished:
    def run(chunks: Iterable[Chunk]) -> Finished:
        work = partial(screen_chunk, plan)
        return run_chunks(work, chunks) if client is None else run_on_cluster(work, chunks, client)

    if store is None:
        return run(inventory.chunks())
    return ChunkStore(store, plan, inventory.chunks()).resume(inventory.chunks(), run)


def _as_wkb(geometries: Any) -> Iterator[bytes]:
    for first in range(0, len(geometries), 10_000):
        some = geometries.iloc[first : first + 10_000]
        # GeoPandas converts them all at once only from 0.9.
        found = some.to_wkb() if hasattr(some, "to_wkb") else (g and g.wkb for g in some)
        yield from (wkb or b"" for wkb in found)


def _axes_by_row(outlines: Any, axes: Any) -> dict[int, bytes]:
    if axes is None:
        return {}
    crs_of(axes, "axes")
    unique = outlines.index.is_unique and axes.index.is_unique
    if not (unique and axes.index.isin(outlines.index).all()):
        raise InputError(tr("Give each axis the index of its outline, and repeat no index."))
    rows = outlines.index.get_indexer(axes.index).tolist()
    return dict(zip(rows, _as_wkb(axes.geometry.to_crs(outlines.crs))))


def _with_bar(finished: Iterable[tuple[Ints, Values]], total: int) -> Iterator[tuple[Ints, Values]]:
    try:
        from tqdm.auto import tqdm
    except ImportError:  # QGIS does not ship it
        yield from finished
        return
    with tqdm(total=total, unit="slide") as bar:
        for rows, values in finished:
            bar.update(len(rows))
            yield rows, values


def _with_results(frame: Any, screening: Screening) -> Any:
    import pandas as pd

    names = [str(name).lower() for name in frame.columns]
    replaced = {*screening.columns, *stale_fields(names)}
    ids = {} if "section_id" in names else {"section_id": np.arange(1, len(frame) + 1)}
    found = {**ids, **screening.fields, "rank": pd.array(screening.fields["rank"], dtype="Int64")}
    kept = frame.loc[:, [name not in replaced for name in names]]
    # Left to infer a type for text, pandas 3 would turn None into NaN.
    for name, values in found.items():
        if values.dtype == object:
            found[name] = pd.Series(values, frame.index, dtype=object)
    return kept.assign(**found)
