import sys

import pytest

from checker import InputRefused, checking
from checker.expressions import registry

FUNCTIONS = """
    from standards import calculation, open_unless, solver, valid_if
    from standards.quantities import Area, Force, Ratio, Series, Stress

    @calculation(reference="By hand")
    def doubled(load: Force) -> Force:
        valid_if(load < 100, "the load must be below 100 N")
        open_unless(load > 0, "there is no load")
        return 2 * load

    @solver(reference="By hand", method="Gives up")
    def broken(load: Force, mode: Ratio) -> Force:
        return [float("nan"), float("inf")][int(mode)]

    @solver(reference="By hand", method="Takes the highest")
    def peak_stress(load: Series[Force], area: Series[Area]) -> Stress:
        return (load / area).max()
"""


@pytest.fixture
def own(judged, write):
    path = write("webbing.py", FUNCTIONS)
    return lambda require, fields: judged(require, {"area": "1 mm2", "strength": "30 MPa"} | fields, functions=[path])


def test_a_function_from_a_named_file_is_called_like_a_bundled_one(own):
    assert own("webbing.doubled(load) <= strength * area", {"load": "10 N"}).margin == pytest.approx(0.5)


def test_a_solver_gets_its_columns_matched_by_row_name(own):
    columns = {"load": {"cases": {"a": "60 N", "b": "1 N"}}, "area": {"cases": {"b": "10 mm2", "a": "1 mm2"}}}
    assert own("webbing.peak_stress(load, area) <= strength", columns).margin == pytest.approx(-0.5)


def test_a_method_outside_its_range_is_an_error(own):
    finding = own("webbing.doubled(load) >= 0", {"load": "200 N"})
    assert (finding.status, "below 100 N" in finding.reason) == ("error", True)


def test_a_function_that_cannot_tell_leaves_the_finding_open(own):
    finding = own("webbing.doubled(load) >= 0", {"load": "0 N"})
    assert (finding.status, finding.reason) == ("open", "there is no load")


@pytest.mark.parametrize("mode", [0, 1, 2], ids=["nan", "infinity", "exception"])
def test_a_function_that_breaks_is_an_error(own, mode):
    assert own("webbing.broken(load, ratio) >= 0", {"load": "1 N", "ratio": mode}).status == "error"


def test_a_file_beside_the_case_is_never_loaded(judged, write):
    write("webbing.py", FUNCTIONS)
    with pytest.raises(InputRefused, match="unknown function"):
        judged("webbing.doubled(load) >= 0", {"load": "1 N"})


def test_an_installed_package_adds_a_subject(judged, write, tmp_path, monkeypatch):
    write("site/their_straps.py", FUNCTIONS)
    write("site/theirs-1.dist-info/METADATA", "Name: theirs\nVersion: 1\n")
    write("site/theirs-1.dist-info/entry_points.txt", "[showcomply.functions]\nwebbing = their_straps\n")
    monkeypatch.syspath_prepend(tmp_path / "site")
    monkeypatch.setattr(registry, "_installed_subjects", registry._installed_subjects.__wrapped__)
    monkeypatch.setattr(checking, "bundled_library", checking.Library)
    finding = judged(
        "webbing.doubled(load) <= strength * area", {"load": "10 N", "area": "1 mm2", "strength": "30 MPa"}
    )
    del sys.modules["their_straps"]
    assert finding.margin == pytest.approx(0.5)
