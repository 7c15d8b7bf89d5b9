"""Users' text, made safe to show."""

import re

_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufffe\uffff]")


def printable(text: str) -> str:
    """Control characters are spelt out, so that a name cannot repaint the terminal or break a file."""
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
