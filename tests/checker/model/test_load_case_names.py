import pytest

from checker.model.load_cases import LoadCases

CASES = LoadCases({"gust_VC / max_aft / sea_level / up": 7, "head_on": 8, "flight": 9}, frozenset({"max_aft"}))


@pytest.mark.parametrize(
    ("text", "spoken"),
    [
        ("gust_VC / max_aft / sea_level / up", "LC7 gust at VC, max_aft, sea level, up"),
        ("gust_VC / max_aft / sea_level / up / 23", "LC7 gust at VC, max_aft, sea level, up, row 23"),
        ("in 'gust_VC / max_aft / sea_level / up / 0.5 m'", "in 'LC7 gust at VC, max_aft, sea level, up / 0.5 m'"),
        ("gust_VD / heavy / sea_level", "gust at VD / heavy / sea level"),
        ("head_on", "LC8 head on"),
        ("in flight, give wing.root_y", "in flight, give wing.root_y"),
    ],
)
def test_a_load_case_is_spoken_and_the_engineers_own_names_stay(text, spoken):
    assert CASES.spoken(text) == spoken
