"""The methods of `Game` that give a result for each level."""

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from numbers import Integral
from threading import Event
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict, TypeVar, Unpack, overload

from ._calls import Reply, call, keywords
from ._errors import InputError, LimitReached
from ._records import Record, Results
from ._results import LevelDiff, Measurement, Replay, Solution, Verification
from ._sources import Source, read, source_options
from ._types import Algorithm, Engine, Json, Levels, Memory, Path, Seed, Time

if TYPE_CHECKING:
    from ._game import Game

Item = TypeVar("Item", bound=Record)
Picked = TypeVar("Picked")

#: What `solve` returned, the moves of each level, or the JSON lines of `solve` as a file or a text.
Solutions: TypeAlias = Solution | Iterable[Solution] | Mapping[int, str] | Path


# These types let the overloads below, which tell one level from several, do without long lists.


class _Limits(TypedDict, total=False):
    time: Time | None
    max_states: int | None
    memory: Memory | None
    threads: int | None
    seed: Seed
    cancel: Event | None


class _Search(_Limits, total=False):
    without: str | Iterable[str] | None
    max_moves: int | None
    max_game_time: int | None
    reduce: bool | None
    engine: Engine
    report: Path | None


class _Solve(_Search, total=False):
    algorithm: Algorithm
    weight: float | None
    fewest_pushes: bool
    most: str | None
    on_level: Callable[[Solution], object] | None


class _Verify(_Search, total=False):
    ltl: str | None
    exists: str | None
    on_level: Callable[[Verification], object] | None


class _Measure(_Limits, total=False):
    on_level: Callable[[Measurement], object] | None


def _each_level(
    name: str, games: Sequence["Game"], options: dict[str, Any], kind: type[Item]
) -> Results[Item]:
    return _call(name, games, options, kind, lambda results: results)


def _one_or_each(name: str, game: "Game", options: dict[str, Any], kind: type[Item]) -> Item | Results[Item]:
    def pick(results: Results[Item]) -> Item | Results[Item]:
        if not isinstance(options["level"], Integral):
            return results
        if not results:
            raise LimitReached("interrupt", "interrupted")
        return results[0]

    return _call(name, [game], options, kind, pick)


def _call(
    name: str,
    games: Sequence["Game"],
    options: dict[str, Any],
    kind: type[Item],
    pick: Callable[[Results[Item]], Picked],
) -> Picked:
    on_level = options.pop("on_level")

    def listen(line: Json) -> None:
        on_level(kind._of(line))

    def results_of(reply: Reply) -> Picked:
        results = Results(items=[kind._of(line) for line in reply.json["lines"]], **reply.ending)
        if not results and results.faults:
            raise InputError(results.faults)
        return pick(results)

    options["listen"] = on_level is not None
    return call(name, [game._native for game in games], options, results_of, listen)


