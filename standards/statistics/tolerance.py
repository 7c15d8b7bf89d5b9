"""One-sided tolerance limits of a normal population, such as A- and B-basis values."""

import numpy as np

from standards import open_unless, solver, valid_if
from standards.quantities import Count, Ratio, Series

_FEWEST_FOR_A_TEST_OF_NORMALITY = 3


@solver(
    reference="One-sided normal tolerance limit",
    method="The factor is the confidence quantile of the non-central t distribution, with n - 1 degrees of freedom "
    "and non-centrality z(coverage) √n, over √n. It is given only for enough specimens that scatter, "
    "and that pass the Shapiro-Wilk test of normality.",
)
def tolerance_factor(
    values: Series[Ratio], coverage: Ratio, confidence: Ratio, fewest: Count, significance: Ratio
) -> Ratio:
    """Standard deviations from the specimens' mean to a bound on the population."""
    count, needed = len(values), max(fewest, _FEWEST_FOR_A_TEST_OF_NORMALITY)
    valid_if(0.5 < coverage < 1 and 0.5 < confidence < 1, "coverage and confidence must be between 0.5 and 1")
    open_unless(count >= needed, f"too few specimens for a bound: {count} of {needed:.0f}")
    open_unless(np.ptp(values) > 1e-9 * np.abs(values).max(), "the specimens are all alike, so they show no scatter")

    from scipy import stats

    # Scipy's own arithmetic may pass through infinities that the checker would stop at.
    with np.errstate(all="ignore"):
        fit = stats.shapiro(values).pvalue
    open_unless(fit >= significance, f"the specimens do not fit a normal distribution (Shapiro-Wilk p = {fit:.2g})")
    return normal_tolerance_factor(count, coverage, confidence)


def normal_tolerance_factor(count: int, coverage: Ratio, confidence: Ratio) -> Ratio:
    """The one-sided tolerance factor for a sample of a normal population."""
    from scipy import stats

    with np.errstate(all="ignore"):
        return stats.nct.ppf(confidence, count - 1, stats.norm.ppf(coverage) * np.sqrt(count)) / np.sqrt(count)
