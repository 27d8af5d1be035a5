"""Step 5."""

import numpy as np
import pytest
from qgis.PyQt.QtCore import Qt
from slide import WATER

from suberi.ui.editor import cases, commands


@pytest.fixture
def unknown(moving):
    commands.set_values(moving.state, {"c": None, "phi": None})
    return moving


def test_on_a_weak_bed_the_rule_is_recommended_and_nothing_is_taken_unasked(unknown):
    dialog = unknown.open_strength()
    assert "thickness rule" in dialog.advice.text() and dialog.options[-1].isChecked()
    dialog.reject()
    assert unknown.state.strength["c"] is None and not unknown.state.is_previewing
    unknown.choose_strength()
    unknown.state.store.save()
    values = unknown.state.slip.values
    assert (values["c_low"], values["c_high"]) == pytest.approx(
        (0.5 * values["c"], 1.5 * values["c"])
    )
    assert unknown.factor == pytest.approx(0.98)


def test_a_typed_cohesion_is_kept(unknown):
    unknown.type_in(unknown.dock.analysis, "c", "20")
    unknown.choose_strength()
    assert (unknown.state.strength["c"], unknown.factor) == (20, pytest.approx(0.98))
    unknown.type_in(unknown.dock.analysis, "c", "21")
    assert unknown.state.slip.values["c_low"] is None


def test_every_case_follows_a_drag_or_a_typed_value(unknown):
    unknown.put("drains", [(30, 58), (160, 16)], drawdown=3.0)
    dialog = unknown.open_strength()
    seen = []
    for cohesion in (3, 35):
        place = dialog.plane.view.pixels(
            (cohesion, np.interp(cohesion, *dialog.choice.curve.curve))
        )
        unknown.mouse("MouseMove", place, widget=dialog.plane)
        assert float(dialog.boxes["c"].text()) == pytest.approx(cohesion, abs=0.3)
        assert (
            f"{unknown.factor:.3f}" in dialog.cases.toPlainText()
            and "0.980" in dialog.cases.toPlainText()
        )
        seen.append(unknown.factor)
    assert seen[0] > seen[1] + 0.05
    unknown.type_in(dialog, "phi", "60")
    assert "c would be negative" in dialog.fault
    unknown.type_in(dialog, "phi", "18")
    unknown.type_in(dialog, "c_low", "4")
    dialog.accept()
    values = unknown.state.slip.values
    assert (values["phi"], values["procedure"], values["c_low"]) == (
        pytest.approx(18),
        "given_friction",
        4,
    )


def test_a_second_observation_and_a_second_section_are_fitted(moving):
    state, truth = moving.state, dict(moving.state.strength)
    cases.add_case(state, "Dry season")
    moving.put("water", [(x, z - 8) for x, z in WATER])
    cases.edit_cases(state, {state.drawing.stored["cases"][1].id(): {"f0": moving.factor}})
    moving.add_section((0, 10), (230, 10))
    moving.put(
        "slips", [(60, 46.4), (66, 40), (100, 32), (120, 32)], c=truth["c"], phi=truth["phi"]
    )
    commands.set_values(state, {"f0": moving.factor, "c": None, "phi": None})
    state.show_section("1")
    commands.set_values(state, {"c": None, "phi": None})
    dialog = moving.open_strength()
    dialog.sections.item(0).setCheckState(Qt.CheckState.Checked)
    assert "all the evidence" in dialog.advice.text() and len(dialog.choice.fit.maps) == 3
    dialog.accept()
    for key in ("1", "2"):
        state.show_section(key)
        assert (state.strength["c"], state.strength["phi"]) == pytest.approx(
            (truth["c"], truth["phi"]), rel=1e-3
        )
    assert len(moving.open_strength().choice.fit.maps) == 3
    moving.dock.strength.reject()

    def marks():
        state.show_section("1")
        return " ".join(each.message for each in state.outdated)

    assert not marks()
    for change in (
        lambda: moving.put("water", WATER),
        lambda: commands.set_values(state, {"c": 1.0}),
        lambda: commands.delete_section(state),
    ):
        state.show_section("2")
        change()
        assert "another section that it was fitted to" in marks()
        state.store.undo()
        assert not marks()
