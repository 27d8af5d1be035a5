"""Rewrite the tables of docs/verification.md from runs of the toolbox. Exits 1 on any miss."""

import re
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs" / "verification.md"


def markdown(heads, rows):
    lines = [heads, ["---"] * len(heads), *rows]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def published_rows(cases, searched, misses):
    from published import OUT_OF_REACH, limits_of, solved
    from reference import METHODS

    for name, case in cases.items():
        if ("search" in case["surface"]) != searched:
            continue
        for key, published in case["published"].items():
            ours = solved(name, key)["fs"] or float("nan")
            (low, high), difference = limits_of(name, key), ours / published - 1
            if not low <= difference <= high and (name, key) not in OUT_OF_REACH:
                misses.append(f"{name}, {key}: {ours:.3f} for {published}")
            figures = [f"{published:.3f}", f"{ours:.3f}", f"{round(difference, 3) + 0.0:+.1%}"]
            yield [f"`{name}`", METHODS[key].label, *figures]


def wedge_rows():
    from gis import result
    from published import published_inputs
    from reference import PUBLISHED

    for name, case in PUBLISHED.items():
        if "search" not in case["surface"]:
            inputs = published_inputs(case)
            runs = [result("wedgebounds", **inputs, INTERFACES=choice) for choice in (0, 1)]
            spencer = result("safetyfactor", **inputs, METHOD=6)["fs"]
            cells = [", ".join(f"{r[f]:.3f}" for f in ("fs_min", "fs_med", "fs_max")) for r in runs]
            yield [f"`{name}`", *cells, f"{spencer:.3f}"]


def source_rows():
    from published import EVERY_CASE

    for name, case in EVERY_CASE.items():
        yield [f"`{name}`", case["source"].replace("#", "no. "), case["published_by"]]


def tables(misses):
    from reference import PUBLISHED, SLIDE2, SUPPORTED

    plain, heads = {**PUBLISHED, **SLIDE2}, ["Case", "Method", "Published", "Suberi", "Difference"]
    return {
        "given": markdown(heads, published_rows(plain, False, misses)),
        "searched": markdown(heads, published_rows(plain, True, misses)),
        "supported-given": markdown(heads, published_rows(SUPPORTED, False, misses)),
        "supported-searched": markdown(heads, published_rows(SUPPORTED, True, misses)),
        "wedges": markdown(["Case", "Vertical", "Optimised", "Spencer"], wedge_rows()),
        "sources": markdown(["Case", "Problem", "Published values by"], source_rows()),
    }


def load_plugin(folder):
    (folder / "suberi").symlink_to(ROOT)
    bundled = Path(QgsApplication.pkgDataPath()) / "python" / "plugins"
    sys.path[:0] = [str(folder), str(ROOT / "tests"), str(bundled)]
    from processing.core.Processing import Processing

    import suberi
    from suberi.ui import translation

    Processing.initialize()
    plugin = suberi.classFactory(None)
    translation.install("en")
    plugin.initProcessing()
    return plugin


def main():
    misses = []
    with tempfile.TemporaryDirectory() as folder:
        application = QgsApplication([], False, folder)
        application.initQgis()
        plugin = load_plugin(Path(folder))
        page = PAGE.read_text(encoding="utf-8")
        for name, table in tables(misses).items():
            start, end = f"<!-- {name} -->\n", f"<!-- /{name} -->"
            before, _, after = re.split(f"{start}|{end}", page)
            page = f"{before}{start}{table}{end}{after}"
        plugin.unload()
        application.exitQgis()
    PAGE.write_text(page, encoding="utf-8")
    print(PAGE)
    if misses:
        raise SystemExit("Outside the tolerance:\n" + "\n".join(misses))


if __name__ == "__main__":
    main()
