"""What a report says about the displacement from a record."""

from __future__ import annotations

import math

from ..seismic import RecordResponse
from ..text import tr
from .charts import record_chart
from .document import Block, Chart, Facts, Formula, Heading, Notes, Paragraph


def record_blocks(response: RecordResponse) -> list[Block]:
    record, values = response.record, response.values
    numbers = [
        (tr("Duration (s)"), record.time[-1] - record.time[0], 2),
        (tr("Time step (s)"), record.step, 4),
        (tr("Direction of sliding, from north (°)"), values["rec_azim"], 1),
        (tr("Peak along the section (gal)"), values["rec_pga"], 1),
        (tr("Displacement, as recorded (cm)"), values["rec_pos"], 2),
        (tr("Displacement, reversed (cm)"), values["rec_neg"], 2),
    ]
    facts = [(tr("Record"), record.name, None), *(n for n in numbers if math.isfinite(n[1]))]
    blocks: list[Block] = [
        Heading(tr("Displacement from the record"), 2),
        Facts(tr("Rigid block"), facts),
    ]
    if response.ky > 0:
        caption = tr(
            "The strong part of the record, along the section. The block starts to slide where "
            "the acceleration passes the line of its colour."
        )
        blocks.append(Chart(record_chart(response), caption))
    return blocks


def record_method_blocks() -> list[Block]:
    notes = [
        tr(
            "A is the ground's acceleration uphill, from its north and east components, for a "
            "slide that moves towards the azimuth α. A single component is A itself. It is "
            "straight between samples, and is run as recorded and reversed."
        ),
        tr(
            "The block is rigid, slides only downhill, and keeps its ky. Vertical shaking, and "
            "amplification within the slide, are left out."
        ),
    ]
    lines = ["A = −(AN cos α + AE sin α)", "dv/dt = A − ky g,   v ≥ 0,   D = ∫ v dt"]
    return [Paragraph(tr("Displacement from the record") + ":"), Formula(lines), Notes(notes)]
