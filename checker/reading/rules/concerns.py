"""Reads a pack's `topics`, and which paragraphs and rules each of them `concerns`."""

from collections.abc import Collection, Mapping
from typing import Any

from checker.model.concerns import Concern, Topic
from checker.model.index import Index
from checker.model.problems import Problems, refusal, suggestion
from checker.reading.yaml_files.tree import Map, Text

CONCERN_SECTIONS = ("topics", "concerns")
_RANGE = " to "


def read_concerns(
    sections: Mapping[str, Any], index: Index, rules: Collection[str], problems: Problems
) -> dict[str, Topic]:
    """The topic of each paragraph and each rule that has one. One that is named by itself leaves its range."""
    topics = {name: _topic(name, written) for name, written in sections["topics"].items()}
    in_range: dict[str, Topic] = {}
    named: dict[str, Topic] = {}
    for name, entries in sections["concerns"].items():
        if name not in topics:
            problems.add(name.at, f"the pack has no topic '{name}'; {suggestion(name, topics)}")
            continue
        for entry in entries:
            with problems.gathering():
                if _RANGE in entry:
                    _assign(in_range, _range(entry, index), topics[name], entry)
                else:
                    _assign(named, [_known(entry, entry, [*index.paragraphs, *rules])], topics[name], entry)
    return in_range | named


def _topic(name: Text, written: Map) -> Topic:
    concern = Concern(tuple(map(str, written["rests_on"])), tuple(map(str, written.get("except", ()))))
    return Topic(str(name), str(written["title"]), concern, written.at)


def _range(entry: Text, index: Index) -> list[str]:
    clauses = list(index.paragraphs)
    first, last = (clauses.index(_known(end.strip(), entry, clauses)) for end in entry.split(_RANGE, 1))
    if first > last:
        raise refusal(entry.at, f"'{entry}' runs backwards in the index; swap its ends")
    return clauses[first : last + 1]


def _known(name: str, entry: Text, known: Collection[str]) -> str:
    if name not in known:
        raise refusal(entry.at, f"'{name}' is no paragraph and no rule of the pack; {suggestion(name, known)}")
    return str(name)


def _assign(assigned: dict[str, Topic], names: list[str], topic: Topic, entry: Text) -> None:
    for name in names:
        if assigned.setdefault(name, topic) is not topic:
            raise refusal(entry.at, f"{name} already belongs to the topic {assigned[name].name}; keep one")
