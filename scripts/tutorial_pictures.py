"""The tutorial's pictures, from the walk on the generated hillside."""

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
    },
    "ja": {"5-back-analysis": "map"},
}


def keep(picture, name, has_relief=False):
    # A palette makes a file small, but shows bands in shaded relief.
    picture = picture.convert("RGB")
    picture = picture if has_relief else picture.quantize(256, Image.FASTOCTREE)
    picture.save(PICTURES / name, optimize=True)


def main():
    PICTURES.mkdir(parents=True, exist_ok=True)
    for locale, steps in SHOWN.items():
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            site = desktop.generated_site(folder)
            notes = desktop.walk(folder, site, locale=locale, tutorial_only=True)
            for step, part in steps.items():
                suffix = "" if locale == "en" else f"-{locale}"
                picture = Image.open(folder / f"{step}.png").crop(notes[part])
                keep(picture, f"{step}{suffix}.png", part == "map")
            if locale == "en":
                page = ["-png", "-r", "60", "-singlefile", folder / "report.pdf", folder / "page"]
                subprocess.run(["pdftoppm", *page], check=True)
                keep(Image.open(folder / "page.png"), "7-report.png")


if __name__ == "__main__":
    main()
