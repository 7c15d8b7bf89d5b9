"""What an input takes, in words. Templates, the reference and the list of missing inputs all say it alike."""

from collections.abc import Sequence

from checker.model.kinds import Field
from checker.model.types import ItemType, Words, unit_of

_FORMS = {"flag": "true or false", "record": "a mapping", "table": "a table file, or a list of rows", "file": "a file"}

_LONGEST_OWNER = 50


def accepted(field: Field, *, with_range: bool = True) -> str:
    """What the input takes, in words."""
    match field.form, field.type:
        case "quantity" | "integer", _:
            what = "whole number" if field.form == "integer" else unit_of(field.type) or "number"
            bounds = map(str, field.bounds if with_range else ())
            return ", ".join([what, *bounds, *(["or ?"] if field.may_be_unknown else [])])
        case "choice", Words(options=tuple(options)):
            return listed(options, "or")
        case _, ItemType():
            return str(field.type)
        case "record", _ if field.catalogue:
            return f"a name from the catalogue {field.catalogue.name}, or a mapping"
    return _FORMS.get(field.form, "text")


def members_of(field: Field) -> str:
    """The columns or fields that must be given, each with its unit. A catalogue gives those of its entries."""
    members = () if field.catalogue else field.members.values()
    required = (
        member
        for member in members
        if member.catalogue or not (member.optional or member.taken_from or member.default is not None)
    )
    return ", ".join(f"{field.name} [{unit}]" if (unit := unit_of(field.type)) else field.name for field in required)


def when_absent(field: Field) -> str:
    """What happens if the input is left out, in words."""
    if field.chosen_by:
        return f"chosen by {listed(field.chosen_by, 'and')}"
    if field.taken_from:
        return "from the row's catalogue entry"
    if field.owner:
        return f"from `{field.owner.one_line}`" if len(field.owner.one_line) < _LONGEST_OWNER else "from its owner"
    if field.derive:
        return f"derived from {listed(field.derive_from, 'or')}" if field.derive_from else "derived"
    return field.default_text or ("optional" if field.optional else "")


def listed(words: Sequence[str], conjunction: str) -> str:
    """As in 'a, b or c'."""
    return f" {conjunction} ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
