from itertools import combinations

from suberi.engine import Profile, Section, Stratum, Support, safety_factor
from suberi.engine.report.charts import prepare_text
from suberi.engine.report.charts.section import stability_chart
from suberi.engine.terrain.boreholes import Stick


def test_the_names_of_close_boreholes_cover_neither_each_other_nor_a_piles():
    ground = Profile([0, 200], [40, 0])
    pile = Support("pile", (95, 21), (95, 0), spacing=2, capacity=100, name="R1")
    section = Section(ground, [Stratum(18, 10, 20)], supports=[pile])
    stability = safety_factor(section, Profile([20, 50, 150, 180], [36, 18, 2, 4]))
    sticks = [Stick(f"BV-{x}", x, 3, 40 - x / 5, None, 10) for x in (20, 100, 103)]
    figure = stability_chart(stability, sticks)
    prepare_text(figure)
    figure.canvas.draw()

    names = [text for text in figure.axes[0].texts if text.get_text().startswith(("BV", "R1"))]
    boxes = [name.get_window_extent() for name in names]
    assert len(boxes) == 5  # the pile is also in the list of forces
    assert not any(first.overlaps(second) for first, second in combinations(boxes, 2))
