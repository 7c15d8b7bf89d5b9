import pytest

CORNERS = {"1": (1, 1), "2": (-1, 1), "3": (-1, -1), "4": (1, -1)}
ENGINE = {
    "kind": "engine", "mass": "80 kg", "centre_x": "650 mm", "centre_y": "0 mm", "centre_z": "0 mm",
    "cycle": "four-stroke", "cylinders": 4, "rotation": "clockwise", "takeoff_power": "60 kW",
    "takeoff_shaft_speed": "300 rad/s", "continuous_power": "40 kW", "continuous_shaft_speed": "250 rad/s",
    "takeoff_thrust": "0 N", "continuous_thrust": "0 N", "rotor_inertia": "0.4 kg*m2", "propeller_blades": 3,
}  # fmt: skip
RUBBER = dict.fromkeys(("stiffness_x", "stiffness_y", "stiffness_z"), "600 N/mm")


@pytest.fixture
def frame(cases):
    return {
        "kind": "frame", "nodes": str(cases / "tube-frame/nodes.csv"), "members": str(cases / "tube-frame/members.csv"),
        "joints": "welded", "supports": [{"node": f"F{n}", "holds": "pinned"} for n in CORNERS], "material": "4130",
        "weld_ultimate_strength": "550 MPa", "weld_yield_strength": "400 MPa", "fitting": "none",
    }  # fmt: skip


def mount(mounting, prefix="E"):
    places = [
        {"mount": prefix + n, "x": "400 mm", "y": f"{150 * y} mm", "z": f"{120 * z} mm"}
        for n, (y, z) in CORNERS.items()
    ]
    return {
        "kind": "engine_mount", "engine": "engine", "location": "near-cabin", "composite": "none", "category": "normal",
        "envelope": [{"point": "A", "load_factor": 4, "angle_of_attack": "0 deg", "point_a": True}],
        "mounting": mounting, "mounts": [it | (RUBBER if mounting == "rubber" else {}) for it in places],
    }  # fmt: skip


@pytest.mark.parametrize("mounting", ["rubber", "bolted"])
def test_an_engines_load_cases_act_on_the_frame_at_their_own_levels(checked, frame, mounting):
    run = checked("cs-vla", engine=ENGINE, mount=mount(mounting), frame=frame | {"engine_mount": "mount"})
    upward, levels = run.value("frame.reactions.force_z"), run.value("mount.conditions.load_level")
    for case, weight in run.value("mount.force_z").items():
        assert sum(upward[f"{case} / F{n}"] for n in CORNERS) == pytest.approx(-weight, abs=1e-6)
        factors = [run.value(f"frame.row_to_{it}")[f"{case} / F1-E1"] for it in ("yield", "ultimate")]
        assert factors == pytest.approx([1, 1.5] if levels[case] == "limit" else [0, 1])
    assert set(levels.values()) == {"limit", "emergency"}
    sideways = run.value("frame.displacements.y")
    stretches = [abs(sideways[f"{case} / E1"] - sideways[f"{case} / E2"]) for case in levels]
    assert (max(stretches) < 1e-12) == (mounting == "bolted")  # a bolted engine keeps its nodes their distance apart
    assert run.finding("VLA-FRAME-COLUMNS").status == "pass"
    assert "UNCHECKED-LOAD-PATH" not in {it.rule for it in run.case.findings}


@pytest.mark.parametrize(("attached", "status"), [("1234", "pass"), ("123", "open"), ("12345", "open")])
def test_every_mount_needs_its_node_and_every_attachment_its_mount(checked, frame, attached, status):
    frame |= {"engine_mount": "mount", "attachments": [{"mount": f"M{n}", "node": f"E{n}"} for n in attached]}
    run = checked("cs-vla", engine=ENGINE, mount=mount("rubber", "M"), frame=frame)
    assert run.finding("VLA-FRAME-ULTIMATE").status == status


def post(**inputs):
    """A tube of 20 × 1 mm, 600 mm long and free at its top, which Euler buckles at 3701.4 N."""
    return {
        "kind": "frame", "material": "4130", "joints": "welded", "fitting": "none", "load_level": "ultimate",
        "nodes": [{"node": name, "x": "0 mm", "y": "0 mm", "z": z} for name, z in (("A", "0 mm"), ("B", "600 mm"))],
        "members": [{"member": "post", "start": "A", "end": "B", "diameter": "20 mm", "wall": "1 mm"}],
        "supports": [{"node": "A", "holds": "fixed"}], "loaded_node": "B",
        "weld_ultimate_strength": "550 MPa", "weld_yield_strength": "400 MPa",
    } | inputs  # fmt: skip


