"""The margin of safety, defined once for upper limits, lower limits, ranges and zero demand."""

from typing import Any

import numpy as np

from checker.evaluating.values.rows import TOLERANCE


def margin_of_safety(small: Any, large: Any) -> Any:
    """The margin of `small <= large`: allowed over actual, less one.

    Below zero the sides change roles, so that -2 against a limit of -1.5 has the margin 0.333.
    With no demand it is infinite. It stops at -1, where nothing is left, or else a greater demand
    on a negative capacity would raise it.
    """
    if isinstance(small, float) and isinstance(large, float) and small > 0 and large > 0:
        margin = float(large) / float(small) - 1
        return 0.0 if abs(margin) <= TOLERANCE else margin
    with np.errstate(all="ignore"):
        if (
            large if isinstance(large, float) else np.min(large)
        ) > 0:  # the usual case, without a slow choice for each row
            ratio = np.divide(large, np.abs(np.maximum(small, 0.0)))
        else:
            below_zero = np.where(large < 0, np.divide(small, large), np.inf)
            ratio = np.maximum(np.where(small > 0, np.divide(large, small), below_zero), 0.0)
        margin = ratio - 1
    is_tie = abs(margin) <= TOLERANCE
    return np.where(is_tie, 0.0, margin) if np.count_nonzero(is_tie) else margin
