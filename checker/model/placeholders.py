"""Text that only holds the place of a reference, a name or a reason."""

import re

_TO_COME = (
    r"(?i)(?<![a-z])(t\.?b\.?[dcas]|todo|to do|fixme|placeholder|x{3,}|to be (?:determined|defined|decided|confirmed"
    r"|advised|announced|assigned|supplied|issued|written|done))(?![a-z])|\?\?|^<.*>$|^[?….\s]+$"
)
_NOTHING = r"(?i)[\W_]*(n/?a|n\.a|none|nil|null|unknown|pending|later|xx?)?[\W_]*"


def is_to_come(text: str) -> bool:
    """Such as TBD or TR-XXX."""
    return re.search(_TO_COME, text) is not None


def names_nothing(text: str) -> bool:
    """Also a dash or N/A, which is a fair revision but no reference and no approver."""
    return is_to_come(text) or re.fullmatch(_NOTHING, text) is not None


def says_nothing(sentence: str) -> bool:
    """A reason may mention what is still to come, so long as it says more than that."""
    return re.fullmatch(_NOTHING, re.sub(_TO_COME, "", sentence)) is not None
