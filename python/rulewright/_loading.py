"""Games from files and strings: one at a time, or a batch to judge."""

import warnings
from collections.abc import Iterable
from threading import Event

from . import _core
from ._calls import call, keywords
from ._errors import GameWarning
from ._game import Game, check_native
from ._judging import Judgement, judgements_of
from ._records import Results
from ._results import Check
from ._sources import Reading, Source, decode, read, read_levels
from ._types import Format, Memory, Path, Seed, Settings, Time


def _reading(
    format: Format | None, levels: Path | Iterable[Path] | None, lenient: bool, settings: Settings | None
) -> Reading:
    return Reading(format, read_levels(levels), lenient, dict(settings or {}))


def _open(source: Source, reading: Reading) -> Game:
    game = Game(reading.open(source), reading, source)
    # Asking for these raises `InputError` if the game was refused.
    if diagnostics := game.diagnostics:
        more = f"\nand {len(diagnostics) - 1} more in `diagnostics`" if len(diagnostics) > 1 else ""
        warnings.warn(f"{diagnostics[0]}{more}", GameWarning, stacklevel=3)
    return game


def load(
    source: Path,
    *,
    format: Format | None = None,
    levels: Path | Iterable[Path] | None = None,
    lenient: bool = False,
    settings: Settings | None = None,
) -> Game:
    """Loads a game in any format: PuzzleScript, VGDL, Sokoban, a dungeon or a platformer level.

    Args:
        source: A path or, if it is a string of several lines, the game's text.
        format: By default it is told from the content.
        levels: Files or texts whose levels replace the game's own.
        lenient: Carry on after the errors that official PuzzleScript carries on after.
        settings: Those of a dungeon or a platformer level, or corrections to a game's anatomy.

    Raises:
        InputError: The game cannot be read or used. The exception holds its diagnostics.
    """
    return _open(read(source), _reading(format, levels, lenient, settings))


def loads(
    text: str | bytes,
    *,
    name: str = "<text>",
    format: Format | None = None,
    levels: Path | Iterable[Path] | None = None,
    lenient: bool = False,
    settings: Settings | None = None,
) -> Game:
    """As `load`, but the game is always a text, never a path. Messages call it by `name`."""
    return _open(decode(text, name), _reading(format, levels, lenient, settings))


def check(
    source: Path,
    *,
    anatomy: bool = False,
    format: Format | None = None,
    levels: Path | Iterable[Path] | None = None,
    lenient: bool = False,
    settings: Settings | None = None,
) -> Check:
    """Gives a game's errors and warnings, where `load` would raise. It takes what `load` does.

    Args:
        anatomy: Also work out its mechanics, decoration, roles and habits.

    Raises:
        InputError: The file cannot be read, or an option is wrong.
    """
    return check_native(_reading(format, levels, lenient, settings).open(read(source)), anatomy)


def judge_games(
    games: Iterable[str | Game],
    *,
    hardness: bool = True,
    format: Format | None = None,
    levels: Path | Iterable[Path] | None = None,
    lenient: bool = False,
    settings: Settings | None = None,
    time: Time | None = None,
    max_states: int | None = None,
    memory: Memory | None = None,
    threads: int | None = None,
    seed: Seed = 0,
    cancel: Event | None = None,
) -> Results[Judgement]:
    """Compiles, solves and measures a batch of candidate games, side by side.

    It gives a `Judgement` for each, in order. A faulty candidate is "invalid", and raises nothing.

    Args:
        games: Each is a `Game` or a game's text, never a path.

    `format`, `levels`, `lenient` and `settings` are as for `load`, and apply to the texts. The other
    options are as for `Game.judge_levels`.
    """
    options = keywords(locals(), "games", "format", "levels", "lenient", "settings")
    candidates = list(games)
    if isinstance(games, str) or not all(isinstance(one, str | Game) for one in candidates):
        raise TypeError("expected a list in which each candidate is a Game or a text")
    reading = _reading(format, levels, lenient, settings)
    options |= reading.options
    options["texts"] = [one for one in candidates if isinstance(one, str)]
    options["is_open"] = [isinstance(one, Game) for one in candidates]

    def game_at(place: int, native: _core.Game) -> Game:
        given = candidates[place]
        if isinstance(given, Game):
            return given
        return Game(native, reading, decode(given, f"<candidate {place + 1}>"))

    opened = [one._native for one in candidates if isinstance(one, Game)]
    return call("judge_games", opened, options, lambda reply: judgements_of(reply, game_at))
