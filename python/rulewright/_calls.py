"""Makes a native call, and waits for it. python/job.hpp tells how the two sides take turns."""

import json
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import timedelta
from threading import Event
from typing import Any, TypeVar

from . import _core
from ._errors import Error, Interrupted, diagnostics_of
from ._types import Json
from ._wording import without_flags

Result = TypeVar("Result")

#: The seconds between looks at Ctrl-C and `cancel`.
_PATIENCE = 0.05


@dataclass
class Reply:
    """See python/reply.hpp."""

    json: Json
    games: list[_core.Game]
    blobs: list[bytes]

    @property
    def lines(self) -> list[tuple[Json, Json]]:
        """Each line of the command's JSON, with the extras that go with it."""
        lines = self.json["lines"]
        return list(zip(lines, self.json.get("extras") or [{}] * len(lines), strict=True))

    @property
    def ending(self) -> Json:
        """How the call came out, as keywords for `Results`."""
        return {
            "verdict": self.json["verdict"],
            "faults": diagnostics_of(self.json["faults"]),
            "notes": [without_flags(note) for note in self.json["notes"]],
        }


def _word(value: object) -> bytes:
    if isinstance(value, bytes):
        return value
    if isinstance(value, os.PathLike):
        return os.fsencode(value)
    if isinstance(value, timedelta):
        value = value.total_seconds()
    try:
        # This gives back the bytes of a file name that is not UTF-8.
        return str(value).encode(errors="surrogateescape")
    except UnicodeEncodeError:
        return str(value).encode(errors="replace")


def _words(name: str, value: object) -> list[bytes]:
    if isinstance(value, Mapping):
        return [_word(key) + b"=" + _word(setting) for key, setting in value.items()]
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        return [_word(value)]
    words = [_word(item) for item in value]
    return [b"x".join(words)] if name == "size" else words


def as_words(options: Mapping[str, object]) -> dict[str, list[bytes]]:
    """Options as python/arguments.hpp takes them. None leaves an option at the library's default."""
    return {name: _words(name, value) for name, value in options.items() if value is not None}


def keywords(arguments: Mapping[str, Any], *handled: str) -> dict[str, Any]:
    """A function's `locals()` as options for `call`, but for those that it handles itself."""
    return {name: value for name, value in arguments.items() if name not in ("self", *handled)}


def call(
    name: str,
    games: Sequence[_core.Game],
    options: Mapping[str, Any],
    make_result: Callable[[Reply], Result],
    listener: Callable[[Json], object] | None = None,
) -> Result:
    """The listener gets the call's questions, on this thread. What it returns goes back as JSON."""
    options = dict(options)
    cancel: Event | None = options.pop("cancel", None)
    job = _core.Job(name, games, as_words(options))

    def result() -> Result:
        text, made_games, blobs = job.reply()
        return make_result(Reply(json.loads(text), made_games, blobs))

    try:
        while not job.is_done():
            if cancel is not None and cancel.is_set():
                job.interrupt()
            question = job.wait(_PATIENCE)
            if question is not None and listener is not None:
                job.answer(json.dumps(listener(json.loads(question)), allow_nan=False))
    except KeyboardInterrupt as interrupt:
        job.abandon()
        try:
            finished = result()
        except Error:
            finished = None
        raise Interrupted(finished).with_traceback(interrupt.__traceback__) from None
    finally:
        job.abandon()
    return result()


def fetch(name: str, games: Sequence[_core.Game] = (), /, **options: Any) -> Reply:
    """For the short calls, whose replies need no types."""
    return call(name, games, options, lambda reply: reply)
