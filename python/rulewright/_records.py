"""What all results share: how they are made of JSON, and how they show themselves."""

import dataclasses
import functools
import html
import json
import reprlib
import types
import typing
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, Self, TypeVar, dataclass_transform, overload

from ._errors import Diagnostic, diagnostics_of
from ._types import Json, Verdict
from ._wording import without_flags

Item = TypeVar("Item", bound="Record", covariant=True)

_brief = reprlib.Repr()
_brief.maxstring = 70
_brief.maxother = 120
_brief.maxlist = 8


@dataclass_transform(kw_only_default=True, frozen_default=True, field_specifiers=(field,))
class _Frozen:
    """Makes each subclass a frozen dataclass."""

    def __init_subclass__(cls) -> None:
        dataclass(frozen=True, kw_only=True, repr=False)(cls)


class Record(_Frozen):
    """A result. Its attributes are the keys of the command's JSON, and None where a key is absent."""

    #: The object that the command prints with `--json`.
    json: Json = field(default_factory=dict, compare=False, repr=False)

    #: The names of the attributes that `repr` and tables show. If empty, everything.
    _shown: ClassVar[str] = ""

    @classmethod
    def _of(cls, line: Json, extras: Json | None = None, **ready: Any) -> Self:
        # `class` is a keyword of Python.
        given = {"viability": line.get("class"), **line, **(extras or {})}
        readers = _readers(typing.cast(type, cls))
        values = {
            name: readers[name](value)
            for name, value in given.items()
            if name in readers and value is not None
        }
        return cls(**{**values, **ready}, json=line)

    def _summary(self) -> dict[str, object]:
        names = self._shown.split() or [one.name for one in dataclasses.fields(self) if one.repr]
        return {name: value for name in names if (value := getattr(self, name)) is not None}

    def __repr__(self) -> str:
        shown = ", ".join(f"{name}={_brief.repr(value)}" for name, value in self._summary().items())
        return f"{type(self).__name__}({shown})"


def _reader(hint: Any) -> Callable[[Any], Any]:
    """What turns a JSON value into one of this type."""
    if hint == list[Diagnostic]:
        return diagnostics_of
    if isinstance(hint, types.UnionType):
        return _reader(typing.get_args(hint)[0])
    if typing.get_origin(hint) is list:
        read = _reader(typing.get_args(hint)[0])
        return lambda values: [read(value) for value in values]
    if isinstance(hint, type) and issubclass(hint, Record):
        return hint._of
    return lambda value: value


@functools.cache
def _readers(kind: type[Record]) -> dict[str, Callable[[Any], Any]]:
    readers = {one.name: _reader(one.type) for one in dataclasses.fields(kind)}
    if "obstacle" in readers:
        readers["obstacle"] = without_flags
    return readers


def html_table(records: Sequence[Record]) -> str:
    most_rows = 60
    rows = [record._summary() for record in records[:most_rows]]
    names = list(dict.fromkeys(name for row in rows for name in row))

    def cells(tag: str, values: Iterable[object]) -> str:
        texts = (value[:200] if isinstance(value, str) else _brief.repr(value) for value in values)
        return "<tr>" + "".join(f"<{tag}>{html.escape(text)}</{tag}>" for text in texts) + "</tr>"

    body = "".join(cells("td", (row.get(name, "") for name in names)) for row in rows)
    more = f"<p>and {len(records) - most_rows} more</p>" if len(records) > most_rows else ""
    return f"<table>{cells('th', names)}{body}</table>{more}"


@dataclass(frozen=True, kw_only=True, repr=False)
class Results(Sequence[Item], Generic[Item]):
    """The results of one call, as a sequence, with how the call came out."""

    items: list[Item]
    verdict: Verdict
    #: Why any level was left out.
    faults: list[Diagnostic]
    #: Remarks and advice.
    notes: list[str]

    @property
    def json(self) -> list[Json]:
        """The objects that the command prints with `--json`."""
        return [item.json for item in self]

    def json_lines(self) -> str:
        """The same as text, a line each."""
        return "".join(json.dumps(line, separators=(",", ":")) + "\n" for line in self.json)

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> list[Item]: ...
    def __getitem__(self, index: int | slice) -> Item | list[Item]:
        return self.items[index]

    def __iter__(self) -> Iterator[Item]:
        return iter(self.items)

    def __len__(self) -> int:
        return len(self.items)

    def __repr__(self) -> str:
        most_shown = 10
        lines = [f"<{type(self).__name__}: {len(self)}, {self.verdict}", *map(repr, self[:most_shown])]
        if len(self) > most_shown:
            lines.append("...")
        return "\n  ".join([*lines, *map(str, self.faults), *self.notes]) + ">"

    def _html_of_items(self) -> str:
        return html_table(self.items)

    def _repr_html_(self) -> str:
        remarks = "".join(f"<p>{html.escape(str(remark))}</p>" for remark in [*self.faults, *self.notes])
        return self._html_of_items() + remarks
