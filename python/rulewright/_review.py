"""Reviewing a game, and its results. docs/review.md says what each means."""

from dataclasses import dataclass
from threading import Event
from typing import TYPE_CHECKING, Literal

from ._calls import Reply, call, keywords
from ._records import Record, Results, html_table
from ._results import Answer, Decoration, Hardness, Mechanic
from ._solving import Solutions, solution_options
from ._types import Json, Levels, Memory, Path, Seed, Time

if TYPE_CHECKING:
    from ._game import Game


class Finding(Record):
    """Something that the author should know, in words."""

    kind: str
    levels: list[int]
    text: str
    #: For the first of the levels.
    moves: str | None = None


class Shortcut(Record):
    """A win that the author may not have meant."""

    kind: Literal["skips-mechanics", "skips-pieces", "much-shorter", "different"]
    moves: str
    mechanics: list[int]
    cells: list[int]
    against_author: bool


class OptionalMechanic(Record):
    """A mechanic that a level can be won without, and moves that do so."""

    mechanic: int
    moves: str


class KeyMove(Record):
    """A step, from 1, that every solution passes through."""

    step: int
    move: str
    object: str
    cell: int


class DeadEnd(Record):
    """Moves after which the level cannot be won, and how long a player can go on from there."""

    moves: str
    moves_after: int


class LevelReview(Answer, Hardness):
    """What one level asks of a player. Mechanics count from 1, and a cell is `y * width + x`."""

    level: int
    #: The mechanics that every solution is proved to use, and those left open.
    needs: list[int]
    undecided: list[int]
    optional: list[OptionalMechanic]
    shortcuts: list[Shortcut]
    #: The cells of pieces that play no part.
    idle: list[int]
    idle_undecided: list[int]
    idle_walls: list[int]
    idle_floor: list[int]
    ground_examined: bool
    #: An earlier level that is the same puzzle.
    same_as: int | None = None
    key_moves: list[KeyMove] | None = None
    dead_end: DeadEnd | None = None
    author_length: int | None = None
    failing_solutions: list[str] | None = None

    _shown = "level status length hardness needs idle same_as"


class Overview(Record):
    """The first line of a review's JSON."""

    mechanics: list[Mechanic]
    decoration: Decoration
    order: list[int]
    findings: list[Finding]


@dataclass(frozen=True, kw_only=True, repr=False)
class Review(Results[LevelReview]):
    """A sequence of the levels' reviews, with what was found of the whole game."""

    _overview: Overview

    @property
    def findings(self) -> list[Finding]:
        """The weightiest first."""
        return self._overview.findings

    @property
    def mechanics(self) -> list[Mechanic]:
        return self._overview.mechanics

    @property
    def decoration(self) -> Decoration:
        return self._overview.decoration

    @property
    def order(self) -> list[int]:
        """The levels, in the order that is suggested."""
        return self._overview.order

    @property
    def json(self) -> list[Json]:
        return [self._overview.json, *super().json]

    def _html_of_items(self) -> str:
        return html_table(self.findings) + html_table(self.items)


def _review_of(reply: Reply) -> Review:
    overview, *levels = reply.json["lines"]
    return Review(
        items=[LevelReview._of(line) for line in levels], _overview=Overview._of(overview), **reply.ending
    )


def review(
    self: "Game",
    level: int | Levels | None = None,
    *,
    solutions: Solutions | None = None,
    report: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Review:
    """Finds shortcuts, idle pieces and duplicates, and what each level teaches.

    Args:
        level: The levels to review. By default, all.
        solutions: The author's own, in any form that `replay` takes.
        report: Also write a web page to this file.
        time: For the whole game. By default, 30 seconds.
    """
    options = keywords(locals(), "solutions")
    if solutions is not None:
        options |= solution_options(solutions)
    return call("review", [self._native], options, _review_of)
