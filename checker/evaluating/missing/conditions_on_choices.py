"""Conditions on choices still to be made, such as 'female is nut, or cone_model is ecss'.

They are kept as alternatives, each of which limits some choices to some of their options.
"""

from collections.abc import Iterable
from itertools import combinations, product
from typing import NamedTuple, TypeAlias

from checker.model.field_text import listed


class Choice(NamedTuple):
    item: str
    name: str
    options: tuple[str, ...]


Alternative: TypeAlias = frozenset[tuple[Choice, frozenset[str]]]
OnChoices: TypeAlias = frozenset[Alternative]

_MOST_ALTERNATIVES = 12
_OTHER_VALUES = Choice("", "", ("true", "false"))  # stands for every test that is not about a choice

ALWAYS: OnChoices = frozenset([frozenset()])
NEVER: OnChoices = frozenset()
PERHAPS: OnChoices = frozenset([frozenset([(_OTHER_VALUES, frozenset(["true"]))])])


def chosen(choice: Choice, options: Iterable[str]) -> OnChoices:
    """The condition that a choice has one of these options."""
    return _simplest([{choice: frozenset(options).intersection(choice.options)}])


def either(*on_choices: OnChoices) -> OnChoices:
    """The condition that at least one of these holds."""
    if ALWAYS in on_choices:
        return ALWAYS
    return _simplest(map(dict, frozenset[Alternative]().union(*on_choices)))


def both(first: OnChoices, second: OnChoices) -> OnChoices:
    """The condition that the two hold together."""
    if ALWAYS in (first, second):
        return second if first == ALWAYS else first
    return _simplest(
        one | other | {choice: one[choice] & other[choice] for choice in one.keys() & other.keys()}
        for one, other in product(map(dict, first), map(dict, second))
    )


def is_vague(on_choices: OnChoices) -> bool:
    """Whether more than choices decides them."""
    return any(choice is _OTHER_VALUES for alternative in on_choices for choice, _ in alternative)


def in_words(on_choices: OnChoices, item: str) -> str:
    """Empty for `ALWAYS`. The choices of other items than this one are named with their item."""

    def limit(choice: Choice, options: frozenset[str]) -> str:
        name = choice.name if choice.item == item else f"{choice.item}.{choice.name}"
        return f"{name} is {listed([option for option in choice.options if option in options], 'or')}"

    # Where other values count beside the choices, the choices alone tell the user when to expect it.
    named = _simplest(
        {choice: options for choice, options in one_way if choice is not _OTHER_VALUES}
        for one_way in on_choices - PERHAPS
    )
    words = sorted(" and ".join(sorted(limit(*part) for part in alternative)) for alternative in named - PERHAPS)
    return ", or ".join(words + (["other values call for it"] if PERHAPS & (on_choices | named) else []))


def _simplest(alternatives: Iterable[dict[Choice, frozenset[str]]]) -> OnChoices:
    """Without what is impossible, limits nothing, or is implied. Too many alternatives would help no reader."""
    found = {_limiting(alternative) for alternative in alternatives if all(alternative.values())}
    while True:
        found = {
            alternative
            for alternative in found
            if not any(other != alternative and _implies(alternative, other) for other in found)
        }
        if len(found) > _MOST_ALTERNATIVES:
            return PERHAPS
        merged = {merger for pair in combinations(found, 2) for merger in _merged(*pair)}
        if not (new := {candidate for candidate in merged if not any(_implies(candidate, known) for known in found)}):
            return frozenset(found)
        found |= new


def _limiting(alternative: dict[Choice, frozenset[str]]) -> Alternative:
    return frozenset((choice, options) for choice, options in alternative.items() if len(options) < len(choice.options))


def _implies(narrow: Alternative, wide: Alternative) -> bool:
    limits = dict(narrow)
    return all(choice in limits and limits[choice] <= options for choice, options in wide)


def _merged(first: Alternative, second: Alternative) -> Iterable[Alternative]:
    """Where one implies the other but for one choice, it holds for the options of both."""
    for narrow, wide in ((dict(first), dict(second)), (dict(second), dict(first))):
        for choice in narrow.keys() & wide.keys():
            widened = narrow | {choice: narrow[choice] | wide[choice]}
            if all(name in narrow and narrow[name] <= options for name, options in wide.items() if name != choice):
                yield _limiting(widened)
