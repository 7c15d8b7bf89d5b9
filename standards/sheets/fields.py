"""Incomplete diagonal tension, after NACA TN 2661. Flanges run along the beam, and uprights across it."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from standards.quantities import Length, Ratio, Stress, Values
from standards.sections.buckling import column_stress
from standards.sheets.angles import Angle

_ANGLE_STEPS, _HALVINGS, _WIDEST_MULTIPLE = 6, 7, 4.0
# Below this share of an upright's strength, its margin is left as a ratio of stresses.
_WORTH_ITERATING = 0.25
_STEEPEST = np.tan(np.radians(75))
MOST_FLEXIBLE = 4


@dataclass(frozen=True)
class Upright:
    """An angle on one side of the sheet, one on each side, or the flange of a rib whose web keeps it straight."""

    form: str
    thickness: Length
    flange: Length
    depth: Length


@dataclass(frozen=True)
class Allowances:
    """`upright_factor` multiplies the stress in the uprights, and `most_crippling` bounds their coefficient."""

    upright_factor: Ratio
    most_crippling: Stress


class Sheet(NamedTuple):
    """The metal of the sheet and its uprights."""

    modulus: float
    poisson: float
    tensile_strength: float
    compressive_yield: float


class Bay(NamedTuple):
    """One panel under its loads. Each field may be an array.

    `buckling` is the load over that which buckles it. `flange_area` is that of one flange, `flange_strain` the
    compression that the beam's bending gives it, and `curvature` that of the sheet across the beam.
    """

    shear_stress: Values
    buckling: Values
    thickness: Values
    spacing: Values
    depth: Values
    flange_area: Values
    flange_inertia: Values
    flange_strain: Values = 0.0
    curvature: Values = 0.0

    def times(self, factor: Values) -> "Bay":
        """The same under a multiple of its loads."""
        return self._replace(
            shear_stress=factor * self.shear_stress,
            buckling=factor * self.buckling,
            flange_strain=factor * self.flange_strain,
        )

    @property
    def flexibility(self) -> Values:
        """Wagner's ωd. `flange_inertia` is that of both flanges together."""
        return 0.7 * self.spacing * (self.thickness / (self.flange_inertia * self.depth)) ** 0.25


