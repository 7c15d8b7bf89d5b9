import pytest

from checker.model.problems import InputRefused, Problems
from checker.reading.yaml_files.tree import parse_tree


def chained(count, copies):
    links = (f"a{it}: &a{it} [{f'*a{it - 1},' * copies}]\n" for it in range(1, count))
    return "a0: &a0 [x]\n" + "".join(links)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: " + "[" * 5000, "nesting goes deeper"),
        (chained(40, 1), "nesting goes deeper"),
        (chained(20, 3), "aliases expanded"),
        (f"a: &a {'x' * 100_000}\nb: [{'*a,' * 1000}]", "aliases expanded"),
    ],
    ids=["brackets", "nested aliases", "multiplied aliases", "multiplied text"],
)
def test_a_small_file_cannot_grow_beyond_the_limits(text, words):
    with pytest.raises(InputRefused, match=words):
        parse_tree(text, "case.yaml", Problems())


def test_an_anchor_counts_only_its_own_depth():
    text = f"deep: {'[' * 30}{']' * 30}\nflat: &flat [x]\nagain: {'[' * 20}*flat{']' * 20}"
    assert parse_tree(text, "case.yaml", Problems())["flat"] == ["x"]
