"""The tutorials' pictures, from the walk on the generated hillside."""

import subprocess
import tempfile
from pathlib import Path

import desktop
from PIL import Image

PICTURES = desktop.ROOT / "docs" / "images" / "tutorial"
# The steps shown in each language, and the part of the window that each needs.
SHOWN = {
    "en": {
        "1-open": "dock",
        "2-line": "map",
        "3-boreholes": "dock",
        "4-surfaces": "dock",
        "5-strength": "map",
        "5-back-analysis": "dock",
        "6-drag": "dock",
        "10-drain": "dock",
        "11-cut": "dock",
        "12-anchors": "map",
        "13-window": "all",
    },
    "ja": {"12-anchors": "map"},
}


def keep(picture, name, has_relief=False):
    # A palette makes a file small, but shows bands in shaded relief.
    picture = picture.convert("RGB")
    picture = picture if has_relief else picture.quantize(256, Image.FASTOCTREE)
    picture.save(PICTURES / name, optimize=True)


def first_page(pdf):
    """Its upper half, which has the summary."""
    page = ["-png", "-r", "90", "-singlefile", pdf, pdf.with_suffix("")]
    subprocess.run(["pdftoppm", *page], check=True)
    picture = Image.open(pdf.with_suffix(".png"))
    return picture.crop((0, 0, picture.width, round(0.55 * picture.height)))


def main():
    PICTURES.mkdir(parents=True, exist_ok=True)
    for locale, steps in SHOWN.items():
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            site = desktop.generated_site(folder)
            notes = desktop.walk(folder, site, locale=locale, tutorial_only=True)
            for step, part in steps.items():
                suffix = "" if locale == "en" else f"-{locale}"
                picture = Image.open(folder / f"{step}.png").crop(notes.get(part))
                keep(picture, f"{step}{suffix}.png", part == "map")
            if locale == "en":
                keep(first_page(folder / "report.pdf"), "7-report.png")
                keep(first_page(folder / "works.pdf"), "14-report.png")


if __name__ == "__main__":
    main()
