import pytest

from checker.model.problems import InputRefused, Problems
from checker.reading.cases.values import read_given
from checker.reading.yaml_files.tree import parse_tree

COUPONS = {"field": "coupons"}
NUMBERED = "specimen,strength [MPa]\n1,385\n2,392\n3,400\n4,408\n5,416\n"
BY_NAME = "specimen,strength [MPa]\nroot,385\ntip,392\nspar,400\nskin,408\nrib,416\n"
LOADS = "case,bolt,axial [N],shear [N]\ngust,B1,100,10\ngust,B2,250,30\n{}taxi,B1,70,5\ntaxi,B2,90,8\n"


@pytest.mark.parametrize("others", [NUMBERED, BY_NAME], ids=["numbered", "by name"])
@pytest.mark.parametrize(
    "row",
    ["Average,400.2", "Keskiarvo,400", "Ø,400.2", "Ortalama (n=5),400.2", "Yhteensä,2001", "Max,416", "Std. dev.,12.3"],
)
def test_a_row_that_sums_up_the_others_is_refused_in_any_language(refused, others, row):
    assert f"loads.csv:7: the row '{row.partition(',')[0]}' sums up" in refused(others + row, **COUPONS)


@pytest.mark.parametrize(
    ("content", "field", "lines"),
    [
        (NUMBERED + "Keskiarvo,400.2\nHajonta,12.3\nPienin,385\n", "coupons", [7, 8, 9]),
        (NUMBERED.replace("\n", "\nKeskiarvo,400.2\n", 1), "coupons", [2]),
        (NUMBERED + "Átlag,400.2\n6,300\n7,310\n8,335\nÁtlag B,315\n", "coupons", [7, 11]),
        (NUMBERED + "Mean,371\n", "coupons", [7]),
        (LOADS.format("gust,Toplam,350,40\n"), "loads", [4]),
        ("no,time [s],load [N]\n1,1,5\n2,2,7\n3,3,12\nMedel,2,8\n", "log", [5]),
    ],
    ids=["a block", "on top", "of each batch", "out of date", "a subtotal", "named in an unused column"],
)
def test_summaries_are_found_wherever_they_stand(refused, content, field, lines):
    message = refused(content, "ignore: [no]", field=field)
    assert [int(it.split(":")[1]) for it in message.splitlines()] == lines


@pytest.mark.parametrize(
    ("content", "field"),
    [
        ("specimen,strength [MPa]\n1,385\n2,415\n3,392\n4,408\n5,400\n", "coupons"),
        ("specimen,strength [MPa]\nA,385\nB,415\nC,392\nD,408\nE,400\n", "coupons"),
        (NUMBERED + "retest,397\n", "coupons"),
        ("specimen,strength [MPa]\nroot,400\ntip,400\nspar,400\nskin,400\n", "coupons"),
        ("case,axial [N],shear [N]\nlaunch-x,1,2\nlaunch-y,3,4\nlaunch-z,5,7\nlaunch-xyz,9,13\n", "loads"),
        ("case,axial [N],shear [N]\ngust,100,20\ntaxi,300,40\nmax thrust,500,10\ntotal loss of power,50,5\n", "loads"),
    ],
)
def test_data_that_happen_to_equal_a_statistic_stay(table, content, field):
    assert len(table(content, field=field)["rows"]) == content.count("\n") - 1


def test_a_row_is_kept_if_the_case_says_so_and_the_trace_tells(given):
    read = given(NUMBERED + "retest,400.2\n", "keep: [retest]", **COUPONS)
    assert (len(read.value.fields["rows"]), read.note) == (6, "kept as data: retest")


def test_a_summary_typed_into_the_case_is_refused_too(fields, tmp_path):
    rows = [
        f"- {{specimen: {name}, strength: {it} MPa}}" for name, it in zip("123µ", (390, 395, 415, 400), strict=True)
    ]
    with pytest.raises(InputRefused, match="4: the row 'µ' sums up"):
        read_given(parse_tree("\n".join(rows), "case.yaml", Problems()), fields["coupons"], tmp_path)
