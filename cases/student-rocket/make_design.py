"""Writes rocket.ork, an ILLUSTRATIVE design in OpenRocket's format, for the rocket tutorial.

OpenRocket did not make it. Its two flights are those of a point mass in still air, with a fixed drag coefficient
and a fixed centre of pressure. Every figure is made up.
"""

import math
from pathlib import Path

GRAVITY, DIAMETER, RAIL, ELEVATION = 9.80665, 0.13, 12.0, 84
MOTOR_CASE, PROPELLANT, BURN_TIME = 2.4, 3.6, 3.6
CENTRE_OF_PRESSURE, MOTOR_CENTRE = 2.0, 2.25  # from the tip of the nose
GLASS, CARBON, ALUMINIUM = 1810, 1520, 2700
# The mass and the centre of each part of DESIGN, worked out here without showcomply.
PARTS = {
    "nose": (GLASS * math.pi * 0.063 * 0.6035 * 0.002, 0.4),
    "shoulder": (GLASS * math.pi * 0.124 * 0.16 * 0.002, 0.68),
    "forward tube": (GLASS * math.pi * 0.128 * 0.9 * 0.002, 1.05),
    "avionics bay": (GLASS * math.pi * 0.124 * 0.36 * 0.002, 1.5),
    "bulkheads": (2 * ALUMINIUM * math.pi * 0.061**2 * 0.012, 1.5),
    "aft tube": (CARBON * math.pi * 0.128 * 1.1 * 0.002, 2.05),
    "thrust plate": (ALUMINIUM * math.pi * 0.063**2 * 0.012, 1.894),
    "fins": (3 * ALUMINIUM * 0.19 * 0.13 * 0.004, 2.481),
    "payload": (1.1, 0.7),
    "main": (1.2, 1.1),
    "drogue": (0.4, 1.78),
    "avionics": (2.4, 1.5),
    "fittings": (4.4, 1.5),
    "motor case": (MOTOR_CASE, MOTOR_CENTRE),
}
DRY_MASS = sum(mass for mass, _ in PARTS.values())
DRY_CENTRE = sum(mass * centre for mass, centre in PARTS.values()) / DRY_MASS
DRAG_AREAS = {
    "climb": 0.5 * math.pi * DIAMETER**2 / 4,
    "drogue": 0.8 * math.pi * 0.4**2,
    "main": 2.2 * math.pi * 0.9**2,
}
MAIN_ALTITUDE, STEP = 400, 0.002
COLUMNS = (
    "Time,Altitude,Vertical velocity,Total velocity,Vertical acceleration,Total acceleration,Lateral distance,"
    "Mass,Thrust,CG location,Stability margin calibers,Mach number,Motor mass,Drag force"
)

OF_GLASS = f'<material type="bulk" density="{GLASS}">Fiberglass</material><thickness>0.002</thickness>'
OF_ALUMINIUM = f'<material type="bulk" density="{ALUMINIUM}" shearModulus="2.6E10">Aluminum</material>'


def packed(part, length):
    mass, centre = PARTS[part]
    place = f'<axialoffset method="absolute">{centre - length / 2:.6g}</axialoffset>'
    return f"{place}<packedlength>{length}</packedlength><overridemass>{mass}</overridemass>"


def plate(name, top):
    place = f'<axialoffset method="absolute">{top}</axialoffset><outerradius>auto</outerradius>'
    return f"<bulkhead><name>{name}</name>{OF_ALUMINIUM}<length>0.012</length>{place}</bulkhead>"


DESIGN = f"""<rocket><name>Student rocket (illustrative)</name>
<subcomponents><stage><name>Sustainer</name><subcomponents>
<nosecone><name>Nose</name>{OF_GLASS}<length>0.6</length><shape>conical</shape><aftradius>0.065</aftradius>
  <aftshoulderradius>0.063</aftshoulderradius><aftshoulderlength>0.16</aftshoulderlength>
  <aftshoulderthickness>0.002</aftshoulderthickness></nosecone>
<bodytube><name>Forward tube</name>{OF_GLASS}<length>0.9</length><radius>0.065</radius>
  <subcomponents>
  <tubecoupler><name>Avionics bay</name>{OF_GLASS}<length>0.36</length><outerradius>auto</outerradius>
    <axialoffset method="bottom">0.18</axialoffset>
    <subcomponents>
    {plate("Main bulkhead", 1.34)}
    {plate("Drogue bulkhead", 1.648)}
    <masscomponent><name>Avionics</name>{packed("avionics", 0.28)}</masscomponent>
  </subcomponents></tubecoupler>
  <parachute><name>Main</name>{packed("main", 0.4)}<cd>2.2</cd><diameter>1.8</diameter>
    <deployevent>altitude</deployevent><deployaltitude>{MAIN_ALTITUDE}</deployaltitude></parachute>
  <masscomponent><name>Payload</name>{packed("payload", 0.1)}<mass>1.1</mass>
    <masscomponenttype>payload</masscomponenttype></masscomponent>
  <masscomponent><name>Fittings</name>{packed("fittings", 1.8)}</masscomponent>
</subcomponents></bodytube>
<bodytube><name>Aft tube</name><material type="bulk" density="{CARBON}">Carbon fiber</material>
  <thickness>0.002</thickness><length>1.1</length><radius>0.065</radius>
  <motormount><motor configid="1"><type>reload</type><designation>Illustrative M</designation>
    <diameter>0.075</diameter><length>0.7</length></motor></motormount>
  <subcomponents>
  <parachute><name>Drogue</name>{packed("drogue", 0.16)}<cd>0.8</cd><diameter>0.8</diameter>
    <deployevent>apogee</deployevent></parachute>
  {plate("Thrust plate", 1.888)}
  <railbutton><name>Rail buttons</name><instancecount>2</instancecount><instanceseparation>0.95</instanceseparation>
    <position type="absolute">1.55</position></railbutton>
  <trapezoidfinset><name>Fins</name>{OF_ALUMINIUM}<fincount>3</fincount><thickness>0.004</thickness>
    <axialoffset method="bottom">0</axialoffset>
    <rootchord>0.28</rootchord><tipchord>0.1</tipchord><sweeplength>0.14</sweeplength><height>0.13</height>
  </trapezoidfinset>
</subcomponents></bodytube>
</subcomponents></stage></subcomponents></rocket>"""


