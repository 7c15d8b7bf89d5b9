"""An all-moving tailplane with a tab over its whole span, by thin aerofoil theory. Trailing edge down is positive."""

from dataclasses import replace

import numpy as np

from standards import calculation, solver
from standards.loads.flight import LiftSlope
from standards.quantities import Angle, Force, Ratio, Series, Texts
from standards.surfaces.tail_cases import TailCases, joined, picked

_THIN = "Thin aerofoil theory, checked against a vortex lattice"


@calculation(reference=_THIN)
def tab_moment_slope(chord_ratio: Ratio) -> Ratio:
    """Nose-down moment coefficient about the quarter chord that one radian of the tab gives."""
    return 2 * (1 - chord_ratio) * np.sqrt(chord_ratio * (1 - chord_ratio))


@calculation(reference=_THIN)
def geared_effectiveness(tab_effectiveness: Ratio, gearing: Ratio) -> Ratio:
    """Change of the angle of attack that a unit turn of the tail is worth, with its geared tab."""
    return 1 + tab_effectiveness * gearing


@solver(
    reference=_THIN,
    method="Each case keeps its load. What the control adds to it gives the angles of tail and tab, at each limit of "
    "the trim. The tab's moment, and that from moving the aerodynamic centre the way that adds to it, are then put as "
    "a pair of loads at the quarter and the half chord.",
)
def turned_as_a_whole(
    cases: TailCases,
    trimmed: Texts,
    load_per_coefficient: Series[Force],
    lift_slope: LiftSlope,
    tab_effectiveness: Ratio,
    moment_slope: Ratio,
    gearing: Ratio,
    trim_up: Angle,
    trim_down: Angle,
    centre_shift: Ratio,
) -> TailCases:
    """The cases of an all-moving tail, from those in which `camber_load` is all that the control adds."""
    row_of = {name: row for row, name in enumerate(trimmed)}
    unit_load = load_per_coefficient[[row_of[name] for name in cases.trim]]
    load, worth = cases.angle_load + cases.camber_load, cases.camber_load / (lift_slope * unit_load)

    def with_tab(name: str, trim: float, sense: int) -> TailCases:
        turn = (worth - tab_effectiveness * trim) / geared_effectiveness(tab_effectiveness, gearing)
        at_half_chord = 4 * (moment_slope * (gearing * turn + trim) * unit_load + sense * centre_shift * np.abs(load))
        named = picked(cases, np.arange(len(load)), "", [f"{case} / {name}" for case in cases.case])
        return replace(named, group=cases.group, angle_load=load - at_half_chord, camber_load=at_half_chord)

    return joined(with_tab("tab up", -trim_up, -1), with_tab("tab down", trim_down, 1))
