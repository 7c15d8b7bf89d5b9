"""The indexes of the aeroplane codes, and what their packs say about each paragraph."""

import itertools

import pytest

from checker.model.problems import Location
from checker.reading.rules.library import Library

LIBRARY = Library()


def pack(name):
    return LIBRARY.pack(name, Location("test"))


def test_far_23_has_as_many_sections_in_each_subpart_as_the_text():
    paragraphs = pack("far-23").index.paragraphs.values()
    sizes = [len(list(it)) for _, it in itertools.groupby(paragraphs, lambda it: it.subpart)]
    assert sizes == [3, 50, 71, 79, 87, 56, 31]


@pytest.mark.parametrize(("name", "is_complete"), [("far-23", True), ("cs-23", True), ("cs-vla", False)])
def test_an_index_is_in_order_and_says_whether_it_is_complete(name, is_complete):
    index = pack(name).index
    numbers = [int(clause.rpartition(".")[2]) for clause in index.paragraphs]
    assert (numbers, index.complete) == (sorted(numbers), is_complete)


@pytest.mark.parametrize("name", ["far-23", "cs-vla", "ul-2@2002", "ul-2@2019"])
def test_every_paragraph_has_a_proposed_means(name):
    assert [it.clause for it in pack(name).index.paragraphs.values() if not it.means and not it.reserved] == []


def test_no_wording_of_a_standard_is_bundled():
    assert not any(it.wording for pack in LIBRARY.packs() for it in pack.index.paragraphs.values())


def test_cs_23_accepts_only_paragraphs_that_cs_vla_lists():
    accepted = {clause for it in pack("cs-23").index.paragraphs.values() for clause in it.accepted}
    assert len(accepted) == 242
    assert accepted <= pack("cs-vla").index.paragraphs.keys()


@pytest.mark.parametrize("name", ["far-23", "cs-vla", "ul-2@2002", "ul-2@2019"])
def test_no_paragraph_is_closed_by_items_that_a_case_need_not_list_in_full(name):
    several = {"control_system", "secondary_control", "tab", "fuel_tank", "restraint", "part", "riveted_joint"}
    kinds = {rule.id: rule.applies_to for rule in pack(name).rules}
    assert [rule for rules in pack(name).coverage.values() for rule in rules if kinds[rule] in several] == []
