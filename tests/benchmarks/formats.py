"""Ten times the input costs about ten times as much, and a file past a limit is refused quickly."""

import shutil
import tempfile
import time
from pathlib import Path

import numpy as np
import openpyxl
from bench import best_time, leave, start_toolbox
from qgis.core import QgsProcessingException

import exchange as cad
from suberi.engine.formats import limits

FOLDER = Path(tempfile.mkdtemp(prefix="suberi-formats-"))


def ground(count):
    x = np.linspace(0, 2000, count)
    return np.column_stack([x, 500 - x / 5 + np.sin(x)]).round(4).tolist()


def saved(name, text):
    (FOLDER / name).write_bytes(text.encode("cp932"))
    return FOLDER / name


def wide(count):
    rows = (f"{x};{z};GL-2,5m".replace(".", ",") for x, z in ground(count))
    return saved("wide.csv", "\n".join(["追加距離;地盤高;地下水位", *rows]))


def many_sections(count):
    rows = (f"S{n},ground,{x},{z}" for n in range(count) for x, z in ground(10))
    return saved("long.csv", "\n".join(["section,line,x,z", *rows]))


def workbook(count):
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [("x", "z"), *ground(count)]:
        sheet.append(row)
    book.save(FOLDER / "a.xlsx")
    return FOLDER / "a.xlsx"


def loose_lines(count):
    return saved("a.dxf", cad.drawing(cad.segments("GROUND", ground(count))))


def borehole_table(count):
    rows = (f"B{n},{138 + n * 1e-6:.6f},36,100,2024/1/1,5.5" for n in range(count))
    return saved("holes.csv", "\n".join(["name,lon,lat,collar,date,water depth", *rows]))


def borehole_folder(count):
    (FOLDER / f"logs{count}").mkdir()
    for n in range(count):
        saved(f"logs{count}/{n}.xml", cad.borehole_xml(readings=[("2024-01-01", 5)] * 10))
    return FOLDER / f"logs{count}"


def main():
    start_toolbox()
    from gis import run

    def cost(algorithm, make, count):
        inputs = {"INPUT": str(make(count))}
        if algorithm == "exportdxf":
            sections = run("importsection", **inputs)["OUTPUT"]
            inputs = {"SECTIONS": sections, "OUTPUT": str(FOLDER / "out.dxf")}
        return best_time(lambda: run(algorithm, **inputs), 2, time.process_time)

    print("| Input | Count | CPU s | Ten times as many | Ratio |\n|---|---|---|---|---|")
    for label, *case, count in [
        ("CSV rows: CP932, decimal commas, GL-2,5m", "importsection", wide, 10_000),
        ("Sections in one CSV", "importsection", many_sections, 200),
        ("xlsx rows", "importsection", workbook, 10_000),
        ("DXF of separate lines", "importsection", loose_lines, 4000),
        ("Boreholes in a CSV", "importboreholes", borehole_table, 2000),
        ("XML logs in a folder", "importboreholes", borehole_folder, 200),
        ("Vertices exported", "exportdxf", wide, 10_000),
    ]:
        small, large = cost(*case, count), cost(*case, 10 * count)
        print(f"| {label} | {count:,} | {small:.2f} | {large:.2f} | {large / small:.1f} |")

    with (FOLDER / "large.csv").open("wb") as file:
        file.truncate(limits.TABLE_BYTES + 1)
    blocks = {"A": cad.polyline("GROUND", ground(2))}
    for path in (
        FOLDER / "large.csv",
        saved("rows.csv", "x,z\n" + "1,2\n" * 2 * limits.TABLE_ROWS),
        saved("blocks.dxf", cad.drawing(cad.insert("0", "A", copies=30_000), blocks=blocks)),
    ):
        start = time.process_time()
        try:
            run("importsection", INPUT=str(path))
        except QgsProcessingException as error:
            print(f"Refused in {time.process_time() - start:.2f} s: {error}")
        else:
            raise AssertionError(f"{path.name} was not refused")


if __name__ == "__main__":
    try:
        main()
    finally:
        shutil.rmtree(FOLDER)
    leave()
