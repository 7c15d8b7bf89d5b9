import gzip
import io
import re
import zipfile

import numpy as np
import pytest

from checker import InputRefused
from checker.importers.flight import read
from checker.importers.flight.recording import SIZE_LIMIT


def zipped(content, name="rocket.ork", method=zipfile.ZIP_DEFLATED):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", method, compresslevel=1) as file:
        file.writestr(name, content)
    return archive.getvalue()


def padded(text, padding):
    return "".join(f"{line}{padding}\r\n" for line in text.splitlines())


def quoted(text, separator=","):
    return "\n".join(",".join(f'"{cell}"' for cell in line.split(separator)) for line in text.splitlines())


def assert_is_the_flight(path):
    data = read(path, None).content
    assert (data.altitude.max(), data.vertical_speed.max(), data.vertical_speed[-1]) == pytest.approx((2400, 200, -6))
    assert (data.vertical_acceleration.max(), data.mass[0], data.thrust[0]) == pytest.approx((100, 20, 1200))
    assert (data.rod_exit_time, np.nanmax(data.stability), *data.deployment_times) == pytest.approx((0.7, 4.2, 24, 90))


FORMS = {
    "commas": lambda it: it.csv(),
    "semicolons that also mark comments": lambda it: it.csv(";", ";"),
    "spaces": lambda it: it.csv(" ", "%"),
    "tabs": lambda it: it.csv("\t"),
    "Windows code page": lambda it: it.csv().encode("cp1252", "replace"),
    "ASCII": lambda it: it.csv().encode("ascii", "ignore"),
    "decoded wrongly once": lambda it: it.csv().encode().decode("cp1252"),
    "UTF-16": lambda it: it.csv("\t").encode("utf-16"),
    "byte-order mark": lambda it: it.csv().encode("utf-8-sig"),
    "header without its mark": lambda it: it.csv().replace("# Time", "Time"),
    "upper case": lambda it: re.sub("# Time.*", lambda header: header[0].upper(), it.csv()),
    "padded": lambda it: padded(it.csv(), ",,,"),
    "padded with another separator": lambda it: padded(it.csv(";"), ",,"),
    "decimal commas": lambda it: padded(it.csv(";").replace(".", ","), ";"),
    "quoted decimal commas": lambda it: quoted(it.csv(";").replace(".", ","), ";"),
    "grouped thousands": lambda it: it.csv(";", digits=",.6f"),
    "each line in one cell": lambda it: quoted(it.csv(), "\n"),
    "XML": lambda it: it.ork(),
    "zip": lambda it: zipped(it.ork()),
    "gzip": lambda it: gzip.compress(it.ork().encode()),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_file_gives_the_same_flight(form, flight, saved):
    assert_is_the_flight(saved(FORMS[form](flight)))


def test_each_column_has_its_own_unit_and_place(flight, saved):
    flight.rename("Altitude", "Altitude (ft)", 0.3048)
    flight.rename("Vertical velocity", "Vertical velocity (mph)", 0.44704)
    flight.rename("Vertical acceleration", "Vertical acceleration (G)", 9.80665)
    flight.rename("Mass", "Mass (g)", 0.001)
    flight.rename("Thrust", "Thrust (lbf)", 4.4482216)
    time, *others = flight.columns.items()
    flight.columns = dict([time, ("Vertical orientation (zenith) (°)", flight.time), *reversed(others)])
    assert_is_the_flight(saved(flight.csv(" ")))


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", "Zeit|Höhe|Vertikalgeschwindigkeit|Stabilität in Kalibern|Masse|Schub"),
        ("utf-8", "Tempo|Altitude|Velocidade vertical |Calibres da margem de estabilidade|Massa.|Impulso"),
        ("cp1250", "Czas|Wysokość|Prędkość pionowa|Zapas stabilności w kalibrach|Masa|Siła siągu"),
        ("cp1251", "Время|Высота|Вертикальная скорость|Запас устойчивости в калибрах|Масса|Тяга"),
        ("utf-8", "الوقت|الإرتفاع|السرعة العمودية|عيارات هامش الإستقرار|الكتلة|الدفع"),
        ("gbk", "时间|高度|垂直速度|稳定裕量|质量|推力"),
        ("ascii", "time|altitude|velocity_z|stability|mass|thrust_force"),
    ],
)
def test_columns_are_known_in_other_languages(encoding, names, flight, saved):
    english = {
        "Time": "s",
        "Altitude": "m",
        "Vertical velocity": "m/s",
        "Stability": "\u200b",
        "Mass": "kg",
        "Thrust": "N",
    }
    for (start, unit), name in zip(english.items(), names.split("|"), strict=True):
        flight.rename(start, f"{name} ({unit})")
    assert_is_the_flight(saved(flight.csv().encode(encoding, "replace")))
    assert_is_the_flight(saved(flight.ork()))


def test_the_default_export_of_rocketpy_has_velocities_that_its_header_leaves_out(saved):
    header = "# Time (s),X (m),Y (m),Z (m),E0,E1,E2,E3,W1 (rad/s),W2 (rad/s),W3 (rad/s)"
    data = read(saved(f"{header}\n0,0,0,160,0,0,0,1,0,0,0,0,0,0\n1,3,4,190,2,3,6,1,0,0,0,0,0,0\n"), None).content
    assert (data.altitude[1], data.lateral_distance[1], data.vertical_speed[1], data.speed[1]) == (30, 5, 6, 7)
    assert (data.program, data.site_altitude) == ("RocketPy", 160)