def loads(x=0, z=0, torque=0):
    return [{"case": "c", "force_x": f"{x} N", "force_y": "0 N", "force_z": f"{z} N", "moment_z": f"{torque} N*m"}]


def test_a_post_that_sways_fails_although_its_length_factor_is_1(checked):
    run = checked(frame=post(loads=loads(z=-4000)))
    margins = [run.finding(f"FAR-FRAME-{it}").margin for it in ("COLUMNS", "STABILITY")]
    assert margins == pytest.approx([3701.4 / 4000 - 1] * 2, abs=1e-3)
    assert run.value("frame.buckling_factor")["c"] == pytest.approx(3701.4 / 4000, rel=1e-3)


def test_a_short_post_that_sways_buckles_plastically_over_twice_its_length(checked):
    """Over 2 × 200 mm Euler gives 558.1 MPa and Johnson 397.3 MPa. Over 200 mm Johnson would give 487 MPa."""
    nodes = [{"node": name, "x": "0 mm", "y": "0 mm", "z": z} for name, z in (("A", "0 mm"), ("B", "200 mm"))]
    run = checked(frame=post(nodes=nodes, loads=loads(z=-25_000), weld_yield_strength="500 MPa"))
    assert run.finding("FAR-FRAME-COLUMNS").margin == pytest.approx(397.3 * 59.69 / 25_000 - 1, abs=1e-3)


def test_a_length_factor_gains_a_pinned_tube_nothing(checked):
    """Between pins 400 mm apart it fails at the same 397.3 MPa."""
    nodes = [{"node": name, "x": "0 mm", "y": "0 mm", "z": z} for name, z in (("A", "0 mm"), ("B", "400 mm"))]
    strut = post(nodes=nodes, loads=loads(z=-25_000), weld_yield_strength="500 MPa", joints="pinned")
    strut["members"][0]["length_factor"] = 0.5
    strut["supports"] = [{"node": "A", "holds": "pinned"}, {"node": "B", "holds": "x y"}]
    margin = checked(frame=strut).finding("FAR-FRAME-COLUMNS").margin
    assert margin == pytest.approx(397.3 * 59.69 / 25_000 - 1, abs=1e-3)


def test_sway_amplifies_the_moment_at_the_weld_as_in_the_exact_solution(checked):
    """At half the buckling load the moment H L grows by tan(u) / u = 1.817."""
    run = checked(frame=post(loads=loads(100, -1850.7), weld_ultimate_strength="434.6 MPa"))
    assert run.value("frame.weld_utilisation")["c / post"] == pytest.approx(1, abs=2e-3)  # 31.0 + 1.817 × 222.1 MPa
    assert run.value("frame.member_margin")["post"] == pytest.approx(run.finding("FAR-FRAME-WELDS").margin)


def test_a_tube_in_torsion_buckles_plastically(checked):
    """It buckles elastically at 1609.5 MPa and yields at 298.55 MPa, which give 284.7 MPa. 100 N·m is 185.1 MPa."""
    margin = checked(frame=post(loads=loads(torque=-100))).finding("FAR-FRAME-COLUMNS").margin
    assert margin == pytest.approx(0.538, abs=1e-3)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"weld_ultimate_strength": None}, "weld_ultimate_strength"),
        ({"weld_ultimate_strength": "700 MPa"}, "stronger than the tube"),
        ({"material": "6082-T6", "weld_ultimate_strength": "200 MPa", "weld_yield_strength": None}, "EVIDENCE"),
        ({"loads": [loads(1)[0] | {"node": "A"}]}, "both loaded_node"),
        ({"loaded_node": "A"}, "straight into supports"),
        ({"material": {"like": "4130", "family": "composite"}}, "for metal"),
    ],
)
def test_a_weld_is_not_passed_on_a_missing_or_doubtful_input(checked, change, reason):
    finding = checked(frame=post(loads=loads(1)) | change).finding("FAR-FRAME-WELDS")
    assert (finding.status, reason in finding.reason) == ("open", True)
