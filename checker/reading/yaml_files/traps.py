"""Lines that YAML reads otherwise than people mean them. A hint is given only for a line that is refused anyway."""

import re
from collections.abc import Iterator

_KEY = r"[\w-]+"
_QUOTED = re.compile(r""""[^"]*"|(?<!\w)'[^']*'""")
_ENTRY = re.compile(rf"( *)(- +)?{_KEY}:(?: +([^#\s].*))?")

# Each is a pattern for the line without its quoted text and its comment, and the mend.
_TRAPS = (
    (r"^ *\t", "YAML does not allow a tab here, so indent with spaces"),
    (r"[:\[,] *[“”‘’„]", 'these are typographic quotes, so replace them with plain ones (")'),
    (rf"(?:^[ -]*|[{{,] *)({_KEY}):([^\s\\/][^,}}]*)", r"put a space after the colon, as in \1: \2"),
    (rf"^[ -]*({_KEY}) *= *(.+)", r"YAML has a colon in place of =, as in \1: \2"),
    (r"\{.*: *(-?\d+),(\d+)", r"a comma ends a value between braces, so write the number as \1.\2"),
    (r"\{ *equals: *([^{}]*[(\[][^{}]*?) *\}", r'put the expression in quotes, as in {equals: "\1"}'),
    (r"\{.*: [^\[\]{}:]*, *[^\[\]{}:]+\}", "a comma ends a value between braces, so put text with a comma in quotes"),
    (rf"^[ -]*({_KEY}): +([^\s{{\[][^:]*: .*)", r'put text that holds a colon in quotes, as in \1: "\2"'),
    (rf"^[ -]*({_KEY}): +([@%`?].*)", r'put text that starts with a symbol in quotes, as in \1: "\2"'),
)


def trap_in(text: str, line: int) -> str | None:
    """The mend for a trap on this line of a file."""
    lines = text.split("\n")
    return next(_traps(lines[line - 1].rstrip(), lines[: line - 1]), None) if 0 < line <= len(lines) else None


def _traps(line: str, above: list[str]) -> Iterator[str]:
    line = line[:1000]  # which bounds the time that the patterns take
    if "\u00a0" in line:
        yield "replace the no-break space on this line with a plain space"
    if re.search(r'"[^"]*\\[^"]*"', line):
        yield "a backslash between double quotes starts an escape, so write / in a path"
    bare = _QUOTED.sub('""', line)
    if found := re.search(rf"({_KEY}): +((?:[^#,{{}}]* )?#\d[^,}}#]*)", bare):
        yield f'a # starts a comment, so put the value in quotes, as in {found[1]}: "{found[2].strip()}"'
    bare = bare.partition(" #")[0].rstrip()
    yield from (found.expand(mend) for pattern, mend in _TRAPS if (found := re.search(pattern, bare)))
    yield from _misaligned(bare, above)


def _misaligned(line: str, above: list[str]) -> Iterator[str]:
    """As happens when only the # of a commented line is removed, and not the space after it."""
    before = next(
        (earlier for earlier in reversed(above) if earlier.strip() and not earlier.lstrip().startswith("#")), ""
    )
    own, other = _ENTRY.fullmatch(line), _ENTRY.fullmatch(before.rstrip())
    if own and other and other[3] and not own[2] and not other[3].endswith((">", ">-", "|", "|-", ",")):
        depth, wanted = len(own[1]), len(other[1]) + len(other[2] or "")
        if depth > wanted:
            yield f"this line is indented by {depth} spaces and the entry above by {wanted}, so align them"
