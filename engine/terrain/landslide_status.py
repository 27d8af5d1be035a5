"""Why an outline has no section, and what its user should know if it has one."""

from __future__ import annotations

from enum import IntEnum, IntFlag

from ..text import tr


class Fault(IntEnum):
    OK = 0
    NO_GEOMETRY = 1
    BAD_GEOMETRY = 2
    BAD_CRS = 3
    OUTSIDE_DEM = 4
    DEM_NODATA = 5
    DEM_TOO_COARSE = 6
    FLAT_GROUND = 7
    BAD_AXIS = 8
    BAD_DEPTH = 9
    BAD_WATER = 10
    BAD_GAMMA = 11
    MISSING_VALUE = 12

    @property
    def code(self) -> str:
        """The value of the `status` field."""
        out_of_range = self in (Fault.BAD_DEPTH, Fault.BAD_WATER, Fault.BAD_GAMMA)
        return "bad_value" if out_of_range else self.name.lower()

    @property
    def message(self) -> str:
        return (
            "",
            tr("The feature has no geometry. Draw it, or delete it."),
            tr("The outline encloses no area. Draw it as a polygon, or as a line round the slide."),
            tr("The outline's coordinates do not fit its CRS. Set the layer's true CRS."),
            tr("The slide reaches outside the DEM. Use a wider DEM, and check the CRS of both."),
            tr("The DEM has NoData on the slide's outline or axis. Fill its gaps first."),
            tr("The axis spans too few cells of the DEM (MIN_CELLS). Use a finer DEM."),
            tr("The ground is level, so the slide has no crown or toe. Check the DEM."),
            tr("The axis given for this slide is not one line that crosses it. Redraw the axis."),
            tr("The depth is not possible. Give a depth or a ratio that makes it 0.01 to 5,000 m."),
            tr("The share under water is not possible. Give a value from 0 to 1."),
            tr("The unit weight is not possible. Give a value above 0, in kN/m³."),
            tr("DEPTH_RATIO, WATER_RATIO or GAMMA is empty. Enter a value."),
        )[self]


class Note(IntFlag):
    MULTIPART = 1
    OPEN_LINE = 2
    SELF_CROSSING = 4
    DEPTH_NOT_REACHED = 8
    PARTLY_BARE = 16
    VERY_DEEP = 32
    DEPTH_BY_RULE = 64
    ODD_GAMMA = 128
    DEM_CLIFF = 256
    DEM_UNIT = 512

    @property
    def of_the_dem(self) -> Note:
        """Those that still hold when the section has been given other lines."""
        return self & (Note.DEM_CLIFF | Note.DEM_UNIT)

    @property
    def messages(self) -> list[str]:
        texts = (
            tr("The outline has several parts, and only the largest is analysed."),
            tr("The line does not close, so its ends were joined."),
            tr("The outline crosses itself, and only its largest loop is analysed."),
            tr("A circle that deep would overhang at the crown, so the slip is shallower."),
            tr(
                "The ground cuts off the slip along more than half of the axis, so the result is "
                "for the rest. A slab may suit this slide better."
            ),
            tr("The depth is more than half the length of the slide. Check it and its unit."),
            tr("The depth is empty, so it was estimated by the rule."),
            tr("The unit weight is outside the usual 8 to 32 kN/m³: check its unit."),
            tr(
                "The DEM has a cliff on the axis, or a sudden drop to a level such as 0 m. If that "
                "is a void, give the DEM its value as NoData."
            ),
            tr("The unit of the DEM's elevations is in doubt. Choose it, and run again."),
        )
        return [text for bit, text in enumerate(texts) if self.value >> bit & 1]
