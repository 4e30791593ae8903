"""Rewords the library's messages, which name the flags of commands, in terms of keywords."""

import re

_KEYWORDS = (
    "borrow|exists|format|from-scratch|islands|keep|keep-count|keys|lenient|level|levels|lock|ltl|"
    "max-states|memory|moves|needs|one-way|out|paper|reduce|resume|rooms|seed|size|symmetry|time|"
    "win-conditions"
)
_FLAG = r"(?<![\w/\"-])--"
_REWRITES = [
    (r"`check --anatomy`", "`check(anatomy=True)`"),
    (rf"{_FLAG}algorithm ([\w-]+)", r'`algorithm="\1"`'),
    (rf"{_FLAG}set ([\w-]+)=([\w-]+)", r'`settings={"\1": "\2"}`'),
    (r'"}` `settings={"', '", "'),
    (rf"{_FLAG}gate (moves|random|levels|rules|departures)\b", r'`gates["\1"]`'),
    (rf"{_FLAG}(gate|weight)\b", r"`\1s`"),
    (rf"{_FLAG}set\b", "`settings`"),
]


def without_flags(message: str) -> str:
    """Turns "raise --max-states" into "raise `max_states`"."""
    if "--" not in message:
        return message
    for pattern, replacement in _REWRITES:
        message = re.sub(pattern, replacement, message)
    return re.sub(rf"{_FLAG}({_KEYWORDS})(?![\w-])", lambda flag: f"`{flag[1].replace('-', '_')}`", message)
