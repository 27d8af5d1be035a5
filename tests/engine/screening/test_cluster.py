import os
import signal
from itertools import count

import geopandas
import numpy as np
import pytest
from pandas.testing import assert_frame_equal

from outlines import CRS, hills, lobed, write_dem
from rasters import write_mosaic, write_raster
from suberi.engine import InputError, screen_landslides
from suberi.engine.screening import frames
from suberi.engine.screening.inventory import Inventory
from suberi.engine.screening.results import Screening

CHUNKS = 30

pytestmark = pytest.mark.filterwarnings("ignore:.*just to stand")


class Interrupted(Exception):
    pass


@pytest.fixture(autouse=True)
def small_chunks(monkeypatch):
    whole = Inventory.chunks
    monkeypatch.setattr(Inventory, "chunks", lambda self: whole(self, 4))


@pytest.fixture
def inputs(tmp_path):
    random = np.random.default_rng(5)
    shapes = [lobed(random, random.uniform(-380, 380, 2), 40) for _ in range(4 * CHUNKS)]
    outlines = geopandas.GeoDataFrame({"wet": random.random(len(shapes))}, geometry=shapes, crs=CRS)
    places = geopandas.points_from_xy([-300, 300], [0, 100])
    stations = geopandas.GeoDataFrame({"pga": [250, 600]}, geometry=places, crs=CRS)
    mosaic = write_mosaic(tmp_path / "dem.vrt", [write_dem(tmp_path / "tile.tif", hills, cell=4.0)])
    shaking = write_raster(tmp_path / "pga.tif", [[300, 500]], west=-500, north=250, cell=500)
    options = {"pga": [stations, shaking], "phi_p": 35, "water_ratio": "wet", "progress": False}
    return {"outlines": outlines, "dem": mosaic, **options}


@pytest.fixture
def on_chunk(monkeypatch):
    """Do something once, when that many chunks have come back."""
    keep = Screening.store

    def arrange(number, action):
        counter = count(1)

        def store(*arguments):
            keep(*arguments)
            if next(counter) == number:
                action()

        monkeypatch.setattr(Screening, "store", store)

    return arrange


def interrupt():
    raise Interrupted


def kept(store):
    return {path: path.stat().st_mtime_ns for path in sorted(store.glob("*.npz"))}


def test_a_cluster_that_loses_a_worker_and_is_interrupted_gives_the_same_output(
    inputs, on_chunk, tmp_path
):
    distributed = pytest.importorskip("distributed")
    expected, store = screen_landslides(**inputs), tmp_path / "store"
    assert {"ok"} < set(expected["status"]) and (expected.phi_p_sat > expected.phi_p_lim).any()
    local = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    # Even with no dashboard, the scheduler would listen on port 8787.
    scheduler = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    local.update(n_workers=2, threads_per_worker=1, scheduler_kwargs=scheduler)
    with distributed.LocalCluster(**local) as cluster, distributed.Client(cluster) as client:
        assert len({os.getpid(), *client.run(os.getpid).values()}) == 3
        on_chunk(6, interrupt)
        with pytest.raises(Interrupted):
            screen_landslides(**inputs, client=client, store=store)
        before = kept(store)
        assert len(before) == 6

        nanny = cluster.workers[0]

        def stop_a_worker():
            nanny.status = distributed.core.Status.closing_gracefully  # so that it stays down
            os.kill(nanny.pid, signal.SIGKILL)

        on_chunk(12, stop_a_worker)
        found = screen_landslides(**inputs, client=client, store=store)
        assert len(client.nthreads()) == 1
        assert_frame_equal(found, expected, check_exact=True)
        assert len(kept(store)) == CHUNKS and before.items() <= kept(store).items()

        lost = {**inputs, "pga": str(tmp_path / "store" / "suberi-run.json")}
        with pytest.raises(InputError, match="cannot be read as a raster"):
            screen_landslides(**lost, client=client)


def test_a_resumed_run_solves_only_what_is_missing_or_damaged(
    inputs, on_chunk, tmp_path, monkeypatch
):
    expected, store = screen_landslides(**inputs), tmp_path / "store"
    on_chunk(10, interrupt)
    with pytest.raises(Interrupted):
        screen_landslides(**inputs, store=store)
    cut, empty, changed, *_ = kept(store)
    cut.write_bytes(cut.read_bytes()[:-100])
    empty.write_bytes(b"")
    changed.write_bytes(changed.read_bytes().replace(b"<f8", b">f8"))
    solved, solve = [], frames.screen_chunk
    monkeypatch.setattr(frames, "screen_chunk", lambda *job: solved.append(1) or solve(*job))
    assert_frame_equal(screen_landslides(**inputs, store=store), expected, check_exact=True)
    assert len(solved) == CHUNKS - 10 + 3


def test_a_store_of_other_inputs_is_refused_and_left_alone(inputs, on_chunk, tmp_path):
    store, (stations, raster) = tmp_path / "store", inputs["pga"]
    on_chunk(1, interrupt)
    with pytest.raises(Interrupted):
        screen_landslides(**inputs, store=store)
    before, outlines = kept(store), inputs["outlines"]

    def refused(words, **changes):
        with pytest.raises(InputError, match=f"differed in: {words}"):
            screen_landslides(**{**inputs, **changes}, store=store)

    refused("the settings", slip_shape="slab")
    refused("the settings", pga=[stations.assign(pga=[250, 601]), raster])
    refused("the outlines", phi_p=36)
    refused("the outlines", outlines=outlines.assign(wet=0.5))
    refused("the outlines", outlines=outlines.set_geometry(outlines.translate(1)))
    write_dem(tmp_path / "tile.tif", lambda x, y: 2 * hills(x, y), cell=4.0)
    refused("the DEM")
    (store / "suberi-run.json").unlink()
    refused("the version")
    assert kept(store) == before


def test_what_is_no_client_or_no_folder_is_named(inputs):
    with pytest.raises(InputError, match="Dask client"):
        screen_landslides(**inputs, client=2)
    with pytest.raises(InputError, match="cannot be written"):
        screen_landslides(**inputs, store=inputs["dem"])
