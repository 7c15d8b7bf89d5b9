"""Buckling of a simply supported panel, flat or curved across its width, whose core may give way in shear.

It is first-order shear theory with Donnell's curvature, solved by a series of sines. Compression is positive here.
"""

from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import NamedTuple

import numpy as np

from standards.laminates.walls import Plate
from standards.quantities import Values

# Donnell's theory holds for a shallow arc. A deeper one is taken as this flat, which is safe.
_DEEPEST_ARC = 0.5
# From this many buckles along it, a panel is taken as endless, which is safe too.
_ENDLESS = 5
# Tension can make the buckles this many times narrower.
_NARROWING = 5
_TERMS, _SETTLED = (6, 9, 13, 19), 2e-3


class Panel(NamedTuple):
    """The length runs along x. `curvature` is 1 / R across the width."""

    plate: Plate
    length: float
    width: float
    curvature: float = 0.0


class Flows(NamedTuple):
    """`bending` is the compression at one long edge, which the other has as tension."""

    compression: float = 0.0
    shear: float = 0.0
    bending: float = 0.0
    across: float = 0.0


def wave_stiffness(plate: Plate, along: Values, across: Values, curvature: float) -> Values:
    """The plate's resistance to a buckle with these wave numbers."""
    bending, compliance, soft = plate
    lengthwise = bending[0, 0] * along**2 + bending[2, 2] * across**2
    crosswise = bending[2, 2] * along**2 + bending[1, 1] * across**2
    coupled = (bending[0, 1] + bending[2, 2]) * along * across
    determinant = lengthwise * crosswise - coupled**2
    rigid = lengthwise * along**2 + 2 * coupled * along * across + crosswise * across**2
    sheared = (rigid + determinant * (along**2 + across**2) * soft) / (
        1 + (lengthwise + crosswise) * soft + determinant * soft**2
    )
    if not curvature:
        return sheared
    mixed = (2 * compliance[0, 1] + compliance[2, 2]) * along**2 * across**2
    return sheared + curvature**2 * along**4 / (compliance[1, 1] * along**4 + mixed + compliance[0, 0] * across**4)


def flaw_share(plate: Plate, curvature: float) -> float:
    """How far a curved wall is from perfect, as 1 - exp(-φ) of NASA SP-8007."""
    stretching = np.linalg.inv(plate.compliance)
    gyration = (plate.bending[0, 0] * plate.bending[1, 1] / (stretching[0, 0] * stretching[1, 1])) ** 0.25
    return float(1 - np.exp(-np.sqrt(1 / (curvature * gyration)) / 29.8))


def compression_knockdown(plate: Plate, curvature: float) -> float:
    """The share of its perfect buckling load that a real curved wall carries in compression."""
    return 1 - 0.901 * flaw_share(plate, curvature)


def design_factor(panel: Panel, flows: Flows) -> float:
    """The multiple of the flows that buckles a real panel: the flat value, or the curved one with its knock-down."""
    flat = perfect_factor(panel._replace(curvature=0.0), flows)
    return max(flat, curved_factor(panel, flows)) if panel.curvature else flat


def curved_factor(panel: Panel, flows: Flows) -> float:
    """The multiple of the flows that buckles a curved panel, with its knock-down."""
    curvature = min(panel.curvature, _DEEPEST_ARC / panel.width)
    return compression_knockdown(panel.plate, curvature) * perfect_factor(panel._replace(curvature=curvature), flows)


def perfect_factor(panel: Panel, flows: Flows) -> float:
    """The multiple of the flows that buckles a panel without flaws. It is infinite if none does."""
    bending, compliance, core_compliance = panel.plate
    matrices = np.array([bending, compliance], dtype=float).tobytes()
    return _perfect_factor(matrices, float(core_compliance), tuple(map(float, panel[1:])), Flows(*map(float, flows)))


@lru_cache(maxsize=4096)
def _perfect_factor(matrices: bytes, core_compliance: float, sizes: tuple[float, ...], flows: Flows) -> float:
    """It is remembered by value, since each code of a basis asks for the same panels."""
    bending, compliance = np.frombuffer(matrices).reshape(2, 3, 3)
    panel = Panel(Plate(bending, compliance, core_compliance), *sizes)
    if (pressed := _highest_compression(flows)) <= 0:
        return np.inf
    crimping = pressed * core_compliance
    if not flows.shear and not flows.bending:
        return _reciprocal(max(_direct_share(panel, flows), crimping))
    series = _endless_share if _buckles_along(panel) >= _ENDLESS or not flows.shear else _finite_share
    return _reciprocal(settled(partial(series, panel, flows), crimping))


def settled(series: Callable[[int], float], crimping: float) -> float:
    """The load over the buckling load from a series, with terms added until it settles. Crimping is its floor."""
    earlier = 0.0
    for terms in _TERMS:
        share = max(series(terms), crimping)
        change, earlier = share - earlier, share
        # Under tension the folds are narrow, and the first terms may find none.
        if share > 0 and change <= _SETTLED * share:
            return share
    # Too few terms err on the unsafe side, so the last step is taken once more.
    return share + change


def free_edge_flow(plate: Plate, width: float) -> float:
    """The compressive flow that buckles a long strip with one hinged and one free edge."""
    return float(1 / (width**2 / (12 * plate.bending[2, 2]) + plate.core_compliance))


def column_flow(plate: Plate, width: float) -> float:
    """The compressive flow across a long panel that buckles it as a column."""
    return float(1 / (width**2 / (np.pi**2 * plate.bending[1, 1]) + plate.core_compliance))


def _reciprocal(share: float) -> float:
    return 1 / share if share > 0 else np.inf


