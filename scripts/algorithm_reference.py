"""The reference page of the algorithms, in Markdown."""

from collections import defaultdict
from pathlib import Path

PAGE = Path(__file__).resolve().parent.parent / "docs" / "algorithms.md"
ORDER = ["sections", "stability", "design", "seismic", "reliability", "three_d", "exchange"]
# The page that explains each algorithm's method, result fields and status codes.
TOPICS = {
    "buildsections": "layers.md",
    "boreholesurfaces": "methods.md",
    "safetyfactor": "methods.md",
    "analysestudy": "report.md",
    "criticalsurface": "search.md",
    "wedgebounds": "wedges.md",
    "backanalysis": "back-analysis.md",
    "fitstrength": "strength.md",
    **{
        f"design{works}": "countermeasures.md"
        for works in ("anchors", "piles", "drains", "earthworks")
    },
    "seismicphip": "seismic.md",
    "importshaking": "seismic.md",
    "landslidesections": "screening.md",
    "screenlandslides": "screening.md",
    "reliability": "reliability.md",
    "rainfall": "reliability.md",
}
INTRODUCTION = """# Algorithms

Made by `scripts/reference` from the help in the toolbox. Call an algorithm as
`processing.run("suberi:safetyfactor", {...})` or `qgis_process run suberi:safetyfactor -- ...`.
Give a choice by its number. A parameter marked † can be data-defined, and outputs other than
`OUTPUT` may be skipped. Parameters that several algorithms share are described once, at the end.
"""
HEAD = "| Name | Meaning | Default |\n|---|---|---|"


def row(parameter):
    meaning = f"{parameter.description()}. {parameter.help()}"
    if parameter.type() == "enum":
        options = "; ".join(f"{n} {option}" for n, option in enumerate(parameter.options()))
        meaning += f" ({options})"
    default = parameter.defaultValue()
    if default in (None, "") or parameter.isDestination():
        optional = parameter.flags() & parameter.Flag.FlagOptional
        marked = parameter.metadata().get("widget_wrapper", {}).get("mark")
        default = marked or ("optional" if optional else "required")
    mark = " †" if parameter.isDynamic() else ""
    shown = f"{default:g}" if isinstance(default, float) else default
    return f"| `{parameter.name()}`{mark} | {meaning.replace('|', '&#124;')} | {shown} |"


def page(provider):
    algorithms = [a for a in provider.algorithms() if hasattr(a, "about")]
    algorithms.sort(key=lambda algorithm: (ORDER.index(algorithm.groupId()), algorithm.name()))
    users = defaultdict(list)
    for algorithm in algorithms:
        for parameter in algorithm.parameterDefinitions():
            users[parameter.name(), row(parameter)].append(algorithm)
    shared = {}
    for (name, text), found in sorted(users.items(), key=lambda item: len(item[1])):
        if len(found) > 2 and name != "OUTPUT":
            shared[name] = text
    parts = [INTRODUCTION]
    for algorithm in algorithms:
        rows = {parameter.name(): row(parameter) for parameter in algorithm.parameterDefinitions()}
        common = [f"`{name}`" for name, text in rows.items() if shared.get(name) == text]
        topic = TOPICS.get(algorithm.name(), "formats.md")
        parts += [f"## `{algorithm.name()}`: {algorithm.displayName()}\n"]
        parts += [f"{paragraph}\n" for paragraph in algorithm.about()]
        parts += [f"More in [{topic}]({topic}).\n", HEAD]
        parts += [text for name, text in rows.items() if shared.get(name) != text]
        parts += [f"\n[Shared](#shared-parameters): {', '.join(common)}.\n" if common else ""]
    models = [a for a in provider.algorithms() if hasattr(a, "childAlgorithms")]
    parts += ["## Models\n", "They take their steps' parameters; see [seismic.md](seismic.md).\n"]
    for model in sorted(models, key=lambda model: model.name()):
        names = ", ".join(sorted(f"`{p.name()}`" for p in model.parameterDefinitions()))
        parts += [f"- `{model.name()}`: {model.displayName()}. {names}."]
    parts += ["\n## Shared parameters\n", HEAD, *(shared[name] for name in sorted(shared))]
    return "\n".join(parts) + "\n"


if __name__ == "__main__":
    from bench import leave, start_toolbox
    from qgis.core import QgsApplication

    start_toolbox()
    from suberi.ui import translation

    translation.install("en")
    provider = QgsApplication.processingRegistry().providerById("suberi")
    PAGE.write_text(page(provider), encoding="utf-8")
    leave()
