"""Results of an earlier analysis that a run makes untrue, and so must not hand on."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any, NamedTuple

from qgis.core import QgsFields

from ....engine.screening import stale_fields
from ....engine.text import tr
from .run import Run


class _Results(NamedTuple):
    signature: set[str]  # fields that together show the results to be ours and not the user's
    fields: str  # a pattern; a further scenario's fields end in its number
    rest_on: set[str]


_GEOMETRY = {"depth"}
_STRENGTH = {"c", "phi", *_GEOMETRY}
_ANALYSES = (
    _Results(
        {"lambda", "driving", "resisting"},
        "fs|lambda|ky|restraint|driving|resisting|strength|support|verdict|fs_deep",
        {"fs", *_STRENGTH},
    ),
    _Results({"fs_low", "fs_high", "chance"}, "fs|fs_low|fs_high|chance", {"fs", *_STRENGTH}),
    _Results({"c_low", "phi_high", "c_phi_corr"}, "(c|phi)_(low|high)|c_phi_corr", _STRENGTH),
    _Results({"fs_min", "fs_med", "fs_max"}, "fs_min|fs_med|fs_max|wedges", _STRENGTH),
    _Results(
        {"pf", "pf_cov", "beta_ln"},
        "fs|fs_mean|fs_sd|pf|pf_(low|high|cov|system|sum)|beta|beta_ln|samples|unsolved|importance",
        {"fs", *_STRENGTH},
    ),
    _Results(
        {"phi_p_lim", "fs_seis", "pga_fail"},
        "phi_p|fs|fs_seis|ky|pga_fail|disp_(cm|lo|hi)|sigma|c_conv|phi_conv",
        {"fs", *_STRENGTH},
    ),
    _Results({"rec_cm", "rec_pos", "rec_neg"}, "rec_(cm|pos|neg|pga|azim)", {"fs", *_STRENGTH}),
    _Results(
        {"phi_p_lim", "fs_lim", "pga_gal"}, "pga_gal|ks|phi_p_lim|phiplim|fs_lim|phi_lim", _GEOMETRY
    ),
    _Results(
        {"class", "class_min", "phi_p_rest"},
        "rank|class|class_(min|max|sat)|phi_p_(rest|min|max|sat)",
        {"phi_p_lim", *_GEOMETRY},
    ),
)


def outdated_columns(run: Run, inherited: QgsFields, written: Collection[str]) -> dict[str, Any]:
    """The inherited fields to write as NULL, because a field that they rest on is `written`."""
    old = {field.name().lower(): field for field in inherited}
    outdated = {
        name: field
        for results in _ANALYSES
        if results.signature <= old.keys() and results.rest_on & set(written)
        for name, field in old.items()
        if name not in written and re.fullmatch(rf"({results.fields})(_\d+)?", name)
    }
    if "phi_p_lim" in written:
        outdated.update(
            {name: old[name] for name in stale_fields(list(old)) if name not in written}
        )
    if outdated:
        note = tr("These results of an earlier analysis no longer hold, and are emptied: {names}.")
        run.feedback.pushInfo(note.format(names=", ".join(outdated)))
    return outdated
