"""Words for the codes of the field `status`. The message beside each gives the particulars."""

from __future__ import annotations

from ..text import tr


def status_words(code: str) -> str:
    kinds = {
        "ok": tr("Calculated"),
        "not_needed": tr("No works needed"),
        "out_of_reach": tr("Fp cannot be reached"),
        "outdated": tr("Outdated input"),
        "no_strength": tr("No strength given"),
        "no_driving_force no_mass slip_removed": tr("Nothing slides"),
        "no_resistance lifted_off": tr("The mass is not held"),
        "not_converged no_physical_root no_mechanism no_surface": tr("No solution"),
        "not_a_circle not_supported not_smooth": tr("Beyond the method"),
        "beyond_curve curve_incomplete no_trials not_critical undetermined": tr(
            "Strength not determined"
        ),
        "not_observed not_analysed nothing_sought outside_outline": tr("Not analysed"),
        "outside_dem dem_nodata dem_too_coarse": tr("Not resolved by the DEM"),
        "missing_value no_boreholes no_geometry no_ground no_line no_position no_rain no_scatter "
        "no_section no_shaking no_slip no_water": tr("Missing input"),
        "bad_axis bad_circle bad_geometry bad_slip_ends flat_ground not_cut off_ground off_section "
        "overhang slip_above_ground slip_end_buried slip_in_bedrock slip_leaves_ground "
        "slip_off_section too_many_vertices vertical_slip": tr("Unusable shape"),
        "bad_correlation bad_crs bad_depth bad_file bad_gamma bad_record bad_value bad_water "
        "crack_too_deep": tr("Invalid input"),
        "case_cycle duplicate_case duplicate_order duplicate_section duplicate_water "
        "several_slips unknown_case unknown_stratum": tr("Inconsistent input"),
    }
    return next((words for codes, words in kinds.items() if code in codes.split()), tr("No result"))
