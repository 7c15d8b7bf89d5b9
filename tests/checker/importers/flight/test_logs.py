"""The closed-form flight as altimeters log it, with the spike of an ejection charge after the apogee."""

import struct

import numpy as np
import pytest

from checker import InputRefused
from checker.importers.flight import read
from tests.flights import LANDING, state

TIME = np.arange(0, 170, 0.1).round(1)
HEIGHT = np.array([state(min(t, LANDING))[0] for t in TIME]) + 300 * ((TIME > 24.25) & (TIME < 25.15))
MAIN = 89.5  # the charge, at 435 m


def millibars(height):
    return 1013.25 * (1 - (height + 160) / 44330.8) ** 5.25588


def table(header, row, end=170):
    return "\n".join([header, *(row(t, h) for t, h in zip(TIME, HEIGHT, strict=True) if t <= end), ""])


def cats(end=170, clock=1):
    return table("ts,height,velocity,acceleration", lambda t, h: f"{t * clock:.1f},{h:.2f},0,0", end)


def rrc3(unit="", scale=0.3048):
    def row(t, h):
        slow_cells = "" if t > 169 else "71.6,"
        return f"{t},{h / scale:.1f},{millibars(h):.1f},0,{slow_cells} {'Main' if t == MAIN else '-'}"

    return table(f"Time,Altitude{unit},Pressure,Velocity,Temperature,Events", row)


def altos():
    header = "#version,serial,flight,time,state,state_name,altitude,height"
    return table(header, lambda t, h: f"6, 1, 5, {t:8.2f}, 3, {'main' if t >= MAIN else 'boost':>8}, {h + 160}, {h}")


def cats_binary():
    records = [struct.pack("<IIIHH", round(1000 * t) + 5000, 0x400, event, 0, 0) for t, event in ((0, 2), (MAIN, 5))]
    for t, h in zip(TIME, HEIGHT, strict=True):
        records += [struct.pack("<IIfffII2I", round(1000 * t) + 5000, 0x40, h, 0, 0, 0, 0x21, 0, 0)]
    return b"3.0.2\0" + b"".join(records) + b"\1\2\3"


def ground_station(end=170, heard=lambda t: True):
    header = "link,ts[deciseconds],state,errors,lat[deg/10000],lon[deg/10000],altitude[m],velocity[m/s]"
    rows = [
        f"{link},{12000 + round(10 * t)},{6 if t > MAIN else 5},0,0,0,{h:.0f},0"
        for t, h in zip(TIME, HEIGHT, strict=True)
        for link in (2, 1)
        if t <= end and heard(t) and round(10 * t) % (link + 2)
    ]
    return "\n".join([header, *rows, ""])


def eggtimer(clock=1000, scale=0.3048):
    def row(t, h):
        return f"{t * clock:g};{h / scale:.0f};0;0;0;0;0;0;0;0;{106 if t in (0, MAIN) else 0}"

    return table("T;Alt;Veloc;Filt_Alt;FVeloc;LDA;LowV;Apogee;N-O;Drogue;Main", row)


def perfectflite():
    header = f"""PerfectFlite SLCF\nApogee: 7874' AGL\nMain Setting: 1400' AGL\nMain At: {MAIN} Seconds\nComments:\n
Data: (Time, Altitude, Velocity, Temperature (F), Voltage)"""
    return table(header, lambda t, h: f"{t:.2f}, {h / 0.3048:.0f}, 0, 75.85, 8.10")


def blue_raven():
    header = "Year,Time,Flight_Time_(s),Baro_Altitude_ASL_(feet),Baro_Altitude_AGL_(feet),Rocket_FER_Hex,Main_fired"
    return table(header, lambda t, h: f"2026,07:33:19.293,{t},{h / 0.3048 + 500},{h / 0.3048},6a1,{int(t >= MAIN)}")


def blue_raven_download():
    def row(t, h):
        clock = f"{(23 + (t >= 60)) % 24}:{(59 + int(t // 60)) % 60:02}:{t % 60:06.3f}"  # over midnight
        return f"@ LOG_LOW  212 2023  8 09 {clock} 147 Bo:  8655 {millibars(h) / 1013.25 * 50000:.0f} V:  8185 CRC: 23"

    return table("download l", row)


