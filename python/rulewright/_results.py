"""The results of checking, playing, solving, verifying and measuring. docs/formats.md has their JSON."""

from dataclasses import field
from typing import TYPE_CHECKING, Literal

from ._errors import Diagnostic
from ._records import Record
from ._types import Board, Status, Viability

if TYPE_CHECKING:
    from ._game import Game


class Rule(Record):
    """A rule as its author wrote it. `rule` is its number, from 1."""

    rule: int
    line: int
    text: str


class Mechanic(Record):
    """Rules that work only together."""

    #: From 1.
    id: int
    name: str
    lines: list[int]
    #: Only in a review: the levels that are proved to need it, and the first of them.
    needed_in: list[int] | None = None
    first_needed: int | None = None


class Decoration(Record):
    """The rules, by their lines, and the objects that cannot change who wins."""

    lines: list[int]
    objects: list[str]


class Anatomy(Record):
    """What a game is made of."""

    mechanics: list[Mechanic]
    decoration: Decoration
    #: For each role, such as "wall", its kinds. A kind is a list of objects that play alike.
    roles: dict[str, list[list[str]]]
    #: What all of the author's levels keep to, in words.
    habits: list[str]


class Check(Record):
    """A game's errors and warnings."""

    #: How many it has: 0 if the game was refused.
    levels: int
    diagnostics: list[Diagnostic]
    anatomy: Anatomy | None = None

    _shown = "ok levels diagnostics"

    @property
    def ok(self) -> bool:
        """Whether it is free of errors. It may still have warnings."""
        return all(one.severity != "error" for one in self.diagnostics)


class CellChange(Record):
    """A cell's contents before and after a rule, in the game's own words."""

    cell: int
    before: str
    after: str


class Event(Record):
    """One thing that happened within a move."""

    kind: Literal["rule", "moved", "command", "message", "turn-end"]
    #: The rule's line in the game's text.
    line: int | None = None
    text: str | None = None
    changes: list[CellChange] | None = None


class Position(Record):
    """A level after some moves. It draws itself in a notebook, and `str()` gives it as text."""

    game: "Game" = field(compare=False)
    #: Planes by object, row and column, in the order of `Game.objects`.
    board: Board = field(compare=False)
    outcome: Literal["running", "won", "lost"]
    moves_played: int
    width: int
    height: int
    #: The cells of each object on the board. A cell is `y * width + x`.
    objects: dict[str, list[int]]
    score: int | None = None
    #: Since the position before: the messages or, with `explain`, all that happened.
    events: list[Event] = field(default_factory=list)

    _shown = "outcome moves_played score"

    def __str__(self) -> str:
        return self.game.board_text(self.board)

    def _repr_png_(self) -> bytes:
        return self.game.draw(self.board).data


class Run(Position):
    """The position in which play stopped."""

    #: With `trace` or `explain`: the start, and the position after each move.
    trace: list[Position]
    #: A warning for each move that led nowhere.
    faults: list[Diagnostic]


class Answer(Record):
    """What a search found. "unsolvable", `shortest` and `fewest_pushes` are proofs."""

    status: Status
    #: The next three are None unless it is solved.
    moves: str | None = None
    length: int | None = None
    shortest: bool | None = None
    #: For plain pushing: the moves with pushes in upper case.
    lurd: str | None = None
    pushes: int | None = None
    fewest_pushes: bool | None = None
    #: Why it is unknown, such as "time" or "states".
    limit: str | None = None
    #: Proved: no solution has this many moves or fewer.
    none_within: int | None = None
    #: If chance matters, the seed that the answer holds for.
    seed: str | None = None

    _shown = "status moves shortest limit"

    @property
    def solved(self) -> bool:
        return self.status == "solved"


class Solution(Answer):
    """A level's answer. Its moves have been replayed."""

    level: int
    #: States whose moves were all tried, and states stored.
    expanded: int
    states: int
    seconds: float | None = None
    #: With `most`: how much the solution gains, and whether no win gains more.
    value: int | None = None
    best: bool | None = None
    #: Where a platformer level stops the player.
    obstacle: str | None = None

    _shown = "level status moves shortest value limit obstacle"


class Replay(Record):
    """Whether a stored solution wins."""

    level: int
    won: bool
    #: Names a move that the game does not offer its player.
    refusal: str | None = None


class Verification(Record):
    """A level's dead ends or, for a formula, whether it holds. See docs/verification.md."""

    level: int
    states: int
    seconds: float
    limit: str | None = None
    seed: str | None = None
    ignored_move_limit: int | None = None

    #: The JSON's `class`. None for a formula.
    viability: Viability | None = None
    #: Whether every state was seen.
    complete: bool | None = None
    states_reaching_goal: int | None = None
    solution: str | None = None
    #: Moves after which the level cannot be won.
    stuck: str | None = None
    reduced: bool | None = None
    obstacle: str | None = None
    dead_share: float | None = None
    lost_states: int | None = None
    unreached_cells: list[int] | None = None
    unreached_rooms: list[str] | None = None
    unfired_rules: list[Rule] | None = None
    optional_rules: list[Rule] | None = None
    shortest_solutions: int | None = None
    different_solution: str | None = None

    #: For a formula. None if a limit came first.
    holds: bool | None = None
    #: The counterexample or the witness, and the loop in which an endless one goes on.
    moves: str | None = None
    loop: str | None = None
    shortest: bool | None = None

    _shown = "level viability holds states stuck moves loop limit"


class Hardness(Record):
    """How hard a level is for a person. See docs/hardness.md."""

    #: One more means twice the choosing. None unless the level is solved.
    hardness: float | None = None
    estimated: bool | None = None
    decisions: int | None = None
    traps: int | None = None
    rules_used: int | None = None


class Measurement(Hardness):
    """A level's measures. Those from `boxes` on are only for plain pushing: see docs/sokoban.md."""

    level: int
    status: Status
    length: int | None = None
    limit: str | None = None
    seed: str | None = None
    boxes: int | None = None
    #: How many moves the solution in `lurd` has.
    moves: int | None = None
    pushes: int | None = None
    fewest_pushes: bool | None = None
    lurd: str | None = None
    directional_pushes: int | None = None
    reverse_pushes: int | None = None
    box_changes: int | None = None
    corner_goals: int | None = None
    density: float | None = None
    row_entropy: float | None = None
    rating: float | None = None
    difficulty: float | None = None

    _shown = "level status length hardness pushes limit"


class LevelDiff(Record):
    """What a new version of a game did to a level."""

    level: int
    change: Literal["broken", "fixed", "shorter", "longer", "same", "added", "removed", "unknown"]
    proved: bool
    edited: bool
    old_level: int | None = None
    old: Answer | None = None
    new: Answer | None = None
    old_solution_wins: bool | None = None

    _shown = "level change proved"


class EngineSpeed(Record):
    """States expanded a second on one thread: for each game, and their geometric mean."""

    engine: str
    nodes: int
    games: dict[str, float]
    states_per_second: float