@overload
def solve(self: "Game", level: int, **options: Unpack[_Solve]) -> Solution: ...
@overload
def solve(self: "Game", level: Levels | None = None, **options: Unpack[_Solve]) -> Results[Solution]: ...
def solve(
    self: "Game",
    level: int | Levels | None = None,
    *,
    algorithm: Algorithm = "auto",
    weight: float | None = None,
    fewest_pushes: bool = False,
    most: str | None = None,
    without: str | Iterable[str] | None = None,
    max_moves: int | None = None,
    max_game_time: int | None = None,
    reduce: bool | None = None,
    engine: Engine = "fastest",
    report: Path | None = None,
    on_level: Callable[[Solution], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Solution | Results[Solution]:
    """Solves levels, or proves them unsolvable. A limit gives the status "unknown".

    Args:
        level: One number gives one `Solution`. Several, or by default all, give `Results`.
        algorithm: "bfs" finds shortest solutions, and "push" is for plain Sokoban rules.
        weight: How much "astar" trusts its estimate. By default, 1.
        fewest_pushes: Prove that no solution has fewer pushes. Only for plain pushing.
        most: Find the win with the most "score", or with the most of this object removed.
        without: Moves that the player never makes: letters, or words such as "long jump".
        max_moves: The player has this many moves.
        max_game_time: The player has this much game time.
        reduce: False keeps in states even what cannot affect the outcome.
        report: Also write a web page to this file.
        on_level: Called with each solution as it comes, in order.
        time: For each level. By default there is no limit.
    """
    return _one_or_each("solve", self, keywords(locals()), Solution)


@overload
def verify(self: "Game", level: int, **options: Unpack[_Verify]) -> Verification: ...
@overload
def verify(
    self: "Game", level: Levels | None = None, **options: Unpack[_Verify]
) -> Results[Verification]: ...
def verify(
    self: "Game",
    level: int | Levels | None = None,
    *,
    ltl: str | None = None,
    exists: str | None = None,
    without: str | Iterable[str] | None = None,
    max_moves: int | None = None,
    max_game_time: int | None = None,
    reduce: bool | None = None,
    engine: Engine = "fastest",
    report: Path | None = None,
    on_level: Callable[[Verification], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Verification | Results[Verification]:
    """Finds each level's dead ends, or checks a temporal formula about its plays.

    Args:
        level: One number gives one `Verification`. Several, or by default all, give `Results`.
        ltl: A formula that must be true of every play, such as "G !win".
        exists: A formula that must be true of some play.
        reduce: Whether to leave out of states what cannot affect the outcome. By default that is
            done only where decoration swamps a large search.

    The other options are as for `solve`.
    """
    return _one_or_each("verify", self, keywords(locals()), Verification)


@overload
def measure(self: "Game", level: int, **options: Unpack[_Measure]) -> Measurement: ...
@overload
def measure(
    self: "Game", level: Levels | None = None, **options: Unpack[_Measure]
) -> Results[Measurement]: ...
def measure(
    self: "Game",
    level: int | Levels | None = None,
    *,
    on_level: Callable[[Measurement], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Measurement | Results[Measurement]:
    """Tells how hard each level is and, where the rules are plain pushing, counts its pushes.

    Args:
        level: One number gives one `Measurement`. Several, or by default all, give `Results`.
        time: For each level. By default, 10 seconds.
    """
    return _one_or_each("measure", self, keywords(locals()), Measurement)


def solution_options(solutions: Solutions) -> dict[str, list[str]]:
    if isinstance(solutions, str) and solutions.startswith("{"):
        solutions += "\n"
    if isinstance(solutions, str | os.PathLike):
        return source_options("solutions", [read(solutions, "<solutions>")])
    if isinstance(solutions, Mapping):
        lines = [{"level": level, "moves": moves} for level, moves in solutions.items()]
    else:
        lines = [one.json for one in ([solutions] if isinstance(solutions, Solution) else solutions)]
    text = "".join(json.dumps(line, default=int) + "\n" for line in lines)
    return source_options("solutions", [Source("<solutions>", text)])


def replay(
    self: "Game",
    solutions: Solutions,
    level: int | Levels | None = None,
    *,
    on_level: Callable[[Replay], object] | None = None,
    time: Time | None = None,
    memory: Memory | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Results[Replay]:
    """Checks solutions on the plain engine, without searching.

    Args:
        solutions: What `solve` returned, a mapping such as `{1: "RRD"}`, or the JSON lines of
            `solve` as a file or a text.
        level: Pass over the solutions of other levels.
        time: For each solution.
        seed: For the solutions that name no seed of their own.
    """
    options = keywords(locals(), "solutions") | solution_options(solutions)
    return _each_level("replay", [self], options, Replay)


def diff(
    self: "Game",
    new: "Game",
    level: int | Levels | None = None,
    *,
    on_level: Callable[[LevelDiff], object] | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Results[LevelDiff]:
    """Tells which levels a new version of this game broke or changed.

    Args:
        level: Of the new version. By default, all.
        time: For both versions of a level together. By default, 10 seconds.
    """
    return _each_level("diff", [self, new], keywords(locals(), "new"), LevelDiff)
