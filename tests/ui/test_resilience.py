"""No optional part fails a load or an unload, and a missing library says how to get it."""

import sys
from types import SimpleNamespace

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProject

import suberi
from filled_in import filled_in
from gis import records, run
from suberi.ui import libraries
from suberi.ui.processing import provider as provider_module
from suberi.ui.processing.stability.safety_factor import SafetyFactor


@pytest.fixture
def logged():
    messages = []

    def note(message, tab, level):
        messages.extend([message] * (tab == "Suberi"))

    QgsApplication.messageLog().messageReceived.connect(note)
    yield messages
    QgsApplication.messageLog().messageReceived.disconnect(note)


@pytest.fixture
def values(tmp_path):
    yield filled_in(tmp_path)
    QgsProject.instance().clear()


def broken(*arguments):
    raise TypeError("this QGIS is too new")


def remove_library(monkeypatch, library):
    for name in [library, *(name for name in sys.modules if name.startswith(f"{library}."))]:
        monkeypatch.setitem(sys.modules, name, None)


def test_an_algorithm_or_a_model_that_cannot_load_takes_no_other_with_it(provider, logged):
    whole = {algorithm.name() for algorithm in provider.algorithms()}
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(SafetyFactor, "__init__", broken)
        patch.setattr(provider_module, "ShippedModel", broken)
        provider.refreshAlgorithms()
        left = {algorithm.name() for algorithm in provider.algorithms()}
    provider.refreshAlgorithms()
    assert whole - left == {"safetyfactor", *provider_module.MODEL_IDS}
    assert len(logged) == len(whole - left) and all("too new" in text for text in logged)


def test_a_window_that_refuses_the_editor_still_hears_of_a_missing_library(
    provider, logged, monkeypatch
):
    said = []
    bar = SimpleNamespace(pushCritical=lambda title, text: said.append(text))
    plugin = suberi.classFactory(SimpleNamespace(messageBar=lambda: bar))
    plugin.provider = provider
    monkeypatch.setitem(sys.modules, "suberi.ui.processing.designer", None)
    for library in ("scipy", "shapely"):
        remove_library(monkeypatch, library)
    plugin.initGui()
    assert plugin.editor is plugin.designer is None and len(logged) == 2
    assert len(said) == 1 and "SciPy, shapely" in said[0]


def test_a_part_that_fails_to_go_does_not_keep_the_others(logged):
    gone, plugin = [], suberi.classFactory(None)
    plugin.editor = plugin.designer = SimpleNamespace(remove=broken)
    plugin.provider = SimpleNamespace(remove=lambda: gone.append("provider"))
    plugin.unload()
    plugin.unload()
    assert gone == ["provider"] and len(logged) == 2


@pytest.mark.parametrize("algorithm", ["boreholesurfaces", "reliability"])
def test_a_run_without_scipy_says_how_to_install_it(algorithm, values, monkeypatch):
    remove_library(monkeypatch, "scipy")
    with pytest.raises(QgsProcessingException, match=r"needs SciPy.*apt install python3-scipy”"):
        run(algorithm, **values[algorithm])
    assert records(run("safetyfactor", **values["safetyfactor"])["OUTPUT"])[0]["fs"] > 0


def test_a_report_without_matplotlib_stops_the_run_before_it_works(values, tmp_path, monkeypatch):
    remove_library(monkeypatch, "matplotlib")
    monkeypatch.setattr(SafetyFactor, "execute", broken)
    with pytest.raises(QgsProcessingException, match=r"python3-matplotlib.*skip the report"):
        run("safetyfactor", **values["safetyfactor"], REPORT=str(tmp_path / "r.html"))


def test_a_library_that_is_there_but_broken_is_named(tmp_path, monkeypatch):
    (tmp_path / "shapely.py").write_text("raise ImportError('DLL load failed', name='lib')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "shapely", raising=False)
    explained = libraries.explaining_missing_libraries
    with pytest.raises(suberi.engine.InputError, match="needs shapely"), explained():
        import shapely  # noqa: F401
    with pytest.raises(ImportError), explained():
        import nothing_of_ours  # noqa: F401


@pytest.mark.parametrize(
    ("platform", "conda", "advice"),
    [
        ("win32", False, "OSGeo4W Setup, choose Advanced Install, and add python3-scipy"),
        ("win32", True, "conda install -c conda-forge scipy"),
        ("darwin", False, 'python3" -m pip install --user scipy'),
    ],
)
def test_the_advice_suits_the_install(platform, conda, advice, tmp_path, monkeypatch):
    if conda:
        (tmp_path / "conda-meta").mkdir()
    monkeypatch.setattr(libraries, "sys", SimpleNamespace(platform=platform, prefix=tmp_path))
    assert advice in libraries.how_to_install(["scipy"])
