"""The masses and the shapes of a design, against sums by hand. Every material has a density of 1000 kg/m³."""

import math

import pytest

from checker.importers.flight import read
from tests.flights import Flight

MADE_OF = '<material density="1000">Fiberglass</material>'
WALL = f"{MADE_OF}<thickness>0.002</thickness>"
TUBE_MASS = 1000 * math.pi * (0.05**2 - 0.048**2)
MOUNT = f"<innertube><name>Mount</name>{WALL}<length>0.5</length><outerradius>0.02</outerradius>{{}}</innertube>"
MOUNT_MASS = 500 * math.pi * (0.02**2 - 0.018**2)
LUMP = "<masscomponent><mass>2</mass></masscomponent>"


@pytest.fixture
def design(saved):
    def of(inside="", tube="", behind="", stage=""):
        body = f"""<bodytube><name>Tube</name>{WALL}<length>1</length><radius>0.05</radius>{tube}
        <subcomponents>{inside}</subcomponents></bodytube>{behind}"""
        text = Flight().ork(fins=f"<stage>{stage}<subcomponents>{body}</subcomponents></stage>")
        return read(saved(text)).content.design

    return of


def totals(masses):
    return masses.mass.sum(), masses.mass @ (masses.start + masses.end) / 2 / masses.mass.sum()


@pytest.mark.parametrize(
    ("inside", "mass"),
    [
        (
            f"<bulkhead>{MADE_OF}<length>0.01</length><outerradius>auto</outerradius></bulkhead>",
            10 * math.pi * 0.048**2,
        ),
        (f"<tubecoupler>{WALL}<length>0.1</length></tubecoupler>", 100 * math.pi * (0.048**2 - 0.046**2)),
        (
            MOUNT.format(f"<clusterconfiguration>3-ring</clusterconfiguration><subcomponents>{LUMP}</subcomponents>"),
            3 * MOUNT_MASS + 6,
        ),
        (
            MOUNT.format("")
            + f"""<centeringring>{MADE_OF}<length>0.01</length><instancecount>2</instancecount>
            <axialoffset method="top">0.1</axialoffset></centeringring>""",
            MOUNT_MASS + 20 * math.pi * (0.048**2 - 0.02**2),
        ),
        (f"<tubefinset>{WALL}<length>0.1</length><fincount>6</fincount></tubefinset>", 0.6 * TUBE_MASS),
        (
            f"""<ellipticalfinset>{WALL}<fincount>3</fincount><rootchord>0.2</rootchord><height>0.1</height>
            <crosssection>airfoil</crosssection><tabheight>0.01</tabheight><tablength>0.1</tablength></ellipticalfinset>""",
            3 * 2 * (0.85 * math.pi / 4 * 0.02 + 0.001),
        ),
        (f"<podset><instancecount>2</instancecount><subcomponents>{LUMP}</subcomponents></podset>", 4),
    ],
)
def test_a_part_adds_its_mass(inside, mass, design):
    assert totals(design(inside).masses)[0] - TUBE_MASS == pytest.approx(mass, rel=1e-3)


@pytest.mark.parametrize(
    ("shape", "share"), [("conical", 1 / 3), ("ellipsoid", 2 / 3), ("haack", 1 / 2), ("ogive", 0.536)]
)
def test_a_solid_cone_has_the_volume_of_its_shape(shape, share, design):
    cone = f"""<nosecone>{MADE_OF}<thickness>filled</thickness><length>0.3</length><shape>{shape}</shape>
    <shapeparameter>{int(shape == "ogive")}</shapeparameter><aftradius>auto</aftradius>
    <isflipped>true</isflipped></nosecone>"""
    found = design(behind=cone)
    assert totals(found.masses)[0] - TUBE_MASS == pytest.approx(share * 300 * math.pi * 0.05**2, rel=0.005)
    assert found.shapes.centre[1] == pytest.approx(1 + 0.3 * share, rel=0.001)


def test_an_override_holds_for_a_part_or_for_all_in_it(design):
    assert totals(design(LUMP, "<overridemass>2</overridemass><overridecg>0.7</overridecg>").masses) == pytest.approx(
        (4, 0.35)
    )
    weighed = (
        "<overridemass>5</overridemass><overridecg>0.2</overridecg><overridesubcomponents>true</overridesubcomponents>"
    )
    assert totals(design(LUMP, stage=weighed).masses) == pytest.approx((5, 0.2))


def test_a_flipped_cone_has_its_shoulder_in_front(design):
    cone = """<nosecone><length>0.2</length><aftradius>0.05</aftradius><aftshoulderlength>0.03</aftshoulderlength>
    <isflipped>true</isflipped></nosecone>"""
    couplers = design(behind=cone).couplers
    assert (*couplers.place, *couplers.forward, *couplers.aft) == ("behind Tube", pytest.approx(0.03), 0.2)


@pytest.mark.parametrize(("mount", "material"), [("<motormount/>", "pvc"), ("", "unknown")])
def test_an_inner_tube_counts_among_the_materials(mount, material, design):
    assert design(MOUNT.format(mount).replace("Fiberglass", "PVC")).parts.material == ["glass-fibre", material]


def test_a_part_of_an_unknown_type_is_named(design):
    found = design("<ringtail><name>Ring</name></ringtail>")
    assert (found.parts.rows[1], found.parts.material[1]) == ("2 Ring (ringtail)", "unknown")
    assert "'Ring' of the unknown type ringtail" in found.masses.reason


def test_columns_in_another_language_are_known_by_their_order(flight, saved):
    titles = ["Zeit", *"abcd", "Masse", *"efghi", "Stabilität in Kalibern", "Machzahl", "j", "Schub", "Widerstand"]
    flight.columns = {f"{title} ()": flight.time + place for place, title in enumerate(titles)}
    found = read(saved(flight.ork())).content
    assert (found.attack[0], found.cg[0], found.drag[0]) == (1, 10, 15)
