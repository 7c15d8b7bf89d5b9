"""What holds for any set of fasteners, mounts or joints: no two of them are at one place."""

from collections.abc import Sequence
from typing import Any

import numpy as np

# No two real fasteners, mounts or joints are this close, in metres. A repeated row would share its load with itself.
LEAST_DISTANCE = 1e-3


def at_one_place(names: Sequence[str], *coordinates: Any) -> str:
    """Names the first two places that are practically the same, or is empty."""
    places = np.column_stack(np.broadcast_arrays(*coordinates))
    for index in range(1, len(places)):
        distances = np.linalg.norm(places[:index] - places[index], axis=1)
        if distances.min() < LEAST_DISTANCE:
            return f"'{names[int(distances.argmin())]}' and '{names[index]}'"
    return ""
