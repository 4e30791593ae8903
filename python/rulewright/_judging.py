"""Judging batches of candidates, for those who bring their own optimiser or language model."""

from collections.abc import Callable, Iterable
from dataclasses import field
from threading import Event
from typing import TYPE_CHECKING, Literal

from . import _core
from ._calls import Reply, call, keywords
from ._errors import Diagnostic
from ._records import Record, Results
from ._results import Hardness, Solution
from ._sources import level_texts
from ._types import LevelText, Memory, Seed, Time

if TYPE_CHECKING:
    from ._game import Game


class JudgedLevel(Solution, Hardness):
    """A level's solution and its hardness."""

    _shown = "level status moves hardness limit"


class Judgement(Record):
    """What became of one candidate."""

    #: "solved" if every level is, and "unsolvable" if any is proved so. "invalid" if it was refused.
    status: Literal["solved", "unsolvable", "unknown", "invalid"]
    #: Empty if it is invalid.
    levels: list[JudgedLevel]
    #: Its errors and warnings, with their lines.
    diagnostics: list[Diagnostic]
    #: The candidate as a game. None if it is invalid.
    game: "Game | None" = field(compare=False)

    _shown = "status length hardness error"

    @property
    def solved(self) -> bool:
        return self.status == "solved"

    @property
    def length(self) -> int | None:
        """The moves of all its solutions together. None unless it is solved."""
        return sum(level.length or 0 for level in self.levels) if self.solved else None

    @property
    def hardness(self) -> float | None:
        """The mean over its levels. None unless it is solved, and hardness was measured."""
        values = [level.hardness for level in self.levels if level.hardness is not None]
        return sum(values) / len(values) if self.solved and values else None

    @property
    def error(self) -> str | None:
        """Its errors as one text, such as a language model can be shown. None if it has none."""
        return "\n".join(str(one) for one in self.diagnostics if one.severity == "error") or None


def judgements_of(reply: Reply, make_game: Callable[[int, _core.Game], "Game"]) -> Results[Judgement]:
    """`make_game` gets the position of each valid candidate, with its native game."""
    items = [
        Judgement._of(line, extras, game=make_game(place, reply.games[place]) if line["levels"] else None)
        for place, (line, extras) in enumerate(reply.lines)
    ]
    return Results(items=items, **reply.ending)


def judge_levels(
    self: "Game",
    levels: Iterable[LevelText],
    *,
    hardness: bool = True,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Results[Judgement]:
    """Solves and measures a batch of candidate levels for this game's rules, side by side.

    It gives a `Judgement` for each, in order. A faulty candidate is "invalid", and raises nothing.
    Unless the time runs out, judgements repeat exactly.

    Args:
        levels: Each is a text with a line for each row, a list of rows, or an array of glyphs.
        hardness: False saves the time of measuring it.
        time: For each level. By default, 10 seconds.
        max_states: For each search. By default, 200,000.
    """
    options = keywords(locals(), "levels") | {"texts": level_texts(levels)}
    return call(
        "judge_levels",
        [self._native],
        options,
        lambda reply: judgements_of(reply, lambda _, native: self._variant(native)),
    )
