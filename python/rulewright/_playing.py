"""The methods of `Game` that play moves and draw boards."""

import operator
from collections.abc import Iterable
from threading import Event
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._calls import Reply, call, keywords
from ._errors import Error, InputError
from ._pictures import Picture
from ._results import Position, Run
from ._types import Board, Memory, Path, Seed, Time

if TYPE_CHECKING:
    from ._game import Game


def run(
    self: "Game",
    moves: str | Iterable[str] = "",
    level: int = 1,
    *,
    trace: bool = False,
    explain: bool = False,
    time: Time | None = None,
    memory: Memory | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Run:
    """Plays until the level ends or the moves do, and gives the position there.

    Args:
        moves: Letters in either case: U D L R, A for action, W to wait, Z to undo and S to start
            over. A count repeats a move or a group, as in "3R2(UL)". A dungeon's moves are
            numbered, as "[3]".
        trace: Also give the start and the position after each move, in `Run.trace`.
        explain: Trace, and tell in each position's `events` which rules fired and what changed.
    """
    options = keywords(locals()) | {"moves": "".join(moves)}

    def run_of(reply: Reply) -> Run:
        positions = []
        for (line, extras), planes in zip(reply.lines, reply.blobs, strict=True):
            board = np.frombuffer(planes, np.uint8).reshape(-1, line["height"], line["width"])
            positions.append(Position._of(line, extras, game=self, board=board.copy()))
        kept = positions if trace or explain else []
        return Run(**vars(positions[-1]), trace=kept, faults=reply.ending["faults"])

    return call("run", [self._native], options, run_of)


def render(
    self: "Game",
    level: int = 1,
    *,
    moves: str | None = None,
    animate: bool = False,
    out: Path | None = None,
    scale: int | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Picture:
    """Draws the board after the moves as a PNG, or animates them as a GIF.

    Args:
        moves: By default none or, for an animation, a solution. If none is found, it raises `Error`.
        out: Also write the picture to this file. An ending of ".gif" asks for an animation.
        scale: Pixels for each pixel of a sprite. By default, what suits the level.
    """

    def picture_of(reply: Reply) -> Picture:
        if not reply.lines:
            raise Error(" ".join(reply.ending["notes"]))
        return Picture._of(reply.lines[0][0], data=reply.blobs[0])

    return call("render", [self._native], keywords(locals(), "picture_of"), picture_of)


def _planes(game: "Game", board: ArrayLike) -> Board:
    planes = np.asarray(board)
    if planes.ndim != 3 or len(planes) != len(game.objects):
        raise InputError(f"a board has the shape ({len(game.objects)}, height, width), not {planes.shape}")
    return np.ascontiguousarray(planes != 0, np.uint8)


def _scale(scale: int | None) -> int | None:
    return None if scale is None else operator.index(scale)


def draw(self: "Game", board: ArrayLike, *, scale: int | None = None) -> Picture:
    """Draws any board of this game, such as an environment's observation, as a PNG."""
    return Picture(data=self._native.board_png(_planes(self, board), _scale(scale)))


def pixels(self: "Game", board: ArrayLike, *, scale: int | None = None) -> NDArray[np.uint8]:
    """Draws a board as an array of rows, columns, and red, green and blue."""
    height, width, colours = self._native.board_pixels(_planes(self, board), _scale(scale))
    return np.frombuffer(colours, np.uint8).reshape(height, width, 3).copy()


def board_text(self: "Game", board: ArrayLike) -> str:
    """Spells a board with the glyphs of this game's levels."""
    return self._native.board_text(_planes(self, board))