def test_the_static_margin_of_rocketpy_does_not_stand_in_for_stability(saved):
    data = read(saved("# Time (s), Z (m), Static Margin (c)\n0,160,2\n1,190,2\n"), None).content
    assert "Mach 0" in data.stability.reason


def test_a_column_in_a_wrong_unit_is_unavailable(flight, saved):
    flight.rename("Altitude", "Altitude (kg)")
    flight.rename("Stability", "Stability margin calibers (%)")
    data = read(saved(flight.csv()), None).content
    assert "Altitude (kg)" in data.altitude.reason
    assert "calibres" in data.stability.reason


def test_a_simulation_is_chosen_by_name_or_number(flight, saved):
    path = saved(flight.ork(flight.simulation("Calm"), flight.simulation("Windy", "outdated")))
    assert read(path, "Calm").stale is None
    assert "outdated" in read(path, "2").stale
    assert list(read(path)) == ["Calm", "Windy"]
    with pytest.raises(InputRefused, match="1 'Calm', 2 'Windy'"):
        read(path, "Gusty")


def test_fins_of_any_outline_have_an_area_and_a_centroid(flight, saved):
    fins = """<freeformfinset><thickness>0.003</thickness><finpoints>
    <point x="0" y="0"/><point x="0.3" y="0.1"/><point x="0.3" y="0"/></finpoints></freeformfinset>
    <ellipticalfinset><thickness>0.003</thickness><rootchord>0.2</rootchord><height>0.1</height></ellipticalfinset>"""
    found = read(saved(flight.ork(fins=fins)), None).content.fins
    assert found.area == pytest.approx([0.015, np.pi * 0.2 * 0.1 / 4], rel=1e-4)
    assert found.centroid == pytest.approx([0.2, 0.1])


ENTITY = '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY a "aaaa">]><openrocket>&a;</openrocket>'
REFUSED = {
    "no header names": lambda it: "\n".join(it.rows()),
    "no rows below": lambda it: "# Time (s),Altitude (m)\n",
    "this row has 3 values": lambda it: it.csv() + "160,0,-",
    "runs backwards": lambda it: it.csv() + it.rows()[0],
    "time is missing": lambda it: it.csv().replace("\n0.5,", "\n#N/A,"),
    "'1,200' cannot be read": lambda it: it.csv(";").replace(";1200", ";1,200"),
    "two columns give": lambda it: it.csv().replace("Lateral distance", "Altitude"),
    "git lfs pull": lambda it: "version https://git-lfs.github.com/spec/v1\n",
    "entity is not allowed": lambda it: ENTITY,
    "XML is damaged": lambda it: it.ork()[:-30],
    "no OpenRocket design": lambda it: "<html/>",
    "has no simulation": lambda it: it.ork(" "),
    "damaged value": lambda it: it.ork().replace("<datapoint>0,", "<datapoint>"),
    "cut short": lambda it: gzip.compress(it.ork().encode())[:-40],
    "cannot be unpacked": lambda it: zipped(it.ork())[:-40],
    "its compression": lambda it: zipped(it.ork(), method=zipfile.ZIP_BZIP2),
    "0 OpenRocket designs": lambda it: zipped("", "xl/workbook.xml"),
    "unpacks to more": lambda it: zipped(bytes(SIZE_LIMIT + 1)),
    "more than the limit of 48 MiB": lambda it: gzip.compress(bytes(SIZE_LIMIT + 1), 1),
    "text that is too long": lambda it: it.ork(fins="x" * 2**20),
    "500 fin sets": lambda it: it.ork(fins="<ellipticalfinset/>" * 501),
    "tags and attributes": lambda it: gzip.compress(b"<openrocket>" + b"<a/>" * 400_000),
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_file_that_cannot_be_trusted_is_refused_with_the_cause(message, flight, saved):
    with pytest.raises(InputRefused, match=message):
        read(saved(REFUSED[message](flight)), None)


def test_an_export_of_rasaero_is_in_feet_and_pounds(saved):
    header = "Time (sec),Stage,Stage Time (sec),Thrust (lb),Weight (lb),Accel (ft/sec^2),Vel-V (ft/sec),Altitude (ft)"
    data = read(saved(f"{header}\n0,B,0,100,10,10,0,0\n1,S,1,0,10,10,100,1000\n")).content
    found = data.thrust[0], data.mass[0], data.acceleration[0], data.vertical_speed[1], data.altitude[1]
    assert (data.program, found) == ("RASAero II", pytest.approx((444.822, 4.53592, 3.048, 30.48, 304.8), rel=1e-5))


def test_a_note_beside_the_table_is_named_and_not_read(flight, saved):
    path = saved(padded(flight.csv(), ",,").replace(",,\r\n0.01,", ",,2.196\r\n0.01,"))
    assert_is_the_flight(path)
    assert "under no header" in read(path).note


@pytest.mark.parametrize(
    "name", ["Totale acceleratie", "Gesamtbeschleunigung", "Accélération totale", "Общее ускорение"]
)
def test_an_acceleration_is_known_by_the_stems_of_its_name(name, flight, saved):
    flight.rename("Vertical acceleration", f"{name} (m/s²)")
    assert read(saved(flight.ork())).content.acceleration.max() == 100


def test_the_table_of_any_simulator_can_be_mapped(flight, check_flight):
    flight.columns = dict(zip("abc", flight.columns.values(), strict=False))
    mapping = ["columns={time: a, altitude: b, vertical_speed: c}", "units={time: s, altitude: m, vertical_speed: m/s}"]
    checked = check_flight(flight.csv(), *mapping, "simulated=true")
    assert [checked.value(f"flight.{it}") for it in ("rail_exit_speed", "main_altitude")] == pytest.approx([35, 420])
