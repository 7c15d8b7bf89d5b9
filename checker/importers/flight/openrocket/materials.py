"""Which of a rocket's `materials` a part is made of, from the name that OpenRocket or the team gave it."""

import re
from xml.etree.ElementTree import Element

# The first that fits counts, so "carbon-filled PLA" is a polymer.
_WORDS = {
    "pvc": "pvc",
    "quantum-tube": "quantum",
    "low-temperature-polymer": "pla|abs|petg|asa|polystyrene|styrofoam|depron|acrylic|polyethylene|polypropylene",
    "carbon-fibre": "carbon(?! steel)|cfrp|cfk",
    "glass-fibre": "fib(?:er|re) ?glass|glass fib(?:er|re)|gfrp|gfk|g-?1[02]|fr-?4",
    "aramid-fibre": "aramid|kevlar",
    "phenolic": "phenolic",
    "aluminium": "alumini?um",
    "stainless-steel": "stainless",
    "steel": "steel",
    "titanium": "titanium",
    "wood": "(?:ply|bass)?wood|balsa|birch|maple|pine|spruce",
}
_FAMILIES = {
    **dict.fromkeys(("pvc", "quantum-tube", "low-temperature-polymer"), "other"),
    **dict.fromkeys(("carbon-fibre", "glass-fibre", "aramid-fibre", "phenolic"), "composite"),
    "stainless-steel": "steel",
}
_PATTERNS = {material: re.compile(rf"(?<![a-z])(?:{words})(?![a-z])") for material, words in _WORDS.items()}


def material_of(part: Element) -> str:
    """The option that the name of the material fits, or else `unknown`."""
    name = part.findtext("material", "").lower()
    return next((material for material, pattern in _PATTERNS.items() if pattern.search(name)), "unknown")


def family_of(material: str) -> str:
    """The family under which the catalogue of materials would list it, or `unknown`."""
    return _FAMILIES.get(material, material)