MAPPED = ["columns={time: T, altitude: Alt}", "units={time: ms}"]
LOGS = {
    "CATS": (cats, [], False),
    "CATS in milliseconds": (lambda: cats(clock=1000), [], False),
    "CATS, filtered": (lambda: table("ts,filteredAltitudeAGL,filteredAcceleration", "{},{},0".format), [], False),
    "CATS, binary": (cats_binary, [], True),
    "CATS ground station": (ground_station, [], True),
    "Eggtimer": (eggtimer, [], True),
    "Eggtimer in seconds": (lambda: eggtimer(clock=1), [], True),
    "PerfectFlite": (perfectflite, [], True),
    "PerfectFlite's export": (
        lambda: table("Time\tAltitude\tTemp.\tVoltage", lambda t, h: f"{t:.2f}\t{h / 0.3048:.0f}\t58.7F\t9.6"),
        [],
        False,
    ),
    "Blue Raven": (blue_raven, [], True),
    "Blue Raven, written twice": (lambda: blue_raven() + blue_raven().partition("\n")[2], [], True),
    "Blue Raven with a total": (lambda: blue_raven() + "Total,,28815,9e6,9e6,0,0\n", [], True),
    "Blue Raven over USB": (blue_raven_download, [], False),
    "Altus Metrum": (altos, [], True),
    "Altus Metrum, cut in mid-row": (lambda: altos() + "6, 1, 5, 17", [], True),
    "RRC3 in feet": (rrc3, [], True),
    "RRC3 in metres": (lambda: rrc3(scale=1), [], True),
    "RRC3 with decimal commas": (
        lambda: rrc3(" [ft.]").replace(",", ";").replace(".", ",").replace("ft,", "ft"),
        [],
        True,
    ),
    "mapped": (lambda: table("T;Alt (ft)", lambda t, h: f"{1000 * t:.0f};{h / 0.3048:.1f}"), MAPPED, False),
    "mapped pressure": (
        lambda: table("t [s],p [hPa]", lambda t, h: f"{t},{millibars(h)}"),
        ["columns={time: t, pressure: p}"],
        False,
    ),
}


@pytest.mark.parametrize("log", LOGS)
def test_every_log_gives_the_flight_without_its_spike(log, check_flight):
    write_log, inputs, is_marked = LOGS[log]
    checked = check_flight(write_log(), *inputs)
    figures = [
        checked.value(f"flight.{it}") for it in ("apogee", "drogue_rate_at_main", "landing_rate", "main_altitude")
    ]
    assert figures == pytest.approx([2400, 30, 6, 435 if is_marked else 416], rel=0.005)
    assert checked.finding("EUROC-MAIN-DESCENT").status == "pass"
    assert checked.finding("EUROC-MAIN-ALTITUDE").status == ("pass" if is_marked else "open")


def test_a_log_without_a_mark_needs_the_setting_to_pass_near_the_limit(check_flight):
    assert "main_altitude_setting" in check_flight(cats()).finding("EUROC-MAIN-ALTITUDE").reason
    assert check_flight(cats(), "main_altitude_setting=440 m").finding("EUROC-MAIN-ALTITUDE").status == "pass"
    assert check_flight(cats(), "main_altitude_setting=300 m").value("flight.main_altitude") > 410


@pytest.mark.parametrize(
    ("end", "unknown"),
    [
        (20, ["APOGEE-TARGET", "TWO-EVENTS"]),
        (70, ["TWO-EVENTS", "DROGUE-DESCENT", "MAIN-DESCENT"]),
        (120, ["MAIN-DESCENT"]),
    ],
)
def test_a_log_that_is_cut_off_passes_nothing_that_it_misses(end, unknown, check_flight):
    checked = check_flight(cats(end))
    assert {checked.finding(f"EUROC-{it}").status for it in unknown} == {"open"}


