"""Evidence rests on what its paragraphs and reviews concern."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.checking import open_library
from checker.model.concerns import EVERYTHING, OWN_KINDS, STRUCTURE
from checker.model.problems import Location
from tests.checker.listed_project import listed_fixture  # noqa: F401
from tests.checker.project import PACK

SLING = "rules/kinds/sling.yaml"
TOPICS = """
topics:
  lifting: {title: Lifting, rests_on: [crate, sling.area]}
concerns: {lifting: [5 to 6]}
"""


def state(listed, *settings):
    return listed.project.case(*settings).evidence[0].state


@pytest.fixture
def manual(listed):
    listed.append(TOPICS, PACK)
    listed.document(more='shows: [{clause: "5"}]')
    listed.seal()
    return listed


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ("box.mass=90 kg", "stale"),
        ("box.acceleration=9 m/s2", "stale"),
        ("sling.area=11 mm2", "stale"),
        ("sling.strength=400 MPa", "current"),
    ],
)
def test_a_document_rests_on_what_its_paragraph_concerns(manual, setting, expected):
    assert state(manual, setting) == expected


def test_a_new_item_of_a_kind_that_it_concerns_makes_it_stale(manual):
    manual.edit("  sling:", "  chest: {kind: crate, mass: 1 kg}\n  sling:")
    assert state(manual) == "stale"


def test_where_the_pack_says_nothing_it_rests_on_the_whole_design(manual):
    manual.edit('[{clause: "5"}]', '[{clause: "5"}, {clause: "1"}]')
    manual.seal()
    assert state(manual, "sling.strength=400 MPa") == "stale"


HOOK = "kind: hook\ndescription: A hook.\ninputs:\n  reach: {unit: mm, symbol: r, description: Reach, optional: true}\n"


@pytest.mark.parametrize(
    ("footing", "items"),
    [
        ("rests_on: [hook]", ""),
        ("rests_on: [hook.reach]", ""),
        ("rests_on: [crate], except: [crate]", ""),
        ("rests_on: [hook.reach]", "  eye: {kind: hook}\n"),
    ],
)
def test_a_topic_that_finds_nothing_stands_for_the_whole_design(listed, footing, items):
    listed.append(HOOK, "rules/kinds/hook.yaml")
    listed.append(TOPICS.replace("rests_on: [crate, sling.area]", footing), PACK)
    listed.edit("  sling:", f"{items}  sling:")
    listed.document(more='shows: [{clause: "5"}]')
    listed.seal()
    assert [state(listed), state(listed, "sling.strength=400 MPa")] == ["current", "stale"]


def test_a_topic_that_comes_to_find_nothing_makes_nothing_stale_and_the_next_seal_watches_all(manual):
    manual.edit("[crate, sling.area]", "[crate], except: [crate]", PACK)
    assert state(manual) == "current"
    assert "extended manual" in manual.seal()
    assert state(manual, "sling.strength=400 MPa") == "stale"


@pytest.mark.parametrize(
    ("said", "expected"),
    [("", "current"), ("concerns: {lifting: [PROOF]}", "stale"), ("whole_design: [sling]", "stale")],
)
def test_a_review_rests_on_its_item_and_on_what_the_pack_adds(listed, said, expected):
    listed.append("topics: {lifting: {title: Lifting, rests_on: [crate]}}\n" + said, PACK)
    listed.edit("  sling:", "  chest: {kind: crate, mass: 1 kg}\n  sling:")
    listed.document(type="test", more="shows: [PROOF]")
    listed.seal()
    assert [state(listed, setting) for setting in ("sling.strength=1 GPa", "chest.mass=2 kg")] == ["stale", expected]


def test_a_pack_that_says_more_or_less_makes_nothing_stale_and_the_next_seal_watches_more(manual):
    manual.edit("[crate, sling.area]", "[sling.strength]", PACK)
    assert [state(manual), state(manual, "box.mass=90 kg")] == ["current", "stale"]
    assert "extended manual" in manual.seal()
    assert [state(manual, setting) for setting in ("sling.strength=1 GPa", "box.mass=90 kg")] == ["stale", "stale"]
    assert "narrowed manual" in manual.seal("--only", "manual")
    assert state(manual, "box.mass=90 kg") == "current"


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("sling.area", "sling.aera", "did you mean 'area'"),
        ("[crate,", "[crat,", "did you mean 'crate'"),
        ("5 to 6", "6 to 5", "runs backwards"),
        ("5 to 6", "7", "no paragraph and no rule"),
        ("{lifting: [", "{lift: [", "no topic 'lift'"),
    ],
)
def test_a_slip_in_a_topic_is_refused(manual, old, new, words):
    manual.edit(old, new, PACK)
    outcome = manual.cli("seal", ".")
    assert (outcome.exit_code, words in outcome.stderr) == (2, True)


def test_a_document_rests_on_nothing_only_with_a_reason(listed):
    listed.document(more='shows: [{clause: "5"}], rests_on: {nothing: It only quotes the standard}')
    listed.seal()
    assert state(listed, "box.mass=90 kg", "sling.area=11 mm2") == "current"
    listed.edit("It only quotes the standard", "TBD")
    assert "gives no reason" in listed.refusal()
    listed.edit("{nothing: TBD}", "[]")
    assert "`rests_on: {nothing: REASON}`" in listed.refusal()


@pytest.mark.parametrize(
    ("new", "expected"),
    [("wording: It is in  English", "current"), ("wording: It is in Czech", "stale"), ("remark: None", "stale")],
)
def test_a_seal_holds_the_wording_of_its_paragraph(manual, new, expected):
    manual.edit("{title: Manual,", "{title: Manual, wording: It is in English,", PACK)
    assert "the wording of house 5 is now watched" in manual.seal()
    manual.edit("wording: It is in English", new, PACK)
    assert state(manual) == expected


QUANTITIES = {"box.mass": (100, "kg"), "sling.area": (10, "mm2"), "sling.strength": (300, "MPa")}


def test_any_change_behind_a_seal_makes_it_stale(listed):
    listed.document(more='shows: [{clause: "5"}]')
    listed.seal()

    @given(st.sampled_from(sorted(QUANTITIES)), st.floats(-8, 1), st.sampled_from([1, -1]))
    def holds(path, exponent, direction):
        number, unit = QUANTITIES[path]
        assert state(listed, f"{path}={number * (1 + 10**exponent) ** direction!r} {unit}") == "stale"

    holds()


@pytest.mark.parametrize("standard", ["far-23", "cs-vla", "cs-23", "ul-2@2019", "ul-2@2002"])
def test_the_bundled_topics_name_real_kinds_and_cover_the_index(standard):
    library, at = open_library(), Location("test")
    pack = library.pack(standard, at)
    assert [clause for clause in pack.index.paragraphs if not pack.topic_of(clause) and "annex" not in clause] == []
    entries = {entry for topic in pack.concerns.values() for names in topic.concern for entry in names}
    for entry in entries - {EVERYTHING, STRUCTURE, OWN_KINDS}:
        kind, _, name = entry.partition(".")
        assert library.kind(kind, at).declares(name) == bool(name), entry


def test_an_item_stands_for_what_it_takes_from_an_owner_and_through_a_cell(listed):
    listed.edit("  area: {", "  weight: {unit: N, owner: crate.weight, description: Its load}\n  area: {", SLING)
    listed.edit("pulls.csv", "[{case: lift, force: {equals: 2 * chest.weight}}]")
    listed.edit("  sling:", "  chest: {kind: crate, mass: 1 kg}\n  sling:")
    listed.append("topics: {eyes: {title: Eyes, rests_on: [sling]}}\nconcerns: {eyes: ['5']}", PACK)
    listed.document(more='shows: [{clause: "5"}]')
    listed.seal()
    changes = [listed.project.case(setting).evidence[0].changes for setting in ("box.mass=90 kg", "chest.mass=2 kg")]
    assert changes == [
        ("sling.weight changed from 1000 N to 900 N",),
        ("sling.pulls.force[lift] changed from 20 N to 40 N",),
    ]
