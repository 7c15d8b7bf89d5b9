"""Columns by their names, since their order changes with the release and the user's choice."""

import re

from checker.importers.flight.units import key_of

# The English name, the language-free key of releases after 24.12, and translations with the program's misspellings.
_OPENROCKET = {
    "time": "Time|Zeit|Temps|Tiempo|Tempo|Tijd|Czas|Cas|Время|Час|時間|时间",
    "altitude": "Altitude|Höhe|Altitud|Altezza|Hoogte|Wysokość|Nadmorská výška|Высота|Висота|高度",
    "vertical_speed": "Vertical velocity|velocity_z|Vertikalgeschwindigkeit|Vitesse verticale|Velocidad vertical"
    "|Velocita' verticale|Velocidade vertical|Verticale snelheid|Prędkość pionowa|Svislá rychlost"
    "|Вертикальная скорость|Вертикальна швидкість|垂直方向速度|垂直速度",
    "speed": "Total velocity|velocity_total|Gesamtgeschwindigkeit|Vitesse totale|Velocidad total|Velocita' totale"
    "|Velocidade total|Totale snelheid|Prędkość całkowita|Celková rychlost|Общая скорость|Загальна швидкість"
    "|Total 速度|总速度",
    "stability": "Stability margin calibers|stability|Stabilität in Kalibern|Calibres marge de stabilité"
    "|Margen de estabilidad en Calibres|Calibri del margine di stabilita'|Calibres da margem de estabilidade"
    "|Stabiliteitsmarge kalibers|Zapas stabilności w kalibrach|Kvalita bezpecnosti stability"
    "|Запас устойчивости в калибрах|Запас стабільності|稳定裕量",
    "mass": "Mass|Masse|Masa|Massa|Hmotnost|Масса|Маса|質量|质量",
    "thrust": "Thrust|thrust_force|Schub|Poussée|Empuje|Spinta|Impulso|Stuwkracht|Siła siągu|Tah|Тяга|Сила тяги|推力",
    "mach": "Mach number|Machzahl|Número Mach|Numero di Mach|Número de Mach|Mach-getal|Liczba Macha|Machovo císlo"
    "|Число Маха|マッハ数|马赫数",
    "vertical_acceleration": "acceleration_z",
    "east": "Position East of launch|position_x",
    "north": "Position North of launch|position_y",
    "reference_length": "Reference length",
    "cg": "CG location",
    "motor_mass": "Motor mass",
    "drag": "Drag force",
    "attack": "Angle of attack|aoa",
    "lateral_distance": "Lateral distance",
    "pressure": "Air pressure",
    "speed_of_sound": "Speed of sound",
}
# Apart, because editors reorder a line that mixes directions of writing.
_ARABIC = {
    "time": "الوقت",
    "altitude": "الإرتفاع",
    "vertical_speed": "السرعة العمودية",
    "speed": "السرعة الكلية",
    "vertical_acceleration": "التسارع العمودي",
    "acceleration": "التسارع الكلي",
    "lateral_distance": "المسافة الجانبية",
    "mass": "الكتلة",
    "stability": "عيارات هامش الإستقرار",
    "mach": "رقمم ماخ",
    "thrust": "الدفع",
    "pressure": "ضغط الهواء",
    "speed_of_sound": "سرعة الصوت",
}
# The accelerations go by the stems of their words, which holds whichever form a translator chose.
_ACCELERATION = re.compile("acc?el|beschleun|versnell|przyspiesz|zrychl|ускорен|прискор|加速度")
_DIRECTIONS = {
    "acceleration": re.compile("total|gesamt|całkow|celkov|общ|полн|загальн|повн|总"),
    "vertical_acceleration": re.compile("verti|pionow|svisl|вертикал|垂直"),
}
_COLUMNS = {
    key_of(name): column
    for table in (_OPENROCKET, _ARABIC)
    for column, names in table.items()
    for name in names.split("|")
}


def column_named(name: str) -> str | None:
    """The column of a flight that has this title, in any language that is known."""
    key = key_of(name)
    if key not in _COLUMNS and _ACCELERATION.search(key):
        return next((column for column, stem in _DIRECTIONS.items() if stem.search(key)), None)
    return _COLUMNS.get(key)
