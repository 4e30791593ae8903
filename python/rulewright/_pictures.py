"""Pictures, and how they get into a notebook."""

import base64
import html
from collections.abc import Iterable
from dataclasses import field
from typing import Literal

from ._records import Record


def image_tag(data: bytes, kind: str = "png") -> str:
    return f'<img src="data:image/{kind};base64,{base64.b64encode(data).decode()}">'


def gallery(pictures: Iterable[tuple[str, bytes]]) -> str:
    """PNG pictures side by side, each over its caption."""
    return "".join(
        f'<figure style="display:inline-block;margin:6px">{image_tag(png)}'
        f"<figcaption>{html.escape(caption)}</figcaption></figure>"
        for caption, png in pictures
    )


class Picture(Record):
    """A PNG or an animated GIF. It shows itself in a notebook."""

    #: The bytes of the file.
    data: bytes = field(repr=False)
    #: Where it was written, or "".
    file: str = ""
    level: int | None = None
    #: The moves that it shows, or comes after.
    moves: str | None = None

    _shown = "kind level moves"

    @property
    def kind(self) -> Literal["png", "gif"]:
        return "gif" if self.data.startswith(b"GIF") else "png"

    def _repr_png_(self) -> bytes | None:
        return self.data if self.kind == "png" else None

    def _repr_html_(self) -> str | None:
        return image_tag(self.data, "gif") if self.kind == "gif" else None
