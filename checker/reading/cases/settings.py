"""`--set ITEM.FIELD=VALUE`: edits a case's tree before it is read, so that the same checks apply."""

from checker.model.problems import Location, Problems, refusal, suggestion
from checker.reading.paths import COMMAND_LINE
from checker.reading.yaml_files.tree import Map, Text, Tree, map_at, parse_tree, text_at

_AT = Location(COMMAND_LINE)


def apply_setting(items: Map, setting: str, problems: Problems) -> None:
    """Writes one `ITEM.FIELD=VALUE` of the command line into the case's items."""
    target, equals, text = (part.strip() for part in setting.partition("="))
    item = max((name for name in items if target.startswith(f"{name}.")), key=len, default=None)
    if not equals or "." not in target:
        raise refusal(_AT, f"'{setting}' is no setting; write ITEM.FIELD=VALUE")
    if item is None:
        name = target.partition(".")[0]
        raise refusal(_AT, f"the case has no item '{name}'; {suggestion(name, items)}")
    value = parse_tree(text, COMMAND_LINE, problems) if text.startswith(("{", "[")) else text_at(_unquoted(text), _AT)
    items[item] = _with(items[item], target[len(item) + 1 :].split("."), value)


def _with(old: Tree | None, path: list[str], value: Tree) -> Tree:
    """Copies along the path, because items may share a part through a YAML alias."""
    if (
        isinstance(old, Map)
        and "from" in old
        and "kind" not in old
        and not (isinstance(value, Map) and "from" in value)
    ):
        # The value changes and its evidence stays named, so that the evidence turns stale.
        rest = old.get("value", map_at({key: content for key, content in old.items() if key != "from"}, old.at))
        return map_at({"value": _with(rest, path, value), "from": old["from"]}, _AT)
    if isinstance(old, Map) and old.keys() == {"value", "source"}:
        return _with(old["value"], path, value)  # the source does not speak for the new value
    if not path:
        return value
    entries: dict[str, Tree]
    entries = dict(old) if isinstance(old, Map) else {}
    if isinstance(old, Text):
        entries["like"] = old
    entries[text_at(path[0], _AT)] = _with(entries.get(path[0]), path[1:], value)
    return map_at(entries, _AT if old is None else old.at)


def _unquoted(text: str) -> str:
    return text[1:-1] if len(text) > 1 and text[0] == text[-1] and text[0] in "'\"" else text
