"""Exceptions, and the diagnostics that they hold."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from ._types import Json
from ._wording import without_flags


@dataclass(frozen=True, kw_only=True)
class Diagnostic:
    """An error or a warning. `str()` gives it as a compiler would, with the line that it is about."""

    severity: Literal["error", "warning"]
    message: str
    file: str = ""
    #: Both count from 1, and are None for a problem with the file as a whole.
    line: int | None = None
    column: int | None = None
    source_line: str = ""

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        text = f"{place}: {self.severity}: {self.message}" if place else self.message
        quoted = "".join(letter if letter.isprintable() else " " for letter in self.source_line).strip()
        return f"{text}\n    {quoted[:200]}" if quoted else text


class Error(Exception):
    """The base of Rulewright's exceptions."""


class InputError(Error, ValueError):
    """A game, a level or an option that cannot be used. `diagnostics` holds every cause."""

    def __init__(self, diagnostics: Iterable[Diagnostic] | str) -> None:
        if isinstance(diagnostics, str):
            diagnostics = [Diagnostic(severity="error", message=diagnostics)]
        self.diagnostics = list(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


class LimitReached(Error):
    """A limit stopped a call that has no partial answer. `limit` names it, such as "time"."""

    def __init__(self, limit: str, message: str) -> None:
        super().__init__(limit, message)
        self.limit = limit

    def __str__(self) -> str:
        return str(self.args[1])


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a call. `result` is what the call had finished, or None."""

    def __init__(self, result: Any = None) -> None:
        super().__init__()
        self.result = result


class GameWarning(UserWarning):
    """A game loaded, but with diagnostics. A rule that was ignored can make a level unsolvable."""


def diagnostics_of(listed: Iterable[Json]) -> list[Diagnostic]:
    def reworded(one: Json) -> Json:
        # The text of a formula goes by the name of its flag.
        file = {"--ltl": "<ltl>", "--exists": "<exists>"}.get(one["file"], one["file"])
        return {**one, "file": file, "message": without_flags(one["message"])}

    return [Diagnostic(**reworded(one)) for one in listed]


# The native module makes its exceptions with these two.


def input_error_of(diagnostics: str) -> InputError:
    return InputError(diagnostics_of(json.loads(diagnostics)))


def limit_reached_of(limit: str, message: str) -> LimitReached:
    return LimitReached(limit, without_flags(message))
