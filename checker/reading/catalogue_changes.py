"""Finds the values that a case changes in a catalogue's entry by more than another batch or supplier would."""

from checker.model.kinds import Field
from checker.model.values import Record, Value
from checker.reading.scalars import SCALAR_FORMS, read_scalar
from checker.reading.yaml_files.tree import Text

# Over the catalogue's value. A knocked-down strength is usual, and a raised one is not.
USUAL_CHANGE = (0.5, 1.05)


def changes_to_entry(record: Record, field: Field) -> dict[str, str]:
    """For each typed field that is far from its catalogue entry, a sentence that says so."""
    if field.catalogue is None or record.label is None:
        return {}
    entry = field.catalogue.entries[record.label]
    return {
        name: change
        for name, member in field.members.items()
        if name in record.locations and name in entry and member.form in SCALAR_FORMS
        if (change := departure(field, member, record.fields[name], record.label, entry[name]))
    }


def departure(whole: Field, member: Field, typed: Value, entry: str, listed: Text) -> str | None:
    """A sentence if what is typed for a field or a cell is far from what its entry lists, and otherwise None."""
    if _is_usual(typed, read_scalar(listed, member)):
        return None
    return f"{whole.name}.{member.name} departs from the {listed} that the catalogue has for {entry}"


def _is_usual(typed: Value, listed: Value) -> bool:
    if isinstance(typed, float) and isinstance(listed, float) and listed:
        return bool(USUAL_CHANGE[0] <= typed / listed <= USUAL_CHANGE[1])
    return bool(typed == listed)
