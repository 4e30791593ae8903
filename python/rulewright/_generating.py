"""New levels of known kinds. The time is for the whole run, and nothing is written without `out`."""

from dataclasses import dataclass, field
from threading import Event
from typing import Any, Literal, TypeVar

from ._calls import Reply, call, keywords
from ._game import Game
from ._loading import load, loads
from ._records import Record, Results
from ._results import Measurement, Solution
from ._sources import Reading
from ._types import Memory, Path, Seed, Size, Time, Viability

Item = TypeVar("Item", bound=Record, covariant=True)


class SokobanLevel(Measurement):
    """The measures of a generated Sokoban level."""

    #: Where it was written, or "".
    file: str

    _shown = "level moves pushes rating difficulty"


class Maze(Solution):
    """The solution of a generated maze or race."""

    #: How many of its moves differ from the one before.
    turns: int | None = None
    #: Where it was written, or "".
    file: str

    _shown = "level status length turns"


class Dungeon(Record):
    """A generated map, which is proved to be of its class."""

    #: The map as XML.
    text: str
    viability: Viability
    rooms: int
    keys: int
    states: int
    states_reaching_goal: int
    moves: str | None = None
    length: int | None = None
    #: Where it was written, or "".
    file: str

    _shown = "viability rooms keys states length"

    @property
    def game(self) -> Game:
        return loads(self.text, name=self.file or "<generated>")

    def _repr_png_(self) -> bytes:
        return self.game.render().data


@dataclass(frozen=True, kw_only=True, repr=False)
class Generated(Results[Item]):
    """A sequence of the levels' measures. If a limit left too few, `notes` says so."""

    #: The levels as one game. None if there is no level.
    game: Game | None = field(compare=False)
    #: How many candidates it took.
    tried: int

    def _html_of_items(self) -> str:
        return (self.game._repr_html_() if self.game else "") + super()._html_of_items()


def _generate(name: str, options: dict[str, Any], kind: type[Item]) -> Generated[Item]:
    def generated_of(reply: Reply) -> Generated[Item]:
        items = [kind._of(line) for line in reply.json["lines"]]
        game = Game(reply.games[0], Reading()) if reply.games else None
        # To save memory, levels that go to VGDL files are not kept.
        if game is None and items:
            game = load(reply.json["file"])
        return Generated(items=items, game=game, tried=reply.json["tried"], **reply.ending)

    return call(name, [], options, generated_of)


def generate_sokoban(
    count: int | None = None,
    *,
    size: Size | None = None,
    boxes: int | None = None,
    candidates: int | None = None,
    by: Literal["rating", "difficulty", "pushes", "directional-pushes", "reverse-pushes", "box-changes"]
    | None = None,
    out: Path | None = None,
    report: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Generated[SokobanLevel]:
    """Makes solvable Sokoban levels, best first.

    Args:
        count: By default, 10.
        size: Inside the outer wall. By default, 9x9.
        boxes: By default, 6.
        candidates: Solvable levels to choose among. By default, 250.
        by: What makes a level best. By default its rating or, if there is a time, its difficulty.
        out: Also write a collection or, if the name ends in ".txt", a PuzzleScript game.
        report: Also write a web page to this file.
        time: Spend this long in all, evolving the best levels. By default they do not evolve.
    """
    return _generate("generate_sokoban", keywords(locals()), SokobanLevel)


def generate_maze(
    count: int | None = None,
    *,
    size: Size | None = None,
    puzzlescript: bool = False,
    out: Path | None = None,
    report: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Generated[Maze]:
    """Grows mazes with cellular automata, as a VGDL game.

    Args:
        count: By default, 10.
        size: Inside the outer wall. By default, 16x16.
        puzzlescript: Write one PuzzleScript game to `out`, instead of VGDL files.
        out: A folder for the game and its levels, or the game's own "NAME.txt".
        report: Also write a web page to this file.
        time: For the whole run.
    """
    return _generate("generate_maze", keywords(locals()), Maze)


def generate_race(
    count: int | None = None,
    *,
    size: Size | None = None,
    keep_unsolvable: bool = False,
    out: Path | None = None,
    report: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Generated[Maze]:
    """Grows mazes with a rival to beat to the exit. It takes what `generate_maze` does.

    Args:
        keep_unsolvable: Also keep the levels that the rival wins.
    """
    return _generate("generate_race", keywords(locals()), Maze)


def generate_dungeon(
    count: int | None = None,
    *,
    viability: Viability = "viable",
    rooms: int | None = None,
    keys: int | None = None,
    one_way: int | None = None,
    size: Size | None = None,
    out: Path | None = None,
    report: Path | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Results[Dungeon]:
    """Grows maps of rooms with keys, locks and one-way doors.

    Args:
        count: By default 10, or 1 if `out` is a file.
        viability: The class that each map is proved to have.
        rooms: By default, 14.
        keys: Each has its lock. By default, 3.
        one_way: One-way doors. By default, 2.
        size: The grid that the rooms lie on. By default, one with room to spare.
        out: A folder for the maps, or an ".xml" file for one.
        report: Also write a web page to this file.
        time: For the whole run.
    """
    return call(
        "generate_dungeon",
        [],
        keywords(locals()),
        lambda reply: Results(items=[Dungeon._of(*line) for line in reply.lines], **reply.ending),
    )
