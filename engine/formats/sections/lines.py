"""The lines of a section as a file gives them, and what their names say that they are."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum
from fnmatch import fnmatchcase

from ...arrays import Floats
from ...text import tr
from ..tables import DEGREES, KILONEWTONS_PER_CUBIC_METRE, KILOPASCALS, METRES, Units, plain_text

PROPERTY_UNITS: dict[str, Units] = {
    "gamma": KILONEWTONS_PER_CUBIC_METRE,
    "gamma_sat": KILONEWTONS_PER_CUBIC_METRE,
    "c": KILOPASCALS,
    "phi": DEGREES,
    "q": KILOPASCALS,
    "q_end": KILOPASCALS,
    "ru": {},
    "c_rate": {"kpa/m": 1.0, "kn/m3": 1.0},
    "c_datum": METRES,
    "power_a": {},
    "power_b": {},
    "power_d": KILOPASCALS,
    "bedrock": {},
    "stratum": {},
}


class Role(Enum):
    GROUND = "ground"
    SLIP = "slip"
    WATER = "water"
    STRATUM = "stratum"
    LOAD = "load"


def _words(english: str, japanese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])({english})(?![a-z])|{japanese}")


# In order: "groundwater" is not the ground, and "slip surface" is not the surface.
_ROLE_WORDS = (
    (
        Role.WATER,
        _words(
            r"(ground)?water(table|level|line)?|piezo\w*|phreatic|[ghl]?wl|gwt?|confined|artesian",
            "水位|地下水|水面|浸潤|被圧",
        ),
    ),
    (
        Role.SLIP,
        _words(
            r"slips?(surface|line|circle)?|sliding|failure|rupture|shear surface",
            "すべり|スベリ|滑り|辷り|円弧",
        ),
    ),
    (Role.LOAD, _words(r"loads?|surcharge", "荷重")),
    (
        Role.STRATUM,
        _words(
            r"strat(um|a)|layer|soil|boundary|geology|(bed)?rock|clay|silt|sand|gravel|[a-z]+stone|shale|colluvium|alluvium",
            r"層|地質|基盤|岩|崩積土|崖錐|粘土|粘性土|砂質土|礫|シルト",
        ),
    ),
    (
        Role.GROUND,
        _words(
            r"ground(line|level|surface)?|terrain|topo(graphy)?|surface|gl|gh|egl|ngl",
            "地表|地盤|地形|現況",
        ),
    ),
)
_CONFINED = _words("confined|artesian", "被圧")
# Names of what is drawn or listed beside a line, and is not the line.
_NOT_A_LINE = _words(
    r"te?xt|labels?|anno\w*|dims?|dimensions?|hatch\w*|symbols?|legend|thickness|pressure|"
    r"planned|proposed|design|diff(erence)?|change|rise|drawdown|gradient|angle|direction",
    "文字|寸法|注記|旗上|記号|凡例|ハッチ|厚|水圧|計画|差|変動|変化|(?<!測)量|勾配|傾斜|方向|範囲",
)
# A stratum is given by its top, so its bottom would put it in the place of the one below.
_BOTTOM = _words(
    r"bottoms?|btm|bot|base of|base$|underside|lower (limit|boundary|surface)",
    r"下端|下面|下限|下側|下境|底(?:[面部高深標線\W\d]|$)",
)
# Works and instruments are named after the water, the slide or the rock that they serve.
_WORKS = _words(
    r"drains?|drainage|pipes?|mains?$|wells?(?!.graded)|tanks?|bolts?|anchors?|piles?|nails?|nailing|walls?|"
    r"nets?|fences?|shafts?|tunnels?|ditch(es)?|countermeasures?|works|boreholes?|borings?|"
    r"piezometers?|gauges?",
    "(?<![施人着竣])工(?![事学])|杭|アンカ|ボルト|鉄筋|擁壁|排除|集水|水抜|水路|管(?!理)|井戸|水井|柵|トンネル|"
    "(?:排水|対策)(?![前後])|抑止|抑制|ボーリング|柱状図|観測孔|位計|歪計|ひずみ計",
)


@dataclass
class Line:
    """Chainage and elevation in metres. `place` names where in the file it is."""

    role: Role
    name: str
    x: Floats
    z: Floats
    place: str
    order: float | None = None
    properties: dict[str, float] = field(default_factory=dict)  # by the keys of PROPERTY_UNITS
    origin: str = ""  # the layer, the heading or the kind of row, as written
    from_depths: bool = False

    @property
    def is_confined(self) -> bool:
        names = plain_text(f"{self.name} {self.origin}").replace("_", " ")
        return self.role is Role.WATER and bool(_CONFINED.search(names))


@dataclass
class Drawing:
    """One section's lines, not yet checked. `key` is "" where the file names no section."""

    key: str
    lines: list[Line] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


