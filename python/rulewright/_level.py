"""One level of a game."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ._calls import fetch
from ._types import Board

if TYPE_CHECKING:
    from ._game import Game


def glyphs_in(text: str) -> NDArray[np.str_]:
    return np.array([list(row) for row in text.removesuffix("\n").split("\n")])


@dataclass(frozen=True)
class Level:
    """A level at its start. It draws itself in a notebook, and `str()` gives it as text."""

    game: "Game"
    #: From 1.
    number: int

    @cached_property
    def board(self) -> Board:
        """Planes by object, row and column, in the order of `Game.objects`."""
        return self.game.run(level=self.number).board

    @cached_property
    def text(self) -> str:
        """As it is written, a line for each row. A dungeon has none, and raises `InputError`."""
        return fetch("layout", [self.game._native], level=self.number).blobs[0].decode()

    @property
    def glyphs(self) -> NDArray[np.str_]:
        """The text as an array of rows and columns, to edit and hand to `Game.with_levels`."""
        return glyphs_in(self.text)

    def __str__(self) -> str:
        return self.game.board_text(self.board)

    def _repr_png_(self) -> bytes:
        return self.game.draw(self.board).data
