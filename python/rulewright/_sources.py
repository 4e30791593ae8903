"""Texts from files or strings, and what a game was loaded from."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from . import _core
from ._calls import fetch
from ._types import Format, LevelText, Path, Settings


class Source(NamedTuple):
    """A text that has been decoded, with the name that messages call it by."""

    name: str
    text: str


def decode(text: str | bytes, name: str) -> Source:
    if not isinstance(text, str | bytes):
        raise TypeError(f"expected a text, not {type(text).__name__}")
    return Source(name, fetch("read", text=text, name=name).blobs[0].decode())


def read(source: Path, name_of_text: str = "<text>") -> Source:
    """A string of several lines is the text itself, and anything else is a path."""
    if isinstance(source, str) and "\n" in source:
        return decode(source, name_of_text)
    path = os.fsdecode(source)
    return Source(path, fetch("read", path=path).blobs[0].decode())


def read_levels(levels: Path | Iterable[Path] | None) -> list[Source]:
    files = [levels] if isinstance(levels, str | os.PathLike) else list(levels or [])
    return [read(file, f"<levels {number}>") for number, file in enumerate(files, 1)]


def source_options(option: str, sources: Sequence[Source]) -> dict[str, list[str]]:
    """As `Arguments::sources` takes them."""
    return {option: [one.text for one in sources], f"{option}_name": [one.name for one in sources]}


def level_texts(levels: Iterable[LevelText]) -> list[str]:
    if isinstance(levels, str):
        raise TypeError("expected a list of levels, not one text")
    return [level if isinstance(level, str) else "\n".join("".join(row) for row in level) for level in levels]


@dataclass(frozen=True)
class Reading:
    """How to read a game's text."""

    format: Format | None = None
    levels: Sequence[Source] = ()
    lenient: bool = False
    settings: Settings | None = None

    @property
    def options(self) -> dict[str, Any]:
        chosen = {"format": self.format, "lenient": self.lenient, "settings": self.settings}
        return chosen | source_options("levels", self.levels)

    def open(self, source: Source) -> _core.Game:
        """The game may have been refused, and then only `check` takes it."""
        return fetch("open", **source_options("source", [source]), **self.options).games[0]
