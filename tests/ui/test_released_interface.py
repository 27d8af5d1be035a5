"""What scripts and models were written against keeps working.

tests/released has a listing for each release. To add one, run this file with SUBERI_RELEASE set
to the release's commit.
"""

import inspect
import json
import os
from enum import Enum
from pathlib import Path

import pytest
from qgis.core import QgsProcessingParameterDefinition, QgsProject, QgsVectorLayer

import suberi.engine as engine
from filled_in import GROUND, SLIP, filled_in
from gis import run, section_lines
from suberi.ui.layers.attributes import plain_value

RELEASED = Path(__file__).parent.parent / "released"
# The public parts of results whose class is not itself exported.
SOLVED = ["factor", "scale", "yield_coefficient", "restraint", "warnings"]


def parameter_of(definition):
    optional = QgsProcessingParameterDefinition.Flag.FlagOptional
    found = {
        "type": definition.type(),
        "default": plain_value(definition.defaultValue()),
        "optional": bool(definition.flags() & optional),
        "dynamic": definition.isDynamic(),
    }
    if definition.type() == "enum":
        found.update(choices=definition.options(), multiple=definition.allowMultiple())
    if definition.type() == "number":
        found["range"] = [definition.minimum(), definition.maximum()]
    return found


def runs(folder):
    """Each algorithm once, and again wherever an input brings other fields."""
    values = filled_in(folder)
    strata = section_lines((GROUND, {"order": 1, "gamma": 18.0}))
    searching = {"SLIPS": None, "METHOD": 3}
    others = [
        ("backanalysis", {"STRATA": strata}),
        ("wedgebounds", {"SLIPS": None, "SEARCH": 1}),
        ("reliability", searching),
        ("seismicphip", {"SCENARIOS": "500"}),
        ("screenlandslides", {"SCENARIOS": "500"}),
    ]
    return [*values.items(), *((name, {**values[name], **more}) for name, more in others)]


def fields_of(algorithm, values):
    sinks = [d.name() for d in algorithm.destinationParameterDefinitions() if d.type() == "sink"]
    files = {"OUTPUT": "TEMPORARY_OUTPUT"} if algorithm.name() in ("exportdxf", "importdem") else {}
    made = run(algorithm.name(), **{**values, **dict.fromkeys(sinks, "memory:"), **files})
    return {
        name: {field.name(): field.typeName().lower() for field in layer.fields()}
        for name, layer in made.items()
        if isinstance(layer, QgsVectorLayer) and name in sinks
    }


def signature_of(function):
    return [
        [p.name, p.kind.name, None if p.default is p.empty else repr(p.default)]
        for p in inspect.signature(function).parameters.values()
    ]


def python_name(item):
    if inspect.isclass(item) and issubclass(item, Enum):
        return {"members": {member.name: member.value for member in item}}
    if inspect.isclass(item) and issubclass(item, Exception):
        return {"bases": dict.fromkeys((base.__name__ for base in item.__mro__), True)}
    return {"signature": signature_of(item)}


@pytest.fixture(scope="module")
def interface(provider, tmp_path_factory):
    algorithms = {
        algorithm.name(): {
            "parameters": {d.name(): parameter_of(d) for d in algorithm.parameterDefinitions()},
            "outputs": {o.name(): o.type() for o in algorithm.outputDefinitions()},
            "fields": {},
        }
        for algorithm in provider.algorithms()
    }
    for name, values in runs(tmp_path_factory.mktemp("interface")):
        for output, fields in fields_of(provider.algorithm(name), values).items():
            algorithms[name]["fields"].setdefault(output, {}).update(fields)
    QgsProject.instance().clear()
    python = {name: python_name(getattr(engine, name)) for name in engine.__all__}
    found = json.loads(json.dumps({"algorithms": algorithms, "python": python}))
    if release := os.environ.get("SUBERI_RELEASE"):
        (RELEASED / f"{release}.json").write_text(listing(found) + "\n", encoding="utf-8")
    return found


def listing(value, depth=0):
    """JSON with a line for each parameter."""
    if depth == 4 or not isinstance(value, dict):
        return json.dumps(value, ensure_ascii=False)
    lines = (f'{" " * (depth + 1)}"{k}": {listing(v, depth + 1)}' for k, v in sorted(value.items()))
    return "{\n" + ",\n".join(lines) + "\n" + " " * depth + "}"


def breaks(old, new, where=""):
    """How `new` would fail a caller of `old`."""
    key = where.rpartition("/")[2]
    if key == "signature":
        positional = [p for p in old if p[1] == "POSITIONAL_OR_KEYWORD"]
        kept = [p[:2] for p in new[: len(positional)]] == [p[:2] for p in positional]
        defaults = {p[0]: p[2] for p in new}
        kept &= all(p[0] in defaults and p[2] in (None, defaults[p[0]]) for p in old)
        added = [p for p in new if p[0] not in {q[0] for q in old} and "VAR" not in p[1]]
        holds = kept and all(p[2] is not None for p in added)
    elif isinstance(old, dict):
        found = [f"{where}/{name} is gone" for name in old if name not in new]
        for name in (name for name in old if name in new):
            found += breaks(old[name], new[name], f"{where}/{name}")
        if key == "parameters":
            added = {name: p for name, p in new.items() if name not in old}
            needed = (
                name for name, p in added.items() if not p["optional"] and p["default"] is None
            )
            found += [f"{where}/{name} is new and required" for name in needed]
        return found
    elif key == "choices":
        holds = new[: len(old)] == old
    elif key == "range":
        holds = new[0] <= old[0] and new[1] >= old[1]
    elif key in ("optional", "dynamic"):
        holds = new or not old
    else:
        holds = new == old
    return [] if holds else [f"{where} was {old}, and is {new}"]


def test_every_release_still_holds(interface):
    listings = sorted(RELEASED.glob("*.json"))
    assert listings
    for path in listings:
        assert not breaks(json.loads(path.read_text(encoding="utf-8")), interface), path.name


@pytest.mark.parametrize(
    ("path", "change"),
    [
        ("algorithms", lambda found: found.pop("rainfall")),
        ("algorithms/safetyfactor/fields/OUTPUT", lambda found: found.pop("ky")),
        ("algorithms/safetyfactor/parameters/METHOD/choices", lambda found: found.reverse()),
        ("algorithms/safetyfactor/parameters/GAMMA", lambda found: found.update(default=19)),
        ("algorithms/safetyfactor/parameters/WATER", lambda found: found.update(optional=False)),
        ("algorithms/safetyfactor/parameters", lambda found: found.update(X=found["SLIPS"])),
        ("python/Stratum/signature", lambda found: found.insert(1, found.pop())),
        ("python/safety_factor/signature", lambda found: found.pop(3)),
        ("python/Method/members", lambda found: found.update(SPENCER=7)),
    ],
)
def test_a_break_would_be_noticed(interface, path, change):
    changed = part = json.loads(json.dumps(interface))
    for step in path.split("/"):
        part = part[step]
    change(part)
    assert len(breaks(interface, changed)) == 1


def test_results_keep_their_public_parts():
    section = engine.Section(engine.Profile.from_points(GROUND), [engine.Stratum(18, 8, 20)])
    solved = engine.safety_factor(section, engine.Profile.from_points(SLIP))
    worst = engine.critical_surface(section, method=engine.Method.BISHOP)
    assert all(hasattr(found, name) for found in (solved, worst) for name in SOLVED)
    assert worst.points.shape[1] == 2
