"""Refused input: where it is, what is wrong, and how to mend it."""

from collections.abc import Callable, Iterable
from typing import NamedTuple


class Location(NamedTuple):
    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class Problem(NamedTuple):
    location: Location
    message: str

    def __str__(self) -> str:
        return f"{self.location}: {self.message}"


class InputRefused(Exception):
    """The input cannot be checked. `problems` holds everything found wrong with it."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def refusal(location: Location, message: str) -> InputRefused:
    """The exception for one problem at one place."""
    return InputRefused([Problem(location, message)])


class Problems:
    """Gathers problems so that the user sees them all at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []
        # By file, what can say of a refused line why it may not mean what its author thinks.
        self.hints: dict[str, Callable[[int], str | None]] = {}

    def add(self, location: Location, message: str) -> None:
        self.found.append(Problem(location, message))

    def gathering(self) -> "Problems":
        """For a `with` block, whose refusal is noted in place of being raised."""
        return self

    def __enter__(self) -> None:
        pass

    def __exit__(self, _: object, error: BaseException | None, __: object) -> bool:
        if isinstance(error, InputRefused):
            self.found.extend(error.problems)
        return isinstance(error, InputRefused)

    def refuse_if_any(self) -> None:
        if self.found:
            ordered = sorted(self.found, key=lambda found: (found.location.file, found.location.line or 0))
            raise InputRefused(map(self._with_hint, ordered))

    def _with_hint(self, problem: Problem) -> Problem:
        file, line = problem.location
        hint = self.hints[file](line) if file in self.hints and line else None
        if hint is None or hint in problem.message:
            return problem
        return problem._replace(message=f"{problem.message} (hint: {hint})")


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that this one may be a misspelling of."""
    import difflib

    by_lower_case = {choice.lower(): choice for choice in sorted(known)}
    near = difflib.get_close_matches(word.lower(), by_lower_case, n=1)
    return by_lower_case[near[0]] if near else None


def suggestion(word: str, known: Iterable[str]) -> str:
    """The mend for an unknown word: the nearest known one, or the choices."""
    choices = sorted(known)
    if (near := nearest(word, choices)) is not None:
        return f"did you mean '{near}'?"
    if not choices:
        return "there is none to choose from"
    return "choose from " + ", ".join(choices[:12]) + (" …" if len(choices) > 12 else "")
