"""What the Python tests share."""

import dataclasses
import json
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import rulewright

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(rulewright.GAMES).parent / "bin" / "rulewright"

#: One game of each format.
FORMATS = ["crates.txt", "vgdl/race.txt", "warehouse.xsb", "dungeons/crypt.xml", "platformer/meadow.txt"]

#: Breadth-first search would take years.
HUGE = """
####################
#@                 #
#  $ $ $ $ $ $ $ $ #
#                  #
#  $ $ $ $ $ $ $ $ #
#                  #
#                  #
#                  #
# ................ #
####################
"""

#: A ghost wanders at random. The player wins by standing on the door.
HAUNTED = """
OBJECTS
Background .
black

Player P
white

Ghost G
grey

Door D
green

LEGEND
SOUNDS
COLLISIONLAYERS
Background
Door
Player, Ghost
RULES
[ stationary Ghost ] -> [ randomdir Ghost ]
WINCONDITIONS
all Player on Door
LEVELS
P.D..
.....
..G..
.....
"""


def ours(name: str) -> rulewright.Game:
    return rulewright.load(rulewright.GAMES / name)


def command(*words: object) -> list[dict[str, Any]]:
    """What the program prints with `--json`."""
    done = subprocess.run([PROGRAM, *map(str, words), "--json"], capture_output=True, text=True)
    assert done.stdout, done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def comparable(lines: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """Without what differs from run to run."""
    return [{key: line[key] for key in line if key not in ("seconds", "file", "solutions")} for line in lines]


def keys_without_attributes(value: object) -> Iterator[str]:
    """The keys of JSON, at any depth, that a record has no attribute for."""
    if isinstance(value, list | rulewright.Results):
        for item in value:
            yield from keys_without_attributes(item)
    elif isinstance(value, rulewright.Record):
        names = [field.name for field in dataclasses.fields(value)]
        yield from value.json.keys() - {*names, "version", "class"}
        # A design's levels are scores by name.
        if not isinstance(value, rulewright.Design):
            yield from keys_without_attributes([getattr(value, name) for name in names])
