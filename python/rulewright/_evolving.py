"""The methods of `Game` that evolve new designs, and their results. See docs/evolution.md."""

import math
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path as FilePath
from threading import Event
from typing import TYPE_CHECKING, Any, Literal, SupportsFloat, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._calls import Reply, call, keywords
from ._errors import InputError
from ._judging import JudgedLevel
from ._level import glyphs_in
from ._pictures import gallery
from ._records import Record, Results
from ._sources import Reading, read
from ._types import Board, Json, Levels, Memory, Path, Seed, Size, Time

if TYPE_CHECKING:
    from ._game import Game

#: The folder of our own games, with the stock of mechanics.
GAMES = FilePath(_core.__file__).parent / "games"


class Candidate(JudgedLevel):
    """A level that evolution has made and solved, as a fitness function sees it."""

    #: As it would be written, a line for each row.
    text: str
    parent: "Game" = field(compare=False)
    moves: str = field()
    length: int = field()
    hardness: float = field()

    _shown = "text moves hardness"

    @property
    def glyphs(self) -> NDArray[np.str_]:
        """The text as an array of rows and columns."""
        return glyphs_in(self.text)

    @cached_property
    def game(self) -> "Game":
        """The game with this as its only level, to verify, review or play."""
        return self.parent.with_levels([self.text])

    @property
    def board(self) -> Board:
        """Planes by object, row and column, in the order of `Game.objects`."""
        return self.game.level(1).board


#: Higher is better, and None turns a level down. A pair also names scores to show with the result.
Fitness: TypeAlias = Callable[
    [Candidate], SupportsFloat | tuple[SupportsFloat | None, Mapping[str, SupportsFloat]] | None
]


class ExplainedRule(Record):
    """A rule or win condition of a design, and how it stands to the original game's."""

    rule: str
    sentence: str
    standing: Literal["kept", "new", "changed", "was", "dropped"]
    #: "invented", or what it was borrowed from.
    origin: str | None = None


class DesignLevel(Record):
    """A level that evolution made or judged by. `level` is its number in the design's game."""

    level: int
    text: str
    #: A solution, which has been replayed.
    moves: str
    shortest: bool
    scores: dict[str, float]

    _shown = "level moves shortest"


class Design(Record):
    """A result of evolution, as a whole game."""

    game: "Game" = field(compare=False)
    title: str
    #: Its niche.
    kind: str
    fitness: float
    scores: dict[str, float]
    #: Empty where only levels evolve.
    rules: list[ExplainedRule]
    levels: list[DesignLevel]
    #: The files of the game and its solutions. They are "" without `out`.
    file: str
    solutions: str

    _shown = "title fitness kind"

    def _first_picture(self, scale: int | None = None) -> bytes:
        return self.game.render(self.levels[0].level, scale=scale).data

    def _repr_png_(self) -> bytes:
        return self._first_picture()


class Generation(Record):
    """What became of one generation's candidates."""

    generation: int
    candidates: int
    solved: int
    unsolvable: int
    undecided: int
    trivial: int
    invalid: int
    #: Those that failed, by the gate that stopped them.
    stopped: dict[str, int]
    #: Such as the best fitness so far.
    measures: dict[str, float]

    _shown = "generation candidates solved measures"


@dataclass(frozen=True, kw_only=True, repr=False)
class Evolution(Results[Design]):
    """A sequence of designs, best first. If it is empty, `notes` says what to change."""

    history: list[Generation]

    def _html_of_items(self) -> str:
        return gallery((f"{one.title} ({one.fitness:.2f})", one._first_picture(4)) for one in self[:20])


def _rating(given: object) -> Json:
    value, scores = given if isinstance(given, tuple) and len(given) == 2 else (given, {})
    if not (value is None or isinstance(value, SupportsFloat)) or not isinstance(scores, Mapping):
        raise TypeError(f"a fitness must return a number, None or (number, scores), not {given!r}")
    return {
        "fitness": float(value) if value is not None and math.isfinite(value) else None,
        "scores": {str(name): float(score) for name, score in scores.items() if math.isfinite(score)},
    }