class Field:
    """The tension field in a bay. `share` is k, and `tangent` is that of the folds' angle to the flanges."""

    def __init__(self, bay: Bay, upright: Upright, sheet: Sheet, allowances: Allowances) -> None:
        self.bay, self._upright, self._sheet, self._allowances = bay, upright, sheet, allowances
        rate = 0.5 + 300 * bay.thickness * bay.curvature * np.minimum(bay.spacing / bay.depth, 2)
        self.share = np.tanh(rate * np.log10(np.maximum(bay.buckling, 1)))
        self._area, self._effective_area, self._gyration = _section(upright, bay.thickness)
        left = (1 - self.share) / 2
        self._upright_give = 1 / (self._effective_area / (bay.spacing * bay.thickness) + left)
        self._flange_give = 1 / (2 * bay.flange_area / (bay.depth * bay.thickness) + left)
        self.tangent = self._angle()

    @property
    def upright_stress(self) -> Values:
        """The mean compression along an upright, in the plane of the sheet."""
        return self._allowances.upright_factor * self.share * self.bay.shear_stress * self.tangent * self._upright_give

    @property
    def upright_force(self) -> Values:
        """What each end of an upright puts into its flange."""
        return self.upright_stress * self._effective_area

    @property
    def peak_shear(self) -> Values:
        """The highest nominal shear stress in the sheet."""
        excess = np.clip(self.bay.flexibility - 1, 0, MOST_FLEXIBLE - 1)
        from_flanges = excess**2 * (0.09234 - 0.06227 * excess + 0.05784 * excess**2 - 0.01187 * excess**3)
        from_angle = 1 / _sine_of_twice(self.tangent) - 1
        return self.bay.shear_stress * (1 + self.share**2 * from_angle) * (1 + self.share * from_flanges)

    @property
    def allowable_shear(self) -> Values:
        """The shear stress at which the sheet tears. A curved or a long panel gets less, by how light its edges are."""
        bay = self.bay
        edges = (
            0.65
            + 0.3 * np.tanh(self._area / (bay.spacing * bay.thickness))
            + 0.1 * np.tanh(bay.flange_area / (bay.depth * bay.thickness))
        )
        is_web = (bay.curvature == 0) & (bay.spacing <= bay.depth)
        return (
            self._sheet.tensile_strength
            * (0.34 + 0.11 * (1 - self.share) ** 3)
            * np.where(is_web, 1, np.minimum(edges, 1))
        )

    @property
    def flange_force(self) -> Values:
        """The compression that it adds to each flange."""
        return self.share * self.bay.shear_stress * self.bay.thickness * self.bay.depth / (2 * self.tangent)

    @property
    def flange_moment(self) -> Values:
        """The moment with which its pull bends each flange at an upright."""
        return self.share * self.bay.shear_stress * self.bay.thickness * self.tangent * self.bay.spacing**2 / 12

    @property
    def rivet_factor(self) -> Values:
        """The load along an edge over the shear flow."""
        return np.maximum(1 + 0.414 * self.share, np.hypot(1, self.share * self.tangent))

    @property
    def stiffness_share(self) -> Values:
        """Its stiffness in shear over that of the sheet before it buckles."""
        buckled = (
            4 / _sine_of_twice(self.tangent) ** 2
            + self.tangent**2 * self._upright_give
            + self._flange_give / self.tangent**2
        )
        return 1 / (1 - self.share + self.share * buckled / (2 * (1 + self._sheet.poisson)))

    @property
    def peak_upright_stress(self) -> Values:
        """The compression at the middle of an upright."""
        return self.upright_stress * (
            1 + (1 - self.share) * np.maximum(0.78 - 0.65 * self.bay.spacing / self.bay.depth, 0)
        )

    @property
    def crippling_stress(self) -> Values:
        """The stress at which the folds of the sheet cripple an upright."""
        modulus, _, _, yielding = self._sheet
        coefficient = min(0.0509 * yielding / np.sqrt(yielding / modulus + 0.002), self._allowances.most_crippling)
        coefficient *= 21 / 26 if self._upright.form == "double" else 1
        share = np.maximum(self.share, 1e-12)
        return np.minimum(
            coefficient * share ** (2 / 3) * (self._upright.thickness / self.bay.thickness) ** (1 / 3), yielding
        )

    def upright_utilisation(self) -> Values:
        """The loads over those that fail an upright. The field outgrows the load, so the worst are iterated."""
        found = np.array(self._upright_stress_ratio(), ndmin=1)
        worst = found >= max(found.max() / 2, _WORTH_ITERATING)
        if worst.any():
            bay = Bay(*(np.broadcast_to(column, found.shape)[worst] for column in self.bay))
            holds = np.where(found[worst] <= 1, 1.0, 1 / _WIDEST_MULTIPLE)
            for step in _WIDEST_MULTIPLE ** (0.5 ** np.arange(1, _HALVINGS + 1)):
                tried = Field(bay.times(holds * step), self._upright, self._sheet, self._allowances)
                holds = np.where(tried._upright_stress_ratio() <= 1, holds * step, holds)
            found[worst] = 1 / holds
        return found

    def _upright_stress_ratio(self) -> Values:
        modulus, _, _, yielding = self._sheet
        crippling = self.peak_upright_stress / self.crippling_stress
        if self._upright.form == "rib":
            return crippling
        bay = self.bay
        if self._upright.form == "double":
            length = bay.depth / np.sqrt(1 + self.share**2 * np.maximum(3 - 2 * bay.spacing / bay.depth, 0))
        else:
            length = bay.depth / 2
        column = column_stress(np.pi**2 * modulus * (self._gyration / length) ** 2, yielding)
        return np.maximum(crippling, self.upright_force / self._area / column)

    def _angle(self) -> Values:
        bay, share = self.bay, self.share
        strain = np.maximum(bay.shear_stress / self._sheet.modulus, 1e-12)
        sag = (bay.depth * bay.curvature) ** 2 / 24
        tangent = np.ones(np.shape(share))
        for _ in range(_ANGLE_STEPS):
            sine = _sine_of_twice(tangent)
            along = strain * (2 * share / sine + (1 - share) * (1 + self._sheet.poisson) * sine)
            in_flange = strain * share / tangent * self._flange_give + bay.flange_strain
            in_upright = strain * share * tangent * self._upright_give + sag
            # A part of the step only, or it would swing.
            tangent = np.clip(
                tangent ** (1 / 3) * ((along + in_flange) / (along + in_upright)) ** (1 / 3), 1 / _STEEPEST, _STEEPEST
            )
        return tangent


def beyond_range(bay: Bay, upright: Upright, longest: float = 1.0) -> str | None:
    """Why the method does not hold where the sheet has buckled. `longest` bounds the spacing over the depth."""
    slenderness, shape = bay.depth / bay.thickness, bay.spacing / bay.depth
    limits = {
        "a depth of 115 to 1500 times the thickness": (slenderness >= 115) & (slenderness <= 1500),
        f"uprights, ribs or frames that lie 0.2 to {longest:g} times its depth apart": (shape >= 0.2)
        & (shape <= longest),
        "uprights, ribs or frames of 0.6 times its thickness or more": upright.thickness >= 0.6 * bay.thickness,
        "stiffer caps, or less space between its uprights, ribs or frames": bay.flexibility <= MOST_FLEXIBLE,
    }
    return next(
        (
            f"diagonal tension needs {limit}"
            for limit, holds in limits.items()
            if np.any((bay.buckling > 1) & ~np.array(holds))
        ),
        None,
    )


def _sine_of_twice(tangent: Values) -> Values:
    return 2 * tangent / (1 + tangent**2)


def _section(upright: Upright, sheet_thickness: Values) -> tuple[float, Values, Values]:
    """The area, the share of it that works in the plane of the sheet, and the radius of gyration."""
    if upright.form == "rib":
        area = upright.thickness * (upright.flange + min(upright.depth, upright.flange))
        return area, area, np.inf
    area, off_sheet, own = _angle_properties(upright.thickness, upright.flange, upright.depth)
    offset = off_sheet + sheet_thickness / 2
    if upright.form == "double":
        return 2 * area, 2 * area, np.sqrt(own + offset**2)
    return area, area / (1 + offset**2 / own), np.sqrt(own)


@lru_cache(maxsize=64)
def _angle_properties(thickness: float, flange: float, depth: float) -> tuple[float, float, float]:
    angle = Angle(thickness, flange, depth)
    return angle.area, angle.centroid[1], angle.second_moments[1, 1] / angle.area