def fly(peak_thrust):
    """The events, and a row of COLUMNS at each time that is recorded."""
    rail = complex(math.cos(math.radians(ELEVATION)), math.sin(math.radians(ELEVATION)))
    place = velocity = 0j  # downrange, and up
    phase, events, rows, step = "climb", [("launch", 0)], [], 0
    while True:
        time, known = step * STEP, len(events)
        thrust = peak_thrust * max(0, min(1, (BURN_TIME - time) / 0.3))
        propellant = PROPELLANT * max(0, 1 - time / BURN_TIME)
        mass, temperature = DRY_MASS + propellant, 288.15 - 0.0065 * place.imag
        density = 1.225 * (temperature / 288.15) ** 4.256
        is_on_rail = known == 1
        drag = density * abs(velocity) * velocity * DRAG_AREAS[phase] / 2
        heading = rail if is_on_rail else velocity / abs(velocity)
        acceleration = (thrust * heading - drag) / mass - GRAVITY * (rail.imag * rail if is_on_rail else 1j)
        if is_on_rail and abs(place) >= RAIL:
            events.append(("launchrod", time))
        elif phase == "climb" and velocity.imag < 0:
            phase, events = "drogue", [*events, ("apogee", time), ("recoverydevicedeployment", time)]
        elif phase == "drogue" and place.imag <= MAIN_ALTITUDE:
            phase, events = "main", [*events, ("recoverydevicedeployment", time)]
        elif phase == "main" and place.imag <= 0:
            events.append(("groundhit", time))
        interval = 0.02 if time - events[-1][1] < 0.3 or is_on_rail else 0.1 if time < 5 else 1
        if len(events) > known or step % round(interval / STEP) == 0:
            centre = (DRY_MASS * DRY_CENTRE + propellant * MOTOR_CENTRE) / mass
            stability = (CENTRE_OF_PRESSURE - centre) / DIAMETER if phase == "climb" else math.nan
            motion = (place.imag, velocity.imag, abs(velocity), acceleration.imag, abs(acceleration), place.real)
            mach = abs(velocity) / (20.05 * temperature**0.5)
            rows.append((time, *motion, mass, thrust, centre, stability, mach, MOTOR_CASE + propellant, abs(drag)))
        if events[-1][0] == "groundhit":
            return events, rows
        velocity += acceleration * STEP
        place, step = place + velocity * STEP, step + 1


def simulation(name, peak_thrust):
    events, rows = fly(peak_thrust)
    lines = [
        f'<simulation status="external"><name>{name}</name><conditions><configid>1</configid>',
        f"<launchrodlength>{RAIL}</launchrodlength><launchrodangle>{90 - ELEVATION}</launchrodangle>",
        f'<launchaltitude>0</launchaltitude></conditions><flightdata><databranch name="Sustainer" types="{COLUMNS}">',
        *(f'<event time="{time:.6g}" type="{event}"/>' for event, time in events),
        *(f"<datapoint>{','.join(f'{it:.6g}' for it in row).replace('nan', 'NaN')}</datapoint>" for row in rows),
    ]
    return "\n".join([*lines, "</databranch></flightdata></simulation>"])


if __name__ == "__main__":
    parts = [
        "<?xml version='1.0' encoding='utf-8'?>",
        '<openrocket version="1.10" creator="make_design.py (illustrative)">',
        DESIGN,
        "<simulations>",
        simulation("Nominal", 1950),
        simulation("Weak motor", 1880),
        "</simulations></openrocket>\n",
    ]
    Path(__file__).with_name("rocket.ork").write_text("\n".join(parts), encoding="utf-8")