def _evolve(
    name: str, game: "Game", options: dict[str, Any], lenders: Sequence[_core.Game] = ()
) -> Evolution:
    fitness = options.pop("fitness", None)
    on_generation = options.pop("on_generation")
    if fitness is not None:
        options["fitness"] = True
    options["progress"] = on_generation is not None

    def listen(question: Json) -> Json | None:
        if "generation" not in question:
            return _rating(fitness(Candidate._of(question, parent=game)))
        on_generation(Generation._of(question))
        return None

    def evolution_of(reply: Reply) -> Evolution:
        designs = [
            Design._of(line, extras, game=game._variant(native))
            for (line, extras), native in zip(reply.lines, reply.games, strict=True)
        ]
        history = [Generation._of(line) for line in reply.json["history"]]
        return Evolution(items=designs, history=history, **reply.ending)

    return call(name, [game._native, *lenders], options, evolution_of, listen)


def evolve_levels(
    self: "Game",
    level: int = 1,
    *,
    fitness: Fitness | None = None,
    aim: Literal["harder", "repair", "shrink"] = "harder",
    from_scratch: bool = False,
    keep: str | Iterable[str | tuple[int, int]] | None = None,
    keep_count: str | Iterable[str] | None = None,
    symmetry: Literal["left-right", "top-bottom", "both", "half-turn"] | None = None,
    size: Size | None = None,
    length: int | None = None,
    difficulty: int | None = None,
    needs: Iterable[int] | None = None,
    splice: bool = False,
    weights: Mapping[str, float] | None = None,
    gates: Mapping[str, float] | None = None,
    count: int | None = None,
    generations: int | None = None,
    islands: int | None = None,
    population: int | None = None,
    out: Path | None = None,
    resume: bool = False,
    keep_results: Iterable[int] | None = None,
    drop_results: Iterable[int] | None = None,
    on_generation: Callable[[Generation], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Evolution:
    """Evolves harder levels from one, or repairs or shrinks it, or climbs a fitness of your own.

    Args:
        level: The level to start from.
        fitness: Rates each `Candidate` that can be won, in place of `aim`, `length`, `difficulty`,
            `weights` and `gates`. It returns a number, higher being better; None to turn the level
            down; or a number and a dict of scores to keep with the result. It is called on your own
            thread, one candidate at a time, and an exception in it ends the run.
        from_scratch: Start from empty rooms, taking only the level's size and kinds of piece.
        keep: Cells to leave alone: `(x, y)` from 0, "X,Y-X,Y", or an object's name.
        keep_count: Objects of which to keep as many, or "all".
        size: Of the board, outer wall included.
        length: Aim for a shortest solution of this length.
        difficulty: Aim for this difficulty.
        needs: Mechanics, from 1, that the level must need. By default, those that the start needs.
        splice: Give the whole game, with the new level after the one that it came from.
        weights: How much each score counts, such as `{"clutter": 0.2}`.
        gates: What a result must pass, such as `{"moves": 20}`.
        count: The most designs to give. By default, 10.
        generations: Stop after this generation. Such a run repeats exactly.
        islands: Populations that evolve side by side. By default, 4.
        population: Candidates for each island in a generation.
        out: A folder for the designs, their report and a checkpoint. Without it nothing is written.
        resume: Continue the run in `out`, which must have had the same options.
        keep_results: When resuming, the designs, from 1, to keep and breed on from.
        drop_results: When resuming, the designs to drop with their like.
        on_generation: Called after each generation.
        time: For the whole run. By default 10 seconds, unless `generations` is given.
    """
    options = keywords(locals())
    if keep is not None and not isinstance(keep, str):
        options["keep"] = [cell if isinstance(cell, str) else ",".join(map(str, cell)) for cell in keep]
    if fitness is not None and (aim != "harder" or length or difficulty or weights or gates):
        raise InputError(
            "a `fitness` takes the place of `aim`, `length`, `difficulty`, `weights` and `gates`"
        )
    return _evolve("evolve_levels", self, options)


def evolve_pack(
    self: "Game",
    level: int | Levels | None = None,
    *,
    weights: Mapping[str, float] | None = None,
    gates: Mapping[str, float] | None = None,
    count: int | None = None,
    generations: int | None = None,
    islands: int | None = None,
    population: int | None = None,
    out: Path | None = None,
    resume: bool = False,
    on_generation: Callable[[Generation], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Evolution:
    """Evolves courses of new levels for this game's own rules.

    Args:
        level: The levels to grow new ones from. By default, the quickest to search.
        time: For the whole run. By default a minute, unless `generations` is given.

    The other options are as for `evolve_levels`.
    """
    return _evolve("evolve_pack", self, keywords(locals()))


def _evolve_mechanics(name: str, game: "Game", options: dict[str, Any]) -> Evolution:
    borrow = options.pop("borrow") or []
    lenders = [
        Reading(lenient=True).open(read(one)) if isinstance(one, str | os.PathLike) else one._native
        for one in ([borrow] if isinstance(borrow, str | os.PathLike | type(game)) else borrow)
    ]
    if isinstance(options["stock"], bool | None):
        options["stock"] = GAMES / "mechanics" if options["stock"] else ""
    return _evolve(name, game, options, lenders)


def evolve_rules(
    self: "Game",
    level: int | Levels | None = None,
    *,
    from_scratch: bool = False,
    lock: Iterable[int] | None = None,
    win_conditions: bool = False,
    borrow: "Game | Path | Iterable[Game | Path] | None" = None,
    stock: Path | bool = True,
    paper: bool = False,
    weights: Mapping[str, float] | None = None,
    gates: Mapping[str, float] | None = None,
    count: int | None = None,
    generations: int | None = None,
    islands: int | None = None,
    population: int | None = None,
    out: Path | None = None,
    resume: bool = False,
    keep_results: Iterable[int] | None = None,
    drop_results: Iterable[int] | None = None,
    on_generation: Callable[[Generation], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Evolution:
    """Evolves variations of this game's rules, for its own levels.

    Args:
        level: The levels to judge on. By default, the six quickest to search.
        from_scratch: Leave out the game's own rules, but for the locked ones.
        lock: Rules, from 1, to keep as they are.
        win_conditions: Evolve the win conditions too.
        borrow: PuzzleScript games to lift mechanics out of, in place of the stock.
        stock: A folder of small games to borrow from, True for Rulewright's own, or False for none.
        paper: Run Lim and Harrell's algorithm on one level instead.
        time: For the whole run. By default 30 seconds, unless `generations` is given.

    The other options are as for `evolve_levels`.
    """
    return _evolve_mechanics("evolve_rules", self, keywords(locals()))


def evolve_game(
    self: "Game",
    level: int | Levels | None = None,
    *,
    from_scratch: bool = False,
    lock: Iterable[int] | None = None,
    win_conditions: bool = False,
    borrow: "Game | Path | Iterable[Game | Path] | None" = None,
    stock: Path | bool = True,
    weights: Mapping[str, float] | None = None,
    gates: Mapping[str, float] | None = None,
    count: int | None = None,
    generations: int | None = None,
    islands: int | None = None,
    population: int | None = None,
    out: Path | None = None,
    resume: bool = False,
    keep_results: Iterable[int] | None = None,
    drop_results: Iterable[int] | None = None,
    on_generation: Callable[[Generation], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Evolution:
    """Evolves whole games: a new mechanic, and levels that need it.

    Args:
        level: The levels to grow new ones from. By default, the six quickest to search.

    The other options are as for `evolve_rules`.
    """
    return _evolve_mechanics("evolve_game", self, keywords(locals()))
