"""`suberi:exportdxf`."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from qgis.core import QgsFeature, QgsProcessingParameterFileDestination

from ....engine.errors import CaseError, InputError
from ....engine.formats.sections import ExportedSection, ExportedSlip, sections_dxf
from ....engine.section import (
    DEFAULT_GAMMA,
    Profile,
    Section,
    acting_supports,
    place_slip,
)
from ....engine.text import tr
from ...layers.attributes import attribute, features, key_of, number, require_fields, section_key
from ...layers.geometry import require_z, transformed
from ...layers.sites import Sites
from ...layers.slips import claim_of, slip_cases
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
                "the section as text, with the force of each support. Several sections, and the "
                "cases of each, are set out one below another with their own axes."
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
        drawn: dict[tuple[str | None, str | None], ExportedSection] = {}
        for feature in run.each(sites.features, 0, 0.5):
            with _skipping(section_name(feature), faults):
                site = sites.site(section_key(feature))
                start, study = number(feature, "start_ch") or 0.0, site.study(DEFAULT_GAMMA)
                for case in study.case_ids:
                    key = site.key if case is None else f"{site.key}-{case}"
                    with _skipping(tr("Section {id}").format(id=key), faults):
                        state = study.state(case)
                        has_strata = bool(site.strata or state.section.fills)
                        sheet = ExportedSection(
                            key, state.section, has_strata, start=start, state=state
                        )
                        drawn[site.key, case] = sheet
        if not drawn:
            raise InputError(faults[0] if faults else tr("The input has no features."))
        if run.source("SLIPS") is not None:
            _add_slips(run, sites, drawn, faults)
        for fault in faults:
            run.warn(fault)
        content = sections_dxf(list(drawn.values()), run.number("TEXT_HEIGHT"))
        run.progress(1)
        run.write_file("OUTPUT", lambda path: path.write_bytes(content))


def _add_slips(
    run: Run, sites: Sites, drawn: Mapping[Any, ExportedSection], faults: list[str]
) -> None:
    source = run.source("SLIPS")
    require_fields(source, "section_id")
    require_z(source)
    to_sections, numbers = sites.transform_from(source), SectionNumbers(run, source)
    slips = list(features(source))
    shares = slip_cases(sites, slips)
    for feature in run.each(slips, 0.5):
        with _skipping(slip_name(feature), faults):
            site, cases = sites.site(section_key(feature)), shares[feature.id()]
            if isinstance(cases, CaseError):
                raise cases
            profile = site.profile(transformed(feature.geometry(), to_sections))
            for case in (each.id if each else None for each in cases):
                if (sheet := drawn.get((site.key, case))) is None:
                    continue
                sheet.slips.append(slip := _slip(feature, profile))
                is_own = case in (None, claim_of(feature).case)
                slip.results = slip.results if is_own else {}
                what = tr("The force of the supports on “{name}”").format(name=slip_name(feature))
                if sheet.section.supports or sheet.section.former_ground:
                    with _skipping(what, faults):
                        section = numbers.study(site, feature).state(case).section
                        _place(
                            slip, section, feature, number(feature, "support") if is_own else None
                        )


@contextmanager
def _skipping(name: str, faults: list[str]) -> Iterator[None]:
    try:
        yield
    except CaseError as error:
        faults.append(tr("{name} is not drawn. {reason}").format(name=name, reason=error.message))


def _place(slip: ExportedSlip, section: Section, feature: QgsFeature, solved: float | None) -> None:
    """Fit it to any earthworks, and add the supports' forces, if they are those that were
    `solved`.
    """
    section = section.with_mass_strength(number(feature, "c"), number(feature, "phi"))
    mass = place_slip(section, slip.profile)
    if section.former_ground is not None:
        slip.profile = Profile.from_points(mass.points)
    acting = acting_supports(mass, mass.slices(1))
    total = sum(each.force for each in acting)
    if solved is not None and not math.isclose(total, solved, rel_tol=0.01, abs_tol=0.1):
        raise CaseError(
            "outdated",
            tr(
                "The supports give {total:.1f} kN/m, and the slip was solved with {solved:.1f}. "
                "Give the layers and the numbers of that analysis."
            ).format(total=total, solved=solved),
        )
    slip.supports = acting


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
