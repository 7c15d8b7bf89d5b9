"""A- and B-basis values of specimens that come from several batches."""

import warnings

import numpy as np

from standards import open_unless, solver
from standards.quantities import Count, Ratio, Series, Stress, Texts, Values
from standards.statistics.tolerance import normal_tolerance_factor


@solver(
    reference="CMH-17-1G, section 8.3.2.2; Scholz and Stephens (1987)",
    method="The k-sample Anderson-Darling test, with mid-ranks for ties.",
)
def batches_differ(values: Series[Stress], batch: Texts, significance: Ratio) -> bool:
    """Whether the batches are not one population."""
    batches = _grouped(values, batch)

    from scipy import stats

    # Scipy warns where it caps the p-value, at 0.001 and 0.25.
    with warnings.catch_warnings(action="ignore"), np.errstate(all="ignore"):
        return bool(stats.anderson_ksamp(batches).pvalue < significance)


@solver(
    reference="CMH-17-1G, section 8.3.6.7; Vangel (1992)",
    method="One-way analysis of variance. The deviation joins the scatter within and between batches, and the "
    "tolerance factor lies between that of all specimens and that of the batches alone. The residuals about each "
    "batch's mean must pass the Shapiro-Wilk test of normality.",
)
def batch_basis_value(
    values: Series[Stress], batch: Texts, coverage: Ratio, confidence: Ratio, fewest: Count, significance: Ratio
) -> Stress:
    """Lower tolerance limit with scatter between batches."""
    open_unless(len(values) >= fewest, f"too few specimens for a bound: {len(values)} of {fewest:.0f}")
    batches = _grouped(values, batch)
    sizes, means = np.array([len(batch) for batch in batches]), np.array([batch.mean() for batch in batches])
    residuals = np.concatenate([batch - batch.mean() for batch in batches])
    count, batch_count = len(values), len(batches)
    between = np.sum(sizes * (means - values.mean()) ** 2) / (batch_count - 1)
    within = np.sum(residuals**2) / (count - batch_count)

    from scipy import stats

    with np.errstate(all="ignore"):
        fit = stats.shapiro(residuals / values.mean()).pvalue
    open_unless(fit >= significance, f"the batches do not fit normal distributions (Shapiro-Wilk p = {fit:.2g})")

    size = (count - np.sum(sizes**2) / count) / (batch_count - 1)
    deviation = np.sqrt((between + (size - 1) * within) / size)
    variance_ratio = max(between / within, 1)
    weight = np.sqrt(variance_ratio / (variance_ratio + size - 1))
    of_specimens, of_batches = (normal_tolerance_factor(size, coverage, confidence) for size in (count, batch_count))
    factor = (of_specimens - of_batches / np.sqrt(size) + (of_batches - of_specimens) * weight) / (1 - size**-0.5)
    return max(values.mean() - factor * deviation, 0.0)


@solver(reference="Counting", method="The different names are counted.")
def batch_count(batch: Texts) -> Count:
    """How many batches the specimens come from."""
    open_unless(all(batch), "some specimens have no batch")
    return len(set(batch))


def _grouped(values: Values, batch: Values) -> list[Values]:
    batches = [values[batch == name] for name in dict.fromkeys(batch)]
    open_unless(len(batches) > 1, "one batch shows no scatter between batches")
    open_unless(min(map(len, batches)) > 1, "each batch needs at least two specimens")
    open_unless(
        any(np.ptp(batch) > 1e-9 * batch.max() for batch in batches), "the specimens of each batch are all alike"
    )
    return batches
