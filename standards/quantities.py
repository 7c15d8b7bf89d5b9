"""Annotations that give each argument and result a dimension.

Values are always SI. The unit in an annotation fixes the dimension and is the one reports show.
"""

from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias, TypeVar

# A float or an array of them. The checker verifies dimensions, which a static type cannot.
Values: TypeAlias = Any


@dataclass(frozen=True)
class Unit:
    symbol: str


@dataclass(frozen=True)
class WholeColumn:
    """Marks what a solver takes or gives as one array, not row by row."""


@dataclass(frozen=True)
class Numbered:
    """Marks texts that arrive as numbers from 0, equal where the texts are. The results get a row for each text."""


@dataclass(frozen=True)
class Unsigned:
    """Marks a result that is a size without a direction, such as a resultant."""


@dataclass(frozen=True)
class Unavailable:
    """Stands in a record's field when the source cannot tell that value."""

    reason: str


_T = TypeVar("_T")
Series: TypeAlias = Annotated[_T, WholeColumn()]
Magnitude: TypeAlias = Annotated[_T, Unsigned()]
Labels: TypeAlias = tuple[str, ...]
Texts: TypeAlias = Annotated[Values, str, WholeColumn()]
Groups: TypeAlias = Annotated[Texts, Numbered()]
Flags: TypeAlias = Annotated[Values, bool, WholeColumn()]

Ratio: TypeAlias = Annotated[Values, Unit("")]
Count: TypeAlias = Annotated[Values, Unit("")]
Angle: TypeAlias = Annotated[Values, Unit("deg")]
Length: TypeAlias = Annotated[Values, Unit("mm")]
Distance: TypeAlias = Annotated[Values, Unit("m")]
Area: TypeAlias = Annotated[Values, Unit("mm2")]
Surface: TypeAlias = Annotated[Values, Unit("m2")]
SectionModulus: TypeAlias = Annotated[Values, Unit("mm3")]
SecondMoment: TypeAlias = Annotated[Values, Unit("mm4")]
Mass: TypeAlias = Annotated[Values, Unit("kg")]
Density: TypeAlias = Annotated[Values, Unit("kg/m3")]
Inertia: TypeAlias = Annotated[Values, Unit("kg*m2")]
Time: TypeAlias = Annotated[Values, Unit("s")]
Hours: TypeAlias = Annotated[Values, Unit("h")]
Speed: TypeAlias = Annotated[Values, Unit("m/s")]
Acceleration: TypeAlias = Annotated[Values, Unit("m/s2")]
AngularSpeed: TypeAlias = Annotated[Values, Unit("rad/s")]
Force: TypeAlias = Annotated[Values, Unit("N")]
Moment: TypeAlias = Annotated[Values, Unit("N*m")]
Impulse: TypeAlias = Annotated[Values, Unit("N*s")]
SpecificEnergy: TypeAlias = Annotated[Values, Unit("m2/s2")]
Power: TypeAlias = Annotated[Values, Unit("kW")]
Stress: TypeAlias = Annotated[Values, Unit("MPa")]
Pressure: TypeAlias = Annotated[Values, Unit("kPa")]
Stiffness: TypeAlias = Annotated[Values, Unit("N/mm")]
Compliance: TypeAlias = Annotated[Values, Unit("mm/N")]
Temperature: TypeAlias = Annotated[Values, Unit("degC")]
TemperatureChange: TypeAlias = Annotated[Values, Unit("K")]
Expansion: TypeAlias = Annotated[Values, Unit("1/K")]
