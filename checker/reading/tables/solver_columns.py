"""What stays in doubt about the columns of a solver, whichever file they come in: their signs, and unread moments."""

import re
from collections.abc import Collection
from contextlib import suppress

from checker.model.dimensions import FORCE, MOMENT, Dimension
from checker.model.kinds import Field
from checker.model.types import Quantity
from checker.model.units import UnitError
from checker.reading.tables.header import Header
from checker.reading.tables.source import Source
from checker.reading.tables.titles import plain_title, spellings, split_title, unit_named

# As Nastran, Ansys and Abaqus title them.
_MOMENT_TITLE = re.compile(r"moment|bending|^m[xyz]$|\b(?:c[ter]m|rm|sm)[123]$|ctm[123]$")
_ID_TITLE = re.compile(r"^(?:element|elem|node|grid|connector|eid)(?:id|label|no\.?|number)?$")


def open_signs(header: Header, source: Source) -> dict[str, bool]:
    """The columns of forces that have another program's title, and no sign stated for it.

    That counts in a table by element or node, and in one of the loads on fasteners, which has resultants.
    """
    has_ids = any(_ID_TITLE.match(plain_title(title)) for title in header.titles)
    has_resultants = any(column.component_of for column in source.table.members.values())
    if not source.table.key or not (has_ids or has_resultants):
        return {}
    mapped = [place for place in header.places if plain_title(place.field.name) not in spellings(place.title)]
    loads = [place for place in mapped if _measures(place.field, FORCE) or _measures(place.field, MOMENT)]
    return {place.field.name: True for place in loads if not place.sign}


def unread_moments(header: Header, source: Source, idle: Collection[int]) -> str | None:
    """Why findings must stay open, if they must. `idle` are the places of the columns that hold only zeros."""
    takers = [column for column in source.table.members.values() if column.component_of and _measures(column, MOMENT)]
    if not takers or any(place.field in takers for place in header.places):
        return None
    ignored = set(map(plain_title, source.ignore))
    titles = [header.titles[index] for index in header.unused_places if index not in idle]
    unread = [title for title in titles if _is_moment(title, takers[0]) and not spellings(title) & ignored]
    unread = [title for title in unread if not _is_about_first_force(title, header)]
    if not unread:
        return None
    mend = f"map them to {' and '.join(column.name for column in takers)} or, if other parts carry them, "
    mend += source.saying(f"ignore: [{', '.join(split_title(title)[0].strip() for title in unread)}]")
    return f"{source.path.name} has moments in {', '.join(unread)}, which are left out; {mend}"


def _measures(column: Field, dimension: Dimension) -> bool:
    return isinstance(column.type, Quantity) and column.type.dimension == dimension


def _is_moment(title: str, taker: Field) -> bool:
    name, unit = split_title(title)
    if re.search("torque|torsion", name, re.IGNORECASE):
        return False
    with suppress(UnitError):
        if unit and unit_named(unit, taker):
            return True
    return bool(_MOMENT_TITLE.search(plain_title(name)))


def _is_about_first_force(title: str, header: Header) -> bool:
    """The moment about the axis of the axial force is a torque, which bends nothing."""
    forces = [place.title for place in header.places if _measures(place.field, FORCE)]
    axis = plain_title(split_title(title)[0])[-1:]
    return bool(forces) and axis in "xyz123" and plain_title(split_title(forces[0])[0]).endswith(axis)
