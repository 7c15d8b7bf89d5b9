"""What a quantity is called where people read about it."""

import re
from collections.abc import Mapping

from checker.model.kinds import Caption, Field
from checker.model.trace import Node
from checker.model.types import RecordType, Words
from checker.model.values import Record

# A description that opens like this only adds to the name, as in "At sea level".
_ADDS_TO_THE_NAME = (
    r"(About|Above|After|Along|As|At|Before|Below|Between|Beyond|By|For|From|If|In|Not|Of|On|Over|Per|To|Under|Up to"
    r"|When|With|Within|Without) "
)
_END_OF_SENTENCE = r"(?<!\b[A-Z])\.(\s+(?=[A-Z`])|$)"
_AUXILIARY = r"\b(is|are|was|were)\b"
_NOT_PLAIN = (
    r"[,:;]|^an? |\b(and|or|nor|no|not|that|which|who|when|where|while|if|as|any|all|every|each|some|both|only|one)\b"
)
_NO_CAPTION = Caption()


def in_words(name: str) -> str:
    """A name with spaces for its underscores."""
    return " ".join(re.findall(r"[^_.]+", name))


def capitalised(text: str) -> str:
    """The text with a capital first letter."""
    return text[:1].upper() + text[1:]


def in_a_sentence(title: str) -> str:
    """With its first letter small, unless that begins an abbreviation, a symbol or a name such as Young's."""
    return title[0].lower() + title[1:] if re.match(r"(?!\w+'s )[A-Z][a-z]|A ", title) else title


def name_of(node: Node) -> str:
    """Its name in words, as it stands in a sentence."""
    owner, _, name = node.name.rpartition(".")
    return in_words(name) + (f" of the {in_words(owner)}" if owner else "")


def title_of(node: Node) -> str:
    """The opening of its description, completed by its name where that does not stand alone.

    A choice goes by its name, since its description explains the options.
    """
    is_choice = isinstance(node.type, Words) and node.type.options
    said = "" if is_choice else re.split(r"[:;] |,? (?:such as|as in|as) `", _first_sentence(node.description))[0]
    if said and not re.match(_ADDS_TO_THE_NAME, said):
        return said
    return capitalised(f"{name_of(node)}, {in_a_sentence(said)}" if said else name_of(node))


def claim_of(flag: Node, holds: bool) -> str:
    """What a flag says. Only a plain clause is negated from within, since a wrong “not” would turn its sense."""
    opening, _, claim = _first_sentence(flag.description).partition(" ")
    if opening != "Whether":
        return f"“{name_of(flag)}” {'holds' if holds else 'does not hold'}"
    if holds:
        return claim
    if len(re.findall(_AUXILIARY, claim)) == 1 and not re.search(_NOT_PLAIN, claim):
        return re.sub(_AUXILIARY, r"\g<0> not", claim)
    return f"it is not so that {claim}"


def _first_sentence(description: str) -> str:
    return re.split(_END_OF_SENTENCE, " ".join(description.split()), maxsplit=1)[0]


def field_of(whole: Node, name: str) -> Node:
    """A field of a record, with its own description and symbol."""
    assert isinstance(whole.type, RecordType)
    member = _members_of(whole).get(name, _NO_CAPTION)
    return whole.changed(
        name=f"{whole.name}.{name}", type=whole.type.fields[name], working=None,
        value=whole.value.fields.get(name, whole.value) if isinstance(whole.value, Record) else whole.value,
        description=member.description, symbol=member.symbol,
        members=member.members if isinstance(member, Field) else None,
    )  # fmt: skip


def _members_of(node: Node) -> Mapping[str, Field | Caption]:
    """A record that only stands for another one calls its fields as that one does."""
    if node.members or (node.working and node.working.functions):
        return node.members or {}
    return next((_members_of(read) for read in node.reads.values() if isinstance(read.type, RecordType)), {})
