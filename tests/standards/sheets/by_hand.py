"""The steps of NACA TN 2661 for one panel, in N and mm. It shares no code with the product."""

from types import SimpleNamespace

import numpy as np
from scipy.optimize import brentq

MODULUS, POISSON, ULTIMATE, YIELD = 72000, 0.3, 400, 300


def angle_section(thickness, flange, depth):
    """Its area, its centroid's distance from the back of the flange, and its second moment about that centroid."""
    area = thickness * (flange + depth - thickness)
    first, second = (((flange - thickness) * thickness**n + thickness * depth**n) / n for n in (2, 3))
    return area, first / area, second - first**2 / area


def tension_field(shear, ratio, thickness, spacing, depth, flange_area, upright_area, strain=0.0, radius=np.inf):
    """`ratio` is the load over the buckling load, and `upright_area` the effective one."""
    k = np.tanh((0.5 + 300 * thickness / radius * min(spacing / depth, 2)) * np.log10(ratio))
    upright, flange = upright_area / (spacing * thickness), 2 * flange_area / (depth * thickness)

    def stresses(angle):
        return k * shear * np.tan(angle) / (upright + (1 - k) / 2), k * shear / np.tan(angle) / (flange + (1 - k) / 2)

    def misfit(angle):
        in_upright, in_flange = stresses(angle)
        in_sheet = shear * (2 * k / np.sin(2 * angle) + (1 - k) * (1 + POISSON) * np.sin(2 * angle))
        flattening = MODULUS * (depth / radius) ** 2 / 24
        return np.tan(angle) ** 2 - (in_sheet + in_flange + MODULUS * strain) / (in_sheet + in_upright + flattening)

    angle = brentq(misfit, 0.05, 1.5)
    tangent, sine = np.tan(angle), np.sin(2 * angle)
    give = 4 / sine**2 + tangent**2 / (upright + (1 - k) / 2) + 1 / tangent**2 / (flange + (1 - k) / 2)
    return SimpleNamespace(
        k=k,
        tangent=tangent,
        upright=stresses(angle)[0],
        peak_upright=stresses(angle)[0] * (1 + (1 - k) * max(0.78 - 0.65 * spacing / depth, 0)),
        peak_shear=shear * (1 + k**2 * (1 / sine - 1)),
        tearing=ULTIMATE * (0.34 + 0.11 * (1 - k) ** 3),
        flange_force=k * shear * thickness * depth / tangent / 2,
        flange_moment=k * shear * thickness * spacing**2 * tangent / 12,
        stiffness=1 / (1 - k + k * give / (2 + 2 * POISSON)),
    )


def flexible_caps(thickness, spacing, depth, inertia):
    """C2, from the fit to figure 18."""
    u = max(0.7 * spacing * (thickness / inertia / depth) ** 0.25 - 1, 0)
    return u**2 * np.polyval([-0.01187, 0.05784, -0.06227, 0.09234], u)


def forced_crippling(k, thickness_ratio, most=179):
    return min(0.0509 * YIELD / np.sqrt(YIELD / MODULUS + 0.002), most) * k ** (2 / 3) * thickness_ratio ** (1 / 3)