def _highest_compression(flows: Flows) -> float:
    along = flows.compression + abs(flows.bending)
    return float((along + flows.across) / 2 + np.hypot((along - flows.across) / 2, flows.shear))


def _buckles_along(panel: Panel) -> float:
    bending = panel.plate.bending
    return float(panel.length / panel.width * (bending[1, 1] / bending[0, 0]) ** 0.25)


def _direct_share(panel: Panel, flows: Flows) -> float:
    """Without shear and bending, each term of the series is a buckle of its own."""
    buckles = _buckles_along(panel)
    half_waves = np.unique(np.rint(_geometric(1, 30 * max(buckles, 1), 150)))
    along = half_waves[:, None] * np.pi / panel.length
    narrowing = _NARROWING if flows.compression < 0 else 1
    across = np.arange(1, narrowing * (8 + min(np.ceil(2 / buckles), 200))) * np.pi / panel.width
    work = flows.compression * along**2 + flows.across * across**2
    return float(np.max(work / wave_stiffness(panel.plate, along, across, panel.curvature)))


def _finite_share(panel: Panel, flows: Flows, terms: int) -> float:
    buckles = _buckles_along(panel)
    if buckles <= 1 / _ENDLESS and not flows.bending and not panel.curvature:
        return _endless_share(_turned(panel), Flows(flows.across, flows.shear, across=flows.compression), terms)
    count_along = int(np.ceil(terms * max(buckles, 1) ** 0.7))
    count_across = int(np.ceil(terms * min(max(1 / buckles, 1), 2 * _ENDLESS) ** 0.7))
    worst = 0.0
    for half_along, half_across, shear, bending in _couplings(count_along, count_across, bool(flows.bending)):
        along, across = half_along * np.pi / panel.length, half_across * np.pi / panel.width
        work = flows.shear / (panel.length * panel.width) * shear + flows.bending * along[:, None] ** 2 * bending
        work[np.diag_indices_from(work)] += flows.compression * along**2 + flows.across * across**2
        scale = wave_stiffness(panel.plate, along, across, panel.curvature) ** -0.5
        worst = max(worst, np.linalg.eigvalsh(scale[:, None] * work * scale)[-1])
    return float(worst)


def _endless_share(panel: Panel, flows: Flows, terms: int) -> float:
    """Each length of buckle is a problem of its own. Without shear, only those count that fit the panel."""
    across = np.arange(1, terms + 1) * np.pi / panel.width
    shear, bending = _endless_couplings(terms, bool(flows.shear and flows.bending))
    lengthwise = flows.compression * np.eye(terms) + flows.bending * bending
    sheared, crosswise = 8 * flows.shear / panel.width * shear, flows.across * np.diag(across**2)

    def shares(along: Values) -> Values:
        scale = wave_stiffness(panel.plate, along[:, None], across, panel.curvature) ** -0.5
        along = along[:, None, None]
        work = along**2 * lengthwise + along * sheared + crosswise
        return np.linalg.eigvalsh(scale[:, :, None] * work * scale[:, None, :])[:, -1]

    longest, usual = np.pi / panel.length, np.pi * _buckles_along(panel) / panel.length
    # Tension along the panel draws the buckles out, and tension across it shortens them.
    lowest = usual / 4 if flows.shear and flows.across <= 0 <= flows.compression else longest
    narrowing = _NARROWING if min(flows.across, flows.compression) < 0 else 1
    coarse = _geometric(lowest, max(12 * narrowing * usual, longest), 13)
    best = int(np.argmax(shares(coarse)))
    fine = _geometric(coarse[max(best - 1, 0)], coarse[min(best + 1, len(coarse) - 1)], 13)
    return float(shares(fine).max())


def _geometric(first: float, last: float, count: int) -> Values:
    """The numbers of `numpy.geomspace`, whose checks take longer than the panel's own sums."""
    return first * (last / first) ** (np.arange(count) / (count - 1))


@cache
def _endless_couplings(terms: int, has_shear_and_bending: bool) -> tuple[Values, Values]:
    """Shear shifts the even terms by a quarter wave. Unless bending acts too, that shift leaves a real problem."""
    half_waves = np.arange(1, terms + 1)
    shear, bending = half_wave_couplings(half_waves[:, None], half_waves)
    phase = 1j if has_shear_and_bending else (-1) ** half_waves[:, None]
    return phase * shear, bending


def _turned(panel: Panel) -> Panel:
    swapped = np.ix_([1, 0, 2], [1, 0, 2])
    bending, compliance, core_compliance = panel.plate
    return Panel(Plate(bending[swapped], compliance[swapped], core_compliance), panel.width, panel.length)


def half_wave_couplings(first: Values, second: Values) -> tuple[Values, Values]:
    """How shear and in-plane bending link two numbers of half-waves. Only an odd sum has any."""
    is_odd = (first + second) % 2 == 1
    difference = np.where(is_odd, first**2 - second**2, 1)
    shear = np.where(is_odd, first * second / difference, 0)
    return shear, 16 / np.pi**2 * shear / difference


@cache
def _couplings(count_along: int, count_across: int, has_bending: bool) -> list[tuple[Values, ...]]:
    """The terms, and what links them. Without bending, those with an even and an odd sum do not meet."""
    along, across = np.indices((count_along, count_across)).reshape(2, -1) + 1
    parity = np.zeros(len(along)) if has_bending else (along + across) % 2
    sets = []
    for chosen in (parity == value for value in np.unique(parity)):
        own_along, own_across = along[chosen], across[chosen]
        lengthwise, _ = half_wave_couplings(own_along[:, None], own_along)
        crosswise, bending = half_wave_couplings(own_across[:, None], own_across)
        sets.append((own_along, own_across, -32 * lengthwise * crosswise, bending * (own_along[:, None] == own_along)))
    return sets
