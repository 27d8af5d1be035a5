"""The coverage of a fit's ranges, and its time beside one back analysis by fixed ends."""

from contextlib import suppress

import numpy as np
from bench import best_time
from generated_slides import observed_slide

from suberi.engine import CaseError, Method, back_analyse, fit_strength

SLIDES = 400


def coverage(method):
    held = []
    for seed in range(1000, 1000 + SLIDES):
        with suppress(CaseError):
            studies, cohesion, phi = observed_slide(seed, method)
            limits = fit_strength(studies, method=method).range
            held.append(
                (
                    limits.c_low <= cohesion <= limits.c_high,
                    limits.phi_low <= phi <= limits.phi_high,
                )
            )
    print(
        "{}: c {:.1%}, φ {:.1%} of {} slides".format(method.name, *np.mean(held, axis=0), len(held))
    )


def speed(method):
    studies, *_ = observed_slide(1, method, plan=[2, 2, 1])
    first = studies[0].state(studies[0].cases[0].id).section

    def peer():
        with suppress(CaseError):
            back_analyse(first, studies[0].slips[0].line, method=method)

    spent = best_time(lambda: fit_strength(studies, method=method))
    print(
        f"{method.name}: five observations in {1000 * spent:.0f} ms, "
        f"{spent / best_time(peer):.1f} back analyses"
    )


for each in (Method.FELLENIUS, Method.MORGENSTERN_PRICE):
    speed(each)
    coverage(each)
