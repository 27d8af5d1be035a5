"""`suberi:exportdxf`."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsFeature, QgsProcessingParameterFileDestination

from ....engine.errors import CaseError, InputError
from ....engine.formats.sections import ExportedSection, ExportedSlip, sections_dxf
from ....engine.section import (
    DEFAULT_GAMMA,
    ActingSupport,
    Profile,
    Section,
    acting_supports,
    place_slip,
)
from ....engine.text import tr
from ...layers.attributes import attribute, features, key_of, number, require_fields, section_key
from ...layers.geometry import require_z, transformed
from ...layers.site import Site
from ..base import parameters as p
from ..base.algorithm import SuberiAlgorithm
from ..base.run import Run
from ..sections import parameters as shared
from ..sections.inputs import SectionNumbers, section_name, sites_of, slip_name

_NOT_RESULTS = ("fid", "section_id", "slip_id", "c", "phi")


class ExportDxf(SuberiAlgorithm):
    ID = "exportdxf"
    GROUP = "exchange"

    def displayName(self) -> str:
        return tr("Export sections to DXF")

    def about(self) -> list[str]:
        return [
            tr(
                "Draws sections for CAD: the ground, strata, water, loads, supports and slips on "
                "their own layers, with x as chainage and y as elevation, in metres at full size. "
                "A circular slip is a true arc."
            ),
            tr(
                "Give the output of an analysis as the slips, and its fields are written under "
                "the section as text, with the force of each support. Several sections are set "
                "out one below another, each with its own axes."
            ),
            tr("“Import section” reads the drawing back, with the soils and the loads."),
        ]

    def inputs(self) -> list[Any]:
        drawing = QgsProcessingParameterFileDestination("OUTPUT", tr("Drawing"), "DXF (*.dxf)")
        return [
            shared.sections(),
            shared.slips(optional=True),
            *shared.section_layers(),
            *(p.described(each, each.help(), advanced=True) for each in shared.section_numbers()),
            p.number(
                "TEXT_HEIGHT",
                tr("Height of text (m)"),
                tr("At full size: 1.25 prints as 2.5 mm at 1:500. If not set, it is chosen."),
                advanced=True,
            ),
            p.described(drawing, tr("A text DXF of release 12.")),
        ]

    def execute(self, run: Run) -> None:
        sites = sites_of(run)
        faults: list[str] = []
        drawn: dict[str | None, tuple[Site, ExportedSection]] = {}
        for feature in run.each(sites.features, 0, 0.5):
            with _skipping(section_name(feature), faults):
                site = sites.site(section_key(feature))
                start, section = number(feature, "start_ch") or 0.0, site.section(DEFAULT_GAMMA)
                exported = ExportedSection(site.key, section, bool(site.strata), start=start)
                drawn[site.key] = site, exported
        if not drawn:
            raise InputError(faults[0] if faults else tr("The input has no features."))
        slips = run.source("SLIPS")
        if slips is not None:
            require_fields(slips, "section_id")
            require_z(slips)
            to_sections, numbers = sites.transform_from(slips), SectionNumbers(run, slips)
            for feature in run.each(list(features(slips)), 0.5):
                with _skipping(slip_name(feature), faults):
                    key = section_key(feature)
                    site = drawn[key][0] if key in drawn else sites.site(key)
                    profile = site.profile(transformed(feature.geometry(), to_sections))
                    drawn[key][1].slips.append(slip := _slip(feature, profile))
                    if site.supports:
                        what = tr("The force of the supports on “{name}”")
                        with _skipping(what.format(name=slip_name(feature)), faults):
                            slip.supports = _acting(
                                numbers.section(site, feature), feature, profile
                            )
        for fault in faults:
            run.warn(fault)
        content = sections_dxf([pair[1] for pair in drawn.values()], run.number("TEXT_HEIGHT"))
        run.progress(1)
        run.write_file("OUTPUT", lambda path: path.write_bytes(content))


@contextmanager
def _skipping(name: str, faults: list[str]) -> Iterator[None]:
    try:
        yield
    except CaseError as error:
        faults.append(tr("{name} is not drawn. {reason}").format(name=name, reason=error.message))


def _acting(section: Section, feature: QgsFeature, profile: Profile) -> list[ActingSupport]:
    """Raises `CaseError` if these are not the forces that the slip was solved with."""
    section = section.with_mass_strength(number(feature, "c"), number(feature, "phi"))
    mass = place_slip(section, profile)
    acting, solved = acting_supports(mass, mass.slices(1)), number(feature, "support")
    total = sum(each.force for each in acting)
    if solved is not None and not math.isclose(total, solved, rel_tol=0.01, abs_tol=0.1):
        raise CaseError(
            "outdated",
            tr(
                "The supports give {total:.1f} kN/m, and the slip was solved with {solved:.1f}. "
                "Give the layers and the numbers of that analysis."
            ).format(total=total, solved=solved),
        )
    return acting


def _slip(feature: QgsFeature, profile: Profile) -> ExportedSlip:
    properties = {
        "slip_id": key_of(attribute(feature, "slip_id")),
        "c": number(feature, "c"),
        "phi": number(feature, "phi"),
    }
    names = [name for name in feature.fields().names() if name.lower() not in _NOT_RESULTS]
    values = {name: attribute(feature, name) for name in names}
    results = {name: v for name, v in values.items() if isinstance(v, (int, float, str))}
    return ExportedSlip(profile, properties, results)
