"""A loaded game. Its longer methods are written in the modules that it imports."""

import html
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, Self

from . import _core, _evolving, _exporting, _judging, _playing, _review, _solving
from ._calls import Reply, call, fetch
from ._errors import Diagnostic, Error, InputError, diagnostics_of
from ._level import Level
from ._pictures import gallery
from ._results import Check, Rule
from ._sources import Reading, Source, level_texts
from ._types import Json, LevelText


def check_native(game: _core.Game, anatomy: bool) -> Check:
    def check_of(reply: Reply) -> Check:
        return Check._of(*reply.lines[0])

    return call("check", [game], {"anatomy": anatomy}, check_of)


class Game:
    """A game of any format, from `load` or `loads`. Its levels count from 1.

    It never changes, so threads may share it, and it can be pickled. Its calls release the GIL and
    stop on Ctrl-C. Those that search take these keywords:

        time: Seconds, a `timedelta`, or a text such as "250ms" or "5m".
        max_states: Give a search up after this many states.
        memory: Bytes, or a text such as "4G". By default, half of what there is.
        threads: The most to use. By default, all cores.
        seed: A number or a text that fixes all chance.
        cancel: A `threading.Event`. Once it is set, the call returns what it has finished.
    """

    def __init__(self, native: _core.Game, reading: Reading, source: Source | None = None) -> None:
        self._native = native
        self._reading = reading
        # None for a game that was made rather than read.
        self._source = source

    def _variant(self, native: _core.Game) -> "Game":
        """A game that was made from this one. Its files tell their own format, and hold its levels."""
        return Game(native, replace(self._reading, format=None, levels=()))

    @cached_property
    def _facts(self) -> Json:
        return fetch("describe", [self._native]).json

    @property
    def name(self) -> str:
        """The path that it came from, or a name in angle brackets."""
        return str(self._facts["name"])

    @property
    def title(self) -> str:
        return str(self._facts["title"])

    @property
    def author(self) -> str:
        return str(self._facts["author"])

    @property
    def level_count(self) -> int:
        return int(self._facts["level_count"])

    @property
    def objects(self) -> list[str]:
        """The names of a board's planes, in lower case."""
        return list(self._facts["objects"])

    @property
    def legend(self) -> dict[str, list[str]]:
        """The objects that each glyph of a level stands for."""
        return {glyph: list(names) for glyph, names in self._facts["legend"].items()}

    @property
    def rules(self) -> list[Rule]:
        return [Rule._of(rule) for rule in self._facts["rules"]]

    @property
    def diagnostics(self) -> list[Diagnostic]:
        """Its warnings, and the errors that it loaded in spite of, such as a faulty level."""
        return diagnostics_of(self._facts["diagnostics"])

    @property
    def source(self) -> str:
        """The game's text. A VGDL game's levels are not in it: see `files`."""
        if self._source is not None and not self._reading.levels:
            return self._source.text
        return next(iter(self.files().values()))

    def level(self, number: int) -> Level:
        """The level of this number, from 1."""
        if number not in range(1, self.level_count + 1):
            raise InputError(f"there is no level {number!r}; they go from 1 to {self.level_count}")
        return Level(self, int(number))

    def __iter__(self) -> Iterator[Level]:
        return (Level(self, number) for number in range(1, self.level_count + 1))

    def with_levels(self, levels: Iterable[LevelText]) -> "Game":
        """The same rules with these levels alone.

        Each is a text with a line for each row, a list of rows, or an array of glyphs.
        """
        return self._variant(fetch("with_levels", [self._native], texts=level_texts(levels)).games[0])

    def files(self, stem: str = "game") -> dict[str, str]:
        """The whole game as the names and texts of files. The first is the one to load."""
        return dict(fetch("files", [self._native], stem=stem).json["files"])

    def check(self, *, anatomy: bool = False) -> Check:
        """Gives its diagnostics and, with `anatomy`, its mechanics, decoration, roles and habits."""
        return check_native(self._native, anatomy)

    run = _playing.run
    render = _playing.render
    draw = _playing.draw
    pixels = _playing.pixels
    board_text = _playing.board_text
    solve = _solving.solve
    replay = _solving.replay
    verify = _solving.verify
    measure = _solving.measure
    diff = _solving.diff
    review = _review.review
    judge_levels = _judging.judge_levels
    evolve_levels = _evolving.evolve_levels
    evolve_pack = _evolving.evolve_pack
    evolve_rules = _evolving.evolve_rules
    evolve_game = _evolving.evolve_game
    export_promela = _exporting.export_promela
    export_pnml = _exporting.export_pnml
    export_dot = _exporting.export_dot
    export_dungeon = _exporting.export_dungeon

    def __reduce__(self) -> tuple[Any, ...]:
        # It is pickled as its texts, so the files that it came from need not be there later.
        texts = []
        with suppress(InputError):  # A dungeon has no files but its source.
            texts = [Source(*file) for file in self.files().items()]
        if self._source is not None and len(texts) < 2:
            return _reopen, (self._source, self._reading)
        return _reopen, (Source(self.name, texts[0].text), replace(self._reading, levels=texts[1:]))

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __repr__(self) -> str:
        return f"<Game {self.title or self.name!r}: {self.level_count} level{'s' * (self.level_count != 1)}>"

    def _repr_html_(self) -> str:
        most_shown = 12
        pictures = []
        for number in range(1, min(self.level_count, most_shown) + 1):
            with suppress(Error):  # A faulty level has no picture.
                pictures.append((f"level {number}", self.render(number, scale=4).data))
        return f"<p>{html.escape(repr(self)[1:-1])}</p>{gallery(pictures)}"


def _reopen(source: Source, reading: Reading) -> Game:
    return Game(reading.open(source), reading, source)