class Roles:
    """Tells a line's role from its name. A role for which names are `chosen` takes only those.

    Chosen names are separated by commas, and may hold * and ?.
    """

    def __init__(self, chosen: Mapping[Role, str] | None = None) -> None:
        self._patterns = {
            role: [
                name.strip().replace("[", "[[]") for name in re.split("[,、]", plain_text(names))
            ]
            for role, names in (chosen or {}).items()
            if names.strip()
        }
        self._used: set[str] = set()

    def of(self, *spellings: str) -> Role | None:
        """The role by the first spelling, or by any of them that was chosen."""
        if chosen := self.chosen(*spellings):
            return chosen
        name = plain_text(spellings[0])[:200].replace("_", " ")
        usual = next((role for role, words in _ROLE_WORDS if words.search(name)), None)
        return None if usual in self._patterns or is_beside_a_line(name) else usual

    def chosen(self, *spellings: str) -> Role | None:
        texts = [plain_text(spelling)[:200] for spelling in spellings]
        for role, patterns in self._patterns.items():
            found = [p for p in patterns if p and any(fnmatchcase(text, p) for text in texts)]
            if found:
                self._used.update(found)
                return role
        return None

    def is_named(self, name: str) -> bool:
        """Whether it was chosen by its whole name, and not by * or ?."""
        return any(plain_text(name) in patterns for patterns in self._patterns.values())

    def unused(self) -> list[str]:
        """The chosen names that nothing in the file has."""
        return [p for names in self._patterns.values() for p in names if p and p not in self._used]


def is_beside_a_line(name: str) -> bool:
    """Whether a name is known to be that of a note, a plan, a bottom or works."""
    words = plain_text(name)[:200].replace("_", " ")
    return any(known.search(words) for known in (_NOT_A_LINE, _BOTTOM, _WORKS))


def readings(drawings: list[Drawing]) -> list[str]:
    """For the log: which layer or column became which kind of line."""
    kinds = {
        Role.GROUND: tr("“{name}” is read as the ground."),
        Role.SLIP: tr("“{name}” is read as a slip."),
        Role.WATER: tr("“{name}” is read as the water table."),
        Role.STRATUM: tr("“{name}” is read as the top of a stratum."),
        Role.LOAD: tr("“{name}” is read as a load."),
    }
    depths = " " + tr("Its values are depths below the ground.")
    confined = tr("“{name}” is read as a confined head.")
    found = (
        (confined if line.is_confined else kinds[line.role]).format(name=line.origin)
        + depths * line.from_depths
        for drawing in drawings
        for line in drawing.lines
    )
    return list(dict.fromkeys(found))


def left_out_warning(source: str, names: list[str]) -> str:
    warning = tr(
        "{file}: these are not known as ground, slip, water or strata, and are left out: {names}. "
        "To read one, give its name under the names of the lines."
    ).format(file=source, names=", ".join(f"“{name}”" for name in list(dict.fromkeys(names))[:20]))
    if any(_BOTTOM.search(plain_text(name).replace("_", " ")) for name in names):
        warning += " " + tr(
            "Strata are given by their tops: name the bottom of one after the stratum below it."
        )
    return warning
