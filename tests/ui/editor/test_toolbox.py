import subprocess

import pytest
from qgis.PyQt.QtWidgets import QLineEdit

from gis import records, run
from suberi.engine.errors import InputError
from suberi.ui.editor import commands
from suberi.ui.editor.cards import result_card
from suberi.ui.editor.findings import ANALYSES, read_finding
from suberi.ui.editor.jobs import filled_parameters, on_disk
from suberi.ui.editor.toolbox import offered_algorithms


@pytest.fixture
def unknown(editor):
    """A circle with no strength, beside a second section that has all the water."""
    editor.put("water", [(0, 24), (100, 5)])
    editor.add_section((0, 10), (100, 10))
    editor.put("slips", [(14, 30), (38, 12), (60, 10)], is_circle=True, f0=0.98)
    return editor


def text_of(pdf):
    return subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True).stdout


def test_step_6_writes_one_report_in_each_form_with_the_unsaved_edits(unknown):
    def fill_in(dialog):
        dialog.boxes["job"].setText("Route 9 & the <east> slide")
        for box in dialog.forms.values():
            box.setChecked(True)
        unknown.answer(name_it)
        dialog.accept()

    def name_it(dialog):
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(pdf))
        dialog.accept()

    toolbox, pdf = unknown.dock.toolbox, unknown.folder / "report.pdf"
    unknown.choose_strength()
    unknown.answer(fill_in)
    unknown.dock.guide.steps[5].click()
    unknown.finish_work()
    assert all(words in text_of(pdf) for words in ("Route 9 & the <east> slide", "0.980", "tan φ"))
    assert toolbox.report == str(pdf) and all(
        pdf.with_suffix(s).exists() for s in (".docx", ".xlsx")
    )
    assert records(unknown.state.store.layers["job"])[0]["dem"] == "dem.tif"
    commands.set_values(unknown.state, {"c": 30.0})
    assert toolbox.report is None


def test_another_method_after_a_back_analysis_is_warned_of_on_screen_and_on_paper(unknown):
    state, pdf = unknown.state, unknown.folder / "report.pdf"

    def is_warned():
        return any("back-analysed by Fellenius" in text for text in state.warnings)

    commands.set_values(state, {"method_id": 1})
    unknown.choose_strength()
    assert not is_warned()
    state.store.save()
    commands.set_values(state, {"method_id": 3})
    assert is_warned() and unknown.factor > 1
    unknown.dock.toolbox.write_report({"REPORT_PDF": str(pdf)})
    unknown.finish_work()
    assert "back-analysed by Fellenius" in text_of(pdf) and f"{unknown.factor:.3f}" in text_of(pdf)

    unknown.put("slips", [(10, 30), (38, 11), (62, 10)], is_circle=True)
    assert is_warned()
    commands.set_values(state, {"phi": 20.0})
    assert not is_warned()


def test_the_chart_says_when_the_section_has_changed_since_the_back_analysis(unknown):
    def is_said():
        return "Outdated: Strength" in result_card(unknown.state).text

    unknown.choose_strength()
    commands.set_values(unknown.state, {"planned_fs": 1.15})
    assert not is_said()
    unknown.drag((38, 12), (38, 9))
    assert is_said()
    unknown.state.store.undo()
    assert not is_said()


def test_a_result_for_a_section_that_has_since_changed_is_not_taken(unknown):
    (algorithm,) = (each for each in offered_algorithms() if each.name() == "backanalysis")
    parameters, stamp = filled_parameters(unknown.state, algorithm), unknown.state.stamp
    commands.set_values(unknown.state, {"gamma": 22.0})
    with pytest.raises(InputError, match="has changed"):
        unknown.dock.toolbox._show(stamp, algorithm, run("backanalysis", **parameters), parameters)


def test_a_report_that_cannot_be_written_says_so(solved):
    solved.dock.toolbox.write_report({"REPORT_PDF": str(solved.folder / "nowhere" / "report.pdf")})
    solved.finish_work()
    assert "cannot be written" in solved.fault and solved.dock.toolbox.report is None


@pytest.mark.parametrize("name", ANALYSES)
def test_each_analysis_runs_as_it_is_filled_in_and_gives_a_card(solved, name):
    algorithm = {each.name(): each for each in offered_algorithms()}[name]
    solved.put("loads", [(13, 30), (19, 30)], q=20.0)
    commands.add_borehole(solved.state, 30, 3)
    asked = {"seismicphip": {"PGA": 300}, "reliability": {"COHESION_SD": 3, "PHI_SD": 3}}
    parameters = on_disk(filled_parameters(solved.state, algorithm), solved.state)
    parameters.update(asked.get(name, {}))
    finding = read_finding(algorithm, run(name, **parameters), parameters, solved.state.drawing)
    assert " = " in finding.card.text and not finding.settings
    if name == "safetyfactor":
        assert finding.card.text.startswith(f"F = {solved.factor:.3f}")
    if name == "criticalsurface":
        commands.put_line(solved.state, finding.surface)
        assert solved.state.slip.is_circle
        assert finding.card.text.startswith(f"F = {solved.factor:.3f}")


def test_where_the_trial_surfaces_fail_the_conventional_answer_is_offered(editor):
    editor.put("slips", [(5, 30), (60, 10)], f0=1.5)
    (algorithm,) = (each for each in offered_algorithms() if each.name() == "backanalysis")
    parameters = filled_parameters(editor.state, algorithm)
    editor.dock.toolbox._show(
        editor.state.stamp, algorithm, run("backanalysis", **parameters), parameters
    )
    assert editor.state.strength["c"] is None and "conventional" in editor.dock.guide.hint.text()
    editor.dock.analysis.adopt.click()
    assert editor.dock.toolbox.finding is None
    # c in kPa is the greatest thickness in metres: that under the crest.
    assert editor.state.strength["c"] == pytest.approx(20 * 15 / 55, abs=0.01)
    assert editor.factor == pytest.approx(1.5, abs=1e-3)
    assert editor.state.slip.values["procedure"] == "given_cohesion"
    commands.set_values(editor.state, {"c": 9.0})
    assert editor.state.slip.values["procedure"] is None


def test_strengths_found_for_each_stratum_are_adopted_with_the_settings_used(unknown):
    state = unknown.state
    unknown.put("strata", [(0, 20), (100, 20)])
    top = state.drawing.stored["strata"][0].id()
    commands.edit_strata(state, {top: {"c": 5.0, "phi": 18.0}})
    (algorithm,) = (each for each in offered_algorithms() if each.name() == "backanalysis")
    asked = {"PROCEDURE": 2, "METHOD": 3, "SENSITIVITY": False, "STRATA_OUTPUT": "memory:"}
    parameters = {**filled_parameters(state, algorithm), **asked}
    unknown.dock.toolbox._show(
        state.stamp, algorithm, run("backanalysis", **parameters), parameters
    )
    state.store.save()
    unknown.dock.analysis.adopt.click()
    assert state.strength["c"] is None and state.drawing.settings["method_id"] == 3
    assert unknown.factor == pytest.approx(0.98, abs=2e-3)
