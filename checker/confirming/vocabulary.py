"""How standards spell units and numbers, in English, Czech and German."""

_FOOT = r"(?:feet|foot|ft\.?)"
_METRE = r"(?:met(?:re|er)s?|metr[ůyu]?|Metern?|m)"
_SECOND = r"(?:seconds?|sekund[yu]?|Sekunden?|sec\.?|s)"
_POUND = r"(?:pounds?|lbs?\.?)"
_PER = r"(?: per | ?/ ?)"
_SQUARE = r"(?:square |sq\.? ?)"
_INVERSE = r"[ .·]?s(?:[-−⁻][1¹])"

# Each spelling with the units of ours that it may mean. The first that fits counts, so longer ones come first.
UNIT_SPELLINGS: dict[str, tuple[str, ...]] = {
    rf"{_FOOT}{_PER}{_SECOND}[2²]": ("ft/s2",),
    rf"{_METRE}{_PER}{_SECOND}[2²]": ("m/s2",),
    rf"{_FOOT}{_PER}{_SECOND}|f\.?p\.?s\.?": ("ft/s",),
    rf"{_FOOT}{_PER}min(?:ute)?|f\.?p\.?m\.?": ("ft/min",),
    rf"{_METRE}{_PER}{_SECOND}|m{_INVERSE}": ("m/s",),
    r"km ?/ ?h(?:od)?|km[ .·]?h[-−⁻][1¹]|kph": ("km/h",),
    r"knots?|kts?|Knoten|uzl[ůy]|KCAS|KEAS": ("kt",),
    r"m\.?p\.?h\.?|miles per hour": ("mph",),
    rf"rad(?:ians?)?{_PER}{_SECOND}": ("rad/s",),
    rf"(?:degrees?|deg|°){_PER}{_SECOND}": ("deg/s",),
    r"r\.?p\.?m\.?|ot/min|U/min": ("rpm",),
    rf"{_POUND}{_PER}{_SQUARE}(?:inch|in\.?)|p\.?s\.?i\.?g?": ("psi",),
    rf"{_POUND}{_PER}(?:{_SQUARE}{_FOOT}|ft[2²])|p\.?s\.?f\.?": ("psf",),
    rf"{_POUND}|lbf": ("lb", "lbf"),
    r"kg ?/ ?m[2²]": ("kg/m2", "kgf/m2"),
    r"kg ?/ ?m[3³]": ("kg/m3",),
    r"kilogram(?:s|mes?|ů|m)?|kg": ("kg", "kgf"),
    r"kp|kgf": ("kgf",),
    r"newtons?|Newton": ("N",),
    r"g(?:'s|s)?": ("", "g", "gn"),
    r"percent|per cent|procent|Prozent|%": ("%",),
    r"parts per million": ("ppm",),
    r"(?:°|º|degrees?) ?(?:C|Celsius)": ("degC",),
    r"(?:°|º|degrees?) ?(?:F|Fahrenheit)": ("degF",),
    r"degrees?|deg|°|º|stupňů|stupně|Grad": ("deg",),
    r"millimet(?:re|er)s?": ("mm",),
    r"inch(?:es)?|in\.": ("in",),
    r"gallons?": ("gal",),
    r"lit(?:re|er)s?|litr[ůy]?|Liter|l": ("L",),
    r"minutes?|minut[yu]?|Minuten?": ("min",),
    r"hours?|hodin[yu]?|Stunden?": ("h",),
    rf"{_FOOT}(?![2²])": ("ft",),
    rf"{_METRE}(?![2²³3/])": ("m",),
    _SECOND: ("s",),
}
# Units that a text may have and that no case needs, with their size in one of ours.
OTHER_UNITS = {"gal": (3.785411784, "L")}

_COUNTS = {
    1: "one jedna jeden jednu eine einer",
    2: "two dva dvě dvou zwei",
    3: "three tři tří drei",
    4: "four čtyři čtyř vier",
    5: "five pět pěti fünf",
    6: "six šest sechs",
    7: "seven sedm sieben",
    8: "eight osm acht",
    9: "nine devět neun",
    10: "ten deset zehn",
    12: "twelve",
    15: "fifteen",
    20: "twenty",
    25: "twenty-five",
    30: "thirty",
    40: "forty",
    50: "fifty",
    60: "sixty",
    70: "seventy",
    75: "seventy-five",
    80: "eighty",
    90: "ninety",
    0: "zero",
}
NUMBER_WORDS: dict[str, float] = {word: count for count, words in _COUNTS.items() for word in words.split()} | {
    "twice": 2, "half": 1 / 2, "half an": 1 / 2, "one half": 1 / 2, "polovina": 1 / 2, "hälfte": 1 / 2,
    "one third": 1 / 3, "třetina": 1 / 3, "třetiny": 1 / 3, "drittel": 1 / 3, "ein drittel": 1 / 3,
    "two thirds": 2 / 3, "dvě třetiny": 2 / 3, "zwei drittel": 2 / 3,
    "one fourth": 1 / 4, "one quarter": 1 / 4, "three fourths": 3 / 4, "three quarters": 3 / 4,
    "½": 1 / 2, "⅓": 1 / 3, "⅔": 2 / 3, "¼": 1 / 4, "¾": 3 / 4, "⅛": 1 / 8,
}  # fmt: skip
