"""What options may be, and the words that results use."""

import os
from collections.abc import Iterable, Mapping
from datetime import timedelta
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

Path: TypeAlias = str | os.PathLike[str]
#: Seconds, a `timedelta`, or a text such as "250ms" or "5m".
Time: TypeAlias = float | str | timedelta
#: Bytes, or a text such as "4G".
Memory: TypeAlias = int | str
Seed: TypeAlias = int | str
#: Levels from 1: `[1, 4]`, `range(2, 6)` or "2-5".
Levels: TypeAlias = Iterable[int] | str
#: Width and height: `(9, 7)` or "9x7".
Size: TypeAlias = tuple[int, int] | str
Settings: TypeAlias = Mapping[str, object]
#: Planes by object, row and column, with 1 where the object is.
Board: TypeAlias = NDArray[np.uint8]
#: A level's rows: one text, a list of texts, or a two-dimensional array of glyphs.
LevelText: TypeAlias = str | Iterable[Iterable[str]]
Json: TypeAlias = dict[str, Any]

Format: TypeAlias = Literal["puzzlescript", "vgdl", "sokoban", "dungeon", "platformer"]
Algorithm: TypeAlias = Literal["auto", "bfs", "best-first", "astar", "mcts", "push"]
Engine: TypeAlias = Literal["fastest", "plain", "lanes64", "lanes128", "lanes256", "lanes512"]
Status: TypeAlias = Literal["solved", "unsolvable", "unknown"]
Viability: TypeAlias = Literal["viable", "viable-with-unreachable-rooms", "nonviable", "inviable", "unknown"]
#: As the command's exit statuses 0, 1, 2, 3 and 130.
Verdict: TypeAlias = Literal["done", "proved-no", "bad-input", "undecided", "interrupted"]
