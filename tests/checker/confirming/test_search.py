"""Our figures are looked for in their paragraphs. Every wording here is made up."""

import pytest

from checker.confirming.search import Search
from checker.model.index import PICTURE, Index, PageStart, Paragraph
from checker.model.kinds import Constant
from checker.model.problems import Location
from checker.reading.rules.declarations import read_literal
from checker.reading.yaml_files.tree import text_at


def search(wording, clause="7", **values):
    at = Location("test")
    parameters = {
        name: Constant(name, *read_literal(text_at(text, at), name), text, at, clause=clause)
        for name, text in values.items()
    }
    pages = {"7": (PageStart(4, 0), PageStart(5, 20))}
    return Search(Index({"7": Paragraph("7", "Straps", wording=wording)}, pages=pages), parameters)


@pytest.mark.parametrize(
    ("ours", "printed"),
    [
        ("15.24 m/s", "50 f.p.s."), ("15.24 m/s", "15,24 m.s-1"), ("113 km/h", "61 knots"), ("20 daN", "200 N"),
        ("12500 lb", "12,500 pounds"), ("67 lbf", "67 lbs."), ("1.5", "1,5"), ("1500 N", "1.500 N, also 2,5 mal"),
        ("1500 N", "1 500 N"), ("0.75", "75 percent"), ("75 %", "0,75"), ("0.6666666666667", "two-thirds"),
        ("0.6666666666667", "2/3"), ("30 min", "one-half hour"), ("3 s", "tři sekundy"), ("9", "9·0g"),
        ("-1.5", "–1,5"), ("54 degC", "129.2 °F"), ("15 deg", "15°"), ("0.125 in", "1⁄8 inch"),
        ("24 kPa", "0.24 bar"), ("1.3 mm2", "1.3 mm²"), ("33 kt", "33 √(W/S)"), ("0.12 L", "120 cm³"),
    ],
)  # fmt: skip
def test_a_figure_is_found_in_any_unit_and_not_once_it_is_moved(ours, printed):
    wording = f"It is at least {printed} here."
    assert search(wording, figure=ours).sighting("figure").state == "found"
    number, _, unit = ours.partition(" ")
    for factor in (0.9, 1.1):
        assert search(wording, figure=f"{float(number) * factor} {unit}".strip()).sighting("figure").state != "found"


@pytest.mark.parametrize(
    ("ours", "wording"),
    [
        ("2", "(2) See paragraph (a)(2)."), ("1", "At VS1."),
        ("4.4", "See § 4.4 and Figure 4.4."), ("-1.5", "It is 1.5."),
        ("25 kg", "It is 25 mm."), ("1.5", "It is 1.5 m."), ("15.24 m/s", "It is 15.2 m/s."), ("1.5", "It is 1,500."),
        ("23", "[Amdt. 23, 1969]"), ("3 s", "It has three wheels."),
        ("1.5", "Je 1,55. Viz odstavec 1.5 a obrázek 1,5."), ("4.4", "Siehe Abschnitt 4.4 und Bild 4.4."),
        ("4", "Kladný násobek je 4,4 a záporný −4,0."),
    ],
)  # fmt: skip
def test_what_only_looks_like_the_figure_is_not_taken_for_it(ours, wording):
    assert search(wording, figure=ours).sighting("figure").state != "found"


def test_a_differing_figure_comes_with_its_sentence_and_page():
    found = search("A strap holds 2 kN. A hook holds 3 kN. It is red.", strap="2 kN", hook="2.5 kN")
    assert found.sighting("strap") == ("found", "2 kN", "A strap holds 2 kN.", 4)
    assert found.sighting("hook") == ("differs", "3 kN", "A hook holds 3 kN.", 5)
    assert [figure.text for figure in found.unused("7")] == ["3 kN"]


def test_only_the_cited_sub_paragraph_is_searched():
    found = search(f"(a) It is 1.5.\n(b) It is\n{PICTURE}", clause="7(b)", factor="1.5").sighting("factor")
    assert found.state == "not found"
    assert "formula or figure" in found.sentence
