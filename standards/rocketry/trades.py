"""The weighted choice among design options."""

from dataclasses import dataclass

import numpy as np

from standards import open_unless, solver, valid_if
from standards.quantities import Labels, Ratio, Series, Texts


@dataclass(frozen=True)
class Ranking:
    rows: Labels
    score: Series[Ratio]


@solver(reference="Weighted sum model", method="Each option's scores are averaged with the weights of their criteria.")
def weighted_scores(
    criteria: Labels, weight: Series[Ratio], option: Texts, criterion: Texts, score: Series[Ratio]
) -> Ranking:
    """Weighted score of each option."""
    options = tuple(dict.fromkeys(option))
    scores = dict(zip(zip(option, criterion, strict=True), score, strict=True))
    valid_if(set(criterion) <= set(criteria), "a score names a criterion that has no weight")
    open_unless(len(options) > 1, "a choice needs at least two options")
    open_unless(len(scores) == len(options) * len(criteria), "each option needs a score for each criterion")
    return Ranking(
        options, np.array([np.average([scores[option, by] for by in criteria], weights=weight) for option in options])
    )