@pytest.mark.parametrize("corrupt", ["{0}.1,-1500,0,0\n", "{0}.1,0,0,0\n{0}.5,0,0,0\n{0}.9,0,0,0\n"])
@pytest.mark.parametrize("end", [30, 70, 120])
def test_a_corrupt_end_is_no_landing(end, corrupt, check_flight):
    assert check_flight(cats(end) + corrupt.format(end)).finding("EUROC-MAIN-DESCENT").status == "open"


def test_a_silence_before_the_ground_is_no_slow_landing(check_flight):
    checked = check_flight(ground_station(heard=lambda t: not 88 < t < 165))
    assert {checked.finding(f"EUROC-{rule}").status for rule in ("MAIN-DESCENT", "TWO-EVENTS")} == {"open"}


def test_metres_are_not_taken_for_feet(check_flight):
    finding = check_flight(eggtimer(scale=1)).finding("EUROC-MAIN-DESCENT")
    assert (finding.status, "too slow for heights in feet" in finding.reason) == ("open", True)


def test_a_sensor_that_sticks_in_the_air_shows_no_landing(check_flight):
    stuck = table("ts,height,velocity,acceleration", lambda t, h: f"{t},{max(h, 300) if t > 90 else h},0,0")
    assert check_flight(stuck).finding("EUROC-MAIN-DESCENT").status == "open"


def test_a_charge_that_does_not_slow_the_fall_is_no_deployment(check_flight):
    header = "#version,serial,flight,time,state_name,height"
    log = table(
        header, lambda t, h: f"6,1,5,{t},{'main' if t >= MAIN else 'x'},{h if t < 90 else max(3120 - 30 * t, 0)}"
    )
    checked = check_flight(log)
    assert checked.value("flight.landing_rate") == pytest.approx(30, rel=0.005)
    assert checked.finding("EUROC-TWO-EVENTS").status == "fail"


def test_an_altitude_that_its_own_pressure_belies_passes_nothing(check_flight):
    checked = check_flight(rrc3(" [ft]", scale=1))
    assert checked.value("flight.apogee") == pytest.approx(2400 * 0.3048, rel=0.005)
    assert "3.3 times" in checked.finding("EUROC-MAIN-DESCENT").reason
    assert checked.finding("EUROC-MAIN-DESCENT").status == "open"


def test_a_log_stands_beside_its_simulation(flight, check, write):
    write("rocket.ork", flight.ork())
    write("log.csv", altos())
    items = "{sim: {kind: flight, data: rocket.ork}, log: {kind: flight, data: log.csv, predicted: sim}}"
    checked = check(write("case.yaml", f"{{format: 1, name: Test, basis: [euroc], items: {items}}}"))
    assert checked.value("log.apogee_error") == pytest.approx(0, abs=0.002)
    assert checked.finding("EUROC-STABILITY", "log").status == "not-applicable"
    (plot,) = [it for it in checked.case.plots if it.title == "Measured flight"]
    assert [it.label for it in plot.series][:2] == ["Measured", "Simulated"]


@pytest.mark.parametrize("header", ["Time (s),Altitude (m)", "Time (s),Pressure (Pa)", "time,altitude", "t,x,y,z"])
def test_an_unknown_table_is_refused_with_the_way_to_map_it(header, saved):
    with pytest.raises(InputRefused, match="`columns: "):
        read(saved(table(header, "{},{}".format)))


@pytest.mark.parametrize(
    ("columns", "units", "message"),
    [
        ({"time": "T", "altitude": "Height"}, {}, "no header has the columns"),
        ({"time": "T", "altitude": "Alt"}, {}, "unit is missing"),
        ({"time": "T", "altitude": "Alt"}, {"time": "s", "altitude": "m"}, "states another unit"),
        ({"time": "T", "altitude": "Sea"}, {"time": "s", "altitude": "m"}, "not above the pad"),
        ({"time": "T"}, {"time": "s"}, "one of altitude"),
        ({"time": "T", "altitude": "Alt", "speed": "Sea"}, {"time": "s"}, "simulated: true"),
    ],
)
def test_a_mapping_that_cannot_be_right_is_refused(columns, units, message, saved):
    with pytest.raises(InputRefused, match=message):
        read(saved(table("T,Alt (ft),Sea", lambda t, h: f"{t},{h},{h + 1400}")), None, columns, units)
