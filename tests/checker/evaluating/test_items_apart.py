"""An item comes out the same whatever other items the case has."""

import yaml
from hypothesis import given
from hypothesis import strategies as st

from checker.reports.json.report import case_document

# None leaves the input out.
VARIANTS = {
    "torque": ["11 N*m", "6 N*m", None],
    "loading_plane": [0.5, 1, None],
    "fitting_factor": [1, 1.15, None],
    "thread": ["M6", "M5"],
    "shear_path": ["both", "friction"],
    "slip_friction": [0.21, 0.4],
    "edge_distance": ["12 mm", "5 mm"],
    "thread_friction_min": [0.1, 0.2],
}
changes = st.fixed_dictionaries({}, optional={name: st.sampled_from(it) for name, it in VARIANTS.items()})


@given(first=changes, second=changes)
def test_an_item_is_checked_alike_whatever_item_comes_before_it(check, cases, tmp_path_factory, first, second):
    case = yaml.safe_load((cases / "equipment-bracket/case.yaml").read_text(encoding="utf-8"))
    joint = case["items"]["bolts"] | {"loads": str(cases / "equipment-bracket/loads.csv")}
    path = tmp_path_factory.mktemp("joints") / "case.yaml"

    def report_on_last(**variants):
        items = {name: {k: v for k, v in (joint | it).items() if v is not None} for name, it in variants.items()}
        path.write_text(yaml.safe_dump(case | {"items": items}))
        report = case_document(check(path, plots=False).case)
        reads = {key: it for key, it in report["trace"]["reads"].items() if "/last." in key}
        return reads, [it for it in (*report["findings"], *report["values"]) if it["item"] == "last"]

    assert report_on_last(earlier=first, last=second) == report_on_last(last=second)


def test_a_magnitude_is_not_taken_for_the_equal_signed_value_of_another_item(strap):
    common = {"kind": "strap", "area": "1 mm2", "strength": "1 MPa"}
    other = common | {"load": {"equals": "abs(strap.load - strap.load - strap.load)"}}
    pack = {"define": {"strap": {"keeps_sign": "signed(load)"}}}
    result = strap("keeps_sign", common | {"load": "5 N"}, pack=pack, items={"other": other})
    assert [it.status for it in result.findings] == ["pass", "fail"]
