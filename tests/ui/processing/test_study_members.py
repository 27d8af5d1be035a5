"""The checks of members, and the quantities, in the report of a study."""

import math

import numpy as np
import pytest
from studies import line, one_section
from study_reading import own


def anchor_of(length, **values):
    """At 30° from (44, 8), where the slip is 4 m down."""
    tail = 44 - length * math.cos(math.radians(30)), 8 - length / 2
    values = {"kind": "anchor", "name": "A", "spacing": 2.0, "capacity": 500.0, **values}
    return own("supports", line([(44, 8), tail]), **values)


@pytest.mark.parametrize(
    ("length", "bonded", "failing"),
    [(14, 4, []), (13, 3, ["Bond length (m)"]), (11.5, 5, ["Free length (m)"])],
)
def test_an_anchor_is_checked_as_it_is_stored(read, length, bonded, failing):
    found = read([*one_section(skin=1000.0), anchor_of(length, bond_len=bonded)])
    checks = found.checks("A")
    to_slip = 4 / (0.5 + 0.25 * math.cos(math.radians(30)))
    needed = 2.5 * 500 / (math.pi * 0.115 * 1000)
    assert checks["Free length (m)"][:2] == (f"{length - bonded:.2f}", f"≥ {to_slip + 1.5:.2f}")
    assert checks["Bond length (m)"][:2] == (f"{bonded:.2f}", f"≥ {needed:.2f}, ≤ 10.00")
    assert checks["Cover over the bond (m)"][0] == f"{2 + (length - bonded) / 2:.2f}"
    assert [name for name, check in checks.items() if check[2] == "NG"] == failing
    assert ("A member is NG" in found.text) == bool(failing)
    assert ("fails its checks" in (found.rows[0]["message"] or "")) == bool(failing)


@pytest.mark.parametrize(
    ("support", "reason"),
    [
        (anchor_of(14, bond_len=4), "No skin friction is given"),
        (anchor_of(14, capacity=None), "no capacity to be checked"),
        (anchor_of(14, kind="nail"), "Only anchors and piles"),
        (anchor_of(14, kind="pile"), "Its pipe is not known"),
        (anchor_of(14, kind="pile", diameter=0.3, thickness=0.01), "needs the moduli"),
    ],
)
def test_a_member_that_cannot_be_checked_is_not_passed(read, support, reason):
    found = read([*one_section(), support])
    assert found.tables("Members")[0][0]["Verdict"] in ("Not checked", "Not fully checked")
    assert reason in found.text and "A member is not fully checked" in found.text


@pytest.mark.parametrize(("length", "verdict"), [(11.5, "OK"), (10, "NG")])
def test_a_stored_pile_agrees_with_the_worked_example(read, length, verdict):
    """A wedge pile of 300 × 10 mm, in 5 m of a mass whose slip dips 10°."""
    drop = 30 * math.tan(math.radians(10))
    ground = line([(0, 10), (40, 10), (70, 5 - drop), (90, 5 - drop)])
    shear = 111.11 * math.cos(math.radians(10)) * 2
    pipe = {"capacity": shear, "diameter": 0.3, "thickness": 0.01, "spacing": 2.0}
    found = read(
        [
            own("sections", ground, method_id=1, mass_mod=22_400, base_mod=42_000),
            own("strata", ground, order=1, gamma=18, c=50, phi=25),
            own(
                "slips",
                line([(5, 10), (10, 5 + drop - 0.5), (25, 5 + drop / 2), (70, 5 - drop)]),
                c=0,
                phi=9,
            ),
            own("supports", line([(40, 10), (40, 10 - length)]), kind="pile", name="P", **pipe),
        ]
    )
    checks = found.checks("P")
    stresses = [checks[name][0] for name in ("Bending stress σ (kPa)", "Shear stress τ (kPa)")]
    assert [float(s.replace(",", "")) for s in stresses] == pytest.approx(
        [181_060, 48_030], rel=3e-4
    )
    assert checks["Embedment (m)"] == (f"{length - 5:.2f}", "≥ 6.13", verdict)
    assert found.tables("Members")[0][0]["Length (m)"] == f"{length:.2f}"


def test_sized_works_pass_and_their_quantities_are_those_of_the_drawing(finished):
    (members,), (cases,) = map(finished.tables, ("Members", "All the works of each case"))
    assert [row["Verdict"] for row in members] == ["OK"] * 7
    last = {row["Section"]: row for row in cases}

    def area(*corners):
        x, z = np.transpose(corners)
        return f"{abs(x @ np.roll(z, 1) - z @ np.roll(x, 1)) / 2:.1f}"

    assert last["C"]["Cut (m²)"] == area((18, 59.6), (23, 55), (35.625, 55), (30, 58))
    assert last["B"]["Fill (m²)"] == area((165, 14), (178, 14), (185, 10), (175, 10))
    assert (last["A"]["Anchors (1/m)"], last["B"]["Piles (1/m)"]) == ("1.000", "0.500")
    lengths = sum(float(row["Length (m)"]) for row in members[:3])
    assert (last["A"]["Anchors (m/m)"], last["A"]["Drawdown (m)"]) == (f"{lengths / 3:.2f}", "2.00")
