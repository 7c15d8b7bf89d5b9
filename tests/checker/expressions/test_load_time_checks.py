import pytest

from checker import InputRefused

SOUND = {"load": "1 N", "area": "1 mm2", "strength": "2 MPa"}


@pytest.mark.parametrize(
    ("require", "message"),
    [
        ("stres <= strength", "unknown name 'stres'.*did you mean 'stress'"),
        ("load <= strength", "a stress or pressure and does not go with a force"),
        ("load <= 100", "a plain number and does not go with a force"),
        ("load + area <= load", "does not go with"),
        ("sin(ratio) <= 1", "an angle is needed"),
        ("load ** ratio <= load", "literal power"),
        ("stress", "true or false is needed"),
        ("weave == 'twil'", "never 'twil'; did you mean 'twill'"),
        ("pulls.forse <= load", "did you mean 'force'"),
        ("others.capacty >= load", "did you mean 'capacity'"),
        ("sections.circle_aria(load) <= area", "did you mean 'sections.circle_area'"),
        ("sections.circle_area(load) <= area", "needs a length for diameter"),
        ("sections.circle_area() <= area", "takes \\(diameter\\)"),
        ("max(pulls.force) <= load", "use highest or lowest"),
        ("ratio ^ 2 <= 1", "write a power as"),
        ("load <= 5 newtons", "cannot be parsed"),
        ("-" * 70 + "ratio <= 1", "nested more than"),
        ("(" * 500 + "ratio" + ")" * 500, "cannot be parsed"),
    ],
)
def test_a_wrong_expression_is_refused_before_anything_is_calculated(strap, require, message):
    with pytest.raises(InputRefused, match=rf"pack.yaml:\d+: .*{message}"):
        strap(require, SOUND)


@pytest.mark.parametrize(
    "code",
    [
        "__import__('os').getcwd()",
        "open('x')",
        "load.__class__",
        "[x for x in pulls]",
        "(lambda: 1)()",
        "f'{load}'",
        "os.getcwd()",
    ],
)
def test_an_expression_cannot_run_code(strap, code):
    with pytest.raises(InputRefused):
        strap("stress <= strength", SOUND | {"load": {"equals": code}})


def test_a_cycle_among_definitions_is_refused(strap):
    with pytest.raises(InputRefused, match="depends on itself"):
        strap("first <= load", SOUND, pack={"define": {"strap": {"first": "second + load", "second": "first"}}})


def test_a_cycle_through_links_is_refused(strap):
    end = {"end": {"kind": "strap_end", "capacity": {"equals": "strap.stress * strap.area"}}}
    with pytest.raises(InputRefused, match=r"case.yaml:\d+: .*strap.load.* is a cycle"):
        strap("stress <= strength", SOUND | {"load": {"equals": "end.capacity"}}, items=end)


def test_a_parameter_cannot_hide_behind_an_input_of_the_same_name(strap):
    parameter = {"strength": {"value": "1 MPa", "clause": "1", "source": "text"}}
    with pytest.raises(InputRefused, match="belongs to both"):
        strap("stress <= strength", SOUND, pack={"parameters": parameter})


def test_a_rule_that_checks_nothing_is_refused(strap):
    rule = {"id": "R", "clause": "1", "title": "T", "source": "text", "applies_to": "strap", "means": "analysis"}
    with pytest.raises(InputRefused, match="checks nothing"):
        strap("", SOUND, pack={"rules": [rule]})


def test_a_misspelt_kind_in_a_rule_is_refused(strap):
    with pytest.raises(InputRefused, match="did you mean 'strap'"):
        strap("stress <= strength", SOUND, rule={"applies_to": "strp"})


def test_a_clause_number_stays_as_written(strap, write, tmp_path):
    import checker

    strap("stress <= strength", SOUND)
    pack = tmp_path / "rules/house/pack.yaml"
    pack.write_text(pack.read_text().replace("clause: '1'", "clause: 23.10"))
    assert checker.check(tmp_path / "case.yaml").findings[0].clause == "23.10"
