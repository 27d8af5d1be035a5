"""Figures with one look, in fonts that can show Japanese, without touching global settings."""

from __future__ import annotations

import io
import re
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..wording import factor_symbol, with_factor_symbol

# matplotlib's own classes, which cannot be named before it is imported.
Figure = Any
Axes = Any

MOVABLE_NAME, FIXED_NAME = "movable-name", "fixed-name"
INK, GREY = "#1d232a", "#8a949e"
GROUND, SLIP, WATER, THRUST = "#4a3b22", "#c1272d", "#1f78b4", "#6a3d9a"
AMBER, GREEN, SUPPORT = "#e08a1e", "#2e8b57", "#00695c"
STRATA = ("#ecdfc0", "#cfd8bd", "#d9c2ab", "#c3ccd4", "#e6cfd2", "#bfd6cf", "#d8d0e3", "#cfc9a5")
FILL, EARTH, DRAIN = "#e9b98a", "#a65f1e", "#1aa7c4"
THICKNESS = ("#fff3c4", "#f5a742", "#a63603")  # from thin to thick

_WIDTH = 8.0  # inches: about the text width of A4
_DPI = 180
_CJK_FAMILIES = (
    "Yu Gothic",
    "Meiryo",
    "MS Gothic",
    "Hiragino Sans",
    "Noto Sans CJK JP",
    "Noto Sans JP",
    "IPAexGothic",
    "IPAGothic",
    "TakaoGothic",
)
_CJK_FILES = re.compile(r"yugoth|meiryo|msgothic|ヒラギノ|hiragino|notosans(cjk|jp)|ipa", re.I)
_CJK_TEXT = re.compile("[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]")


def stratum_colour(order: int) -> str:
    """Of the stratum of this number, from 1; 0 is fill."""
    return STRATA[(order - 1) % len(STRATA)] if order else FILL


def new_chart(
    height: float = 3.8, *, rows: int = 1, columns: int = 1, **subplots: Any
) -> tuple[Figure, Any]:
    """A page-wide figure `height` inches high, and its axes (an array if more than one)."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure as MatplotlibFigure

    figure = MatplotlibFigure(figsize=(_WIDTH, height), constrained_layout=True)
    FigureCanvasAgg(figure)
    axes = figure.subplots(rows, columns, **subplots)
    for panel in figure.axes:
        panel.grid(color="#e4e8ec", linewidth=0.6)
        panel.set_axisbelow(True)
        panel.tick_params(labelsize=8.5)
        panel.ticklabel_format(useOffset=False)
        for side in ("top", "right"):
            panel.spines[side].set_visible(False)
    return figure, axes


def legend_below(figure: Figure, axes: Axes, columns: int = 5) -> None:
    """A legend under the axes, where it hides nothing."""
    from matplotlib.transforms import offset_copy

    under = offset_copy(axes.transAxes, figure, y=-32, units="points")
    axes.legend(
        loc="upper center",
        bbox_to_anchor=(0.5, 0),
        bbox_transform=under,
        ncol=columns,
        frameon=False,
        fontsize=8.5,
    )


def once(axes: Axes, label: str) -> str | None:
    """None for a label that the legend has already."""
    return None if label in axes.get_legend_handles_labels()[1] else label


def prepare_text(figure: Figure) -> None:
    """Give Japanese text its font and its Fs, and keep users' dollar signs from becoming maths."""
    from matplotlib.text import Text

    for axes in figure.axes:
        if axes.get_ylabel() == "F":
            axes.yaxis.label.set_text(factor_symbol())
        if axes.get_xlabel() == "F":
            axes.xaxis.label.set_text(factor_symbol())
    for label in figure.findobj(Text):
        text = with_factor_symbol(label.get_text())
        label.set_text(text)
        if "$" in text and not text.startswith("$\\mathdefault"):
            label.set_text(re.sub(r"(?<!\\)\$", r"\\$", text))
        if _CJK_TEXT.search(text) and (family := cjk_family()):
            label.set_fontfamily([family, "DejaVu Sans"])
    for axes in figure.axes:
        _lift_covering_names(axes)


def _lift_covering_names(axes: Axes) -> None:
    """By up to three lines: a borehole's name stays over its stick, so it still points to it."""
    movable = [label for label in axes.texts if label.get_gid() == MOVABLE_NAME]
    if not movable:
        return
    renderer = axes.figure.canvas.get_renderer()
    fixed = (label for label in axes.texts if label.get_gid() == FIXED_NAME)
    taken = [label.get_window_extent(renderer) for label in fixed]
    for label in movable:
        across, up = label.xyann
        for lines in (0, 1, 2, 3, 0):
            label.xyann = across, up + lines * 1.4 * label.get_size()
            if not (box := label.get_window_extent(renderer)).count_overlaps(taken):
                break
        taken.append(box)


def text_of(figure: Figure) -> str:
    from matplotlib.text import Text

    return " ".join(label.get_text() for label in figure.findobj(Text))


def png_of(figure: Figure, dpi: int = _DPI) -> bytes:
    prepare_text(figure)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=dpi, pil_kwargs={"compress_level": 3})
    return buffer.getvalue()


@lru_cache(maxsize=1)
def cjk_family() -> str | None:
    """An installed font with Japanese glyphs."""
    from matplotlib import font_manager

    def known() -> str | None:
        names = {font.name for font in font_manager.fontManager.ttflist}
        return next((family for family in _CJK_FAMILIES if family in names), None)

    if known() is None:
        # matplotlib's list of fonts is cached, and misses any installed since.
        for path in font_manager.findSystemFonts():
            if _CJK_FILES.match(Path(path).name):
                with suppress(OSError, RuntimeError):
                    font_manager.fontManager.addfont(path)
    return known()
