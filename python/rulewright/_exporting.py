"""The methods of `Game` that write it for other tools. Each returns the text, and `out` saves it."""

from typing import TYPE_CHECKING, Any, Literal

from ._calls import fetch, keywords
from ._types import Memory, Path, Time

if TYPE_CHECKING:
    from ._game import Game


def _export(name: str, arguments: dict[str, Any]) -> str:
    return fetch(name, [arguments["self"]._native], **keywords(arguments)).blobs[0].decode()


def export_promela(self: "Game", level: int = 1, *, out: Path | None = None, time: Time | None = None) -> str:
    """A PuzzleScript or Sokoban level as a model for Spin. `out` also writes it to a file."""
    return _export("export_promela", locals())


def export_pnml(
    self: "Game",
    *,
    prune: bool = False,
    dialect: Literal["ptnet", "iopt"] = "ptnet",
    out: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
) -> str:
    """A dungeon as a Petri net. `prune` leaves out the rooms that no play enters."""
    return _export("export_pnml", locals())


def export_dot(
    self: "Game",
    *,
    prune: bool = False,
    net: bool = False,
    out: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
) -> str:
    """A dungeon as a drawing for Graphviz. `net` draws a map's Petri net instead of its rooms."""
    return _export("export_dot", locals())


def export_dungeon(
    self: "Game",
    *,
    prune: bool = False,
    out: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
) -> str:
    """A dungeon's map as XML. `prune` leaves out the rooms that no play enters."""
    return _export("export_dungeon", locals())
