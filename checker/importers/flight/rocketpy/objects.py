"""RocketPy's objects as plain JSON. Its functions are saved as text, which is never decoded, let alone run."""

import json
import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from checker.model.problems import Location, refusal


@contextmanager
def refusing_damage(path: Path) -> Iterator[None]:
    """For JSON that does not have the shape that RocketPy writes."""
    try:
        yield
    except json.JSONDecodeError as error:
        raise refusal(Location(str(path), error.lineno), f"its JSON is damaged ({error.msg}); save it again") from None
    except (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError) as error:
        found = f"{type(error).__name__}: {error!s:.80}"
        raise refusal(Location(str(path)), f"it is not as RocketPy writes it ({found}); save it again") from None


def finite(value: Any) -> float | None:
    """The value as a number, or None if it is no finite one."""
    return float(value) if isinstance(value, int | float) and math.isfinite(value) else None


def guide_height(rocket: dict[str, Any], motor: dict[str, Any], motor_position: float, upper_button: float) -> float:
    """From the nozzle, which RocketPy sets at the foot of the rail, to the upper button."""
    same_way = (rocket["coordinate_system_orientation"] == "tail_to_nose") == (
        motor["coordinate_system_orientation"] == "nozzle_to_combustion_chamber"
    )
    return abs(upper_button - motor_position - float(motor["nozzle_position"]) * (1 if same_way else -1))
