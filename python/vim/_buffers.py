"""Buffers, and ranges of their lines (:help python-buffer)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, ClassVar, TypeVar

from ._containers import Dictionary
from ._link import error, link
from ._options import Options
from ._values import as_bytes, as_text, check_index, named

LINES_AT_ONCE = 64

AnyPart = TypeVar("AnyPart", bound="Part")


def as_line(text: object) -> bytes:
    """In a buffer, a line feed stands for a NUL."""
    line = as_bytes(text).removesuffix(b"\n")
    if b"\n" in line:
        raise error("string cannot contain newlines")
    return line.replace(b"\0", b"\n")


def _from_line(line: bytes) -> str:
    return as_text(line.replace(b"\n", b"\0"))


class Part:
    """A buffer, a window or a tab page. Each has one object, so that `is` compares them."""

    _kind: ClassVar[str]
    _objects: ClassVar[dict[tuple[str, int], Any]] = {}
    _id: int

    @classmethod
    def _of(cls: type[AnyPart], number: int) -> AnyPart:
        part: AnyPart = Part._objects.setdefault((cls._kind, number), cls())
        part._id = number
        return part

    def _get(self, name: str) -> Any:
        return link.read(self._kind, self._id, name)

    @property
    def valid(self) -> bool:
        return bool(link.read("exists", self._kind, self._id))

    @property
    def vars(self) -> Dictionary:
        variables: Dictionary = self._get("variables")
        return variables

    def _describe(self) -> str:
        raise NotImplementedError

    def __repr__(self) -> str:
        return f"<{self._kind} {self._describe() if self.valid else f'object (deleted) at {id(self):#x}'}>"


class Lines:
    """A run of a buffer's lines, as a mutable sequence."""

    def _origin(self) -> tuple[int, int]:
        """The buffer's number, and the index there of the first line."""
        raise NotImplementedError

    def __len__(self) -> int:
        raise NotImplementedError

    def _replace(self, start: int, end: int, lines: list[bytes]) -> None:
        number, offset = self._origin()
        link.call("replaceLines", number, offset + start, offset + end, lines)

    def _span(self, index: Any) -> range:
        check_index(index)
        try:
            chosen = range(len(self))[index]
        except IndexError:
            raise IndexError("line number out of range") from None
        return chosen if isinstance(chosen, range) else range(chosen, chosen + 1)

    def __getitem__(self, index: Any) -> Any:
        span = self._span(index)
        number, offset = self._origin()
        if not isinstance(index, slice):
            within = (offset + span.start) % LINES_AT_ONCE
            start = offset + span.start - within
            lines = link.read("lines", number, start, start + LINES_AT_ONCE)
            if within >= len(lines):
                raise IndexError("line number out of range")
            return _from_line(lines[within])
        if not span:
            return []
        low, high = sorted((span[0], span[-1]))
        return [_from_line(line) for line in link.read("lines", number, offset + low, offset + high + 1)[:: span.step]]

    def __iter__(self) -> Iterator[str]:
        index = 0
        while index < len(self):
            yield self[index]
            index += 1

    def __setitem__(self, index: Any, value: Any) -> None:
        span = self._span(index)
        if span.step != 1:
            raise ValueError("lines cannot be changed through a slice with a step")
        if isinstance(index, slice) and isinstance(value, (str, bytes)):
            raise TypeError("a slice of lines takes a list of strings")
        lines = [] if value is None else value if isinstance(index, slice) else [value]
        self._replace(span.start, span.start + len(span), [as_line(line) for line in lines])

    def __delitem__(self, index: Any) -> None:
        self[index] = None

    def append(self, text: Any, below: int | None = None) -> None:
        lines = [as_line(line) for line in ([text] if isinstance(text, (str, bytes)) else text)]
        place = len(self) if below is None else below
        if not 0 <= place <= len(self):
            raise IndexError("line number out of range")
        self._replace(place, place, lines)


@named("range")
class Range(Lines):
    def __init__(self, buffer: Buffer, first: int, last: int) -> None:
        self._buffer = buffer
        self.start = first - 1
        self.end = last - 1

    def _origin(self) -> tuple[int, int]:
        return self._buffer._id, self.start

    def __len__(self) -> int:
        return max(self.end - self.start + 1, 0)

    def _replace(self, start: int, end: int, lines: list[bytes]) -> None:
        super()._replace(start, end, lines)
        self.end += len(lines) - (end - start)

    def __repr__(self) -> str:
        if not self._buffer.valid:
            return f"<range object (for deleted buffer) at {id(self):#x}>"
        return f"<range {self._buffer._describe()} ({self.start + 1}:{self.end + 1})>"


@named("buffer")
class Buffer(Part, Lines):
    _kind = "buffer"

    def _origin(self) -> tuple[int, int]:
        return self._id, 0

    def _describe(self) -> str:
        return as_text(self._get("name"))

    def __len__(self) -> int:
        return int(self._get("lineCount"))

    @property
    def number(self) -> int:
        return self._id

    @property
    def name(self) -> str:
        return as_text(self._get("path"))

    @name.setter
    def name(self, name: str | bytes) -> None:
        link.call("rename", self._id, as_bytes(name))

    @property
    def options(self) -> Options:
        return Options("buffer", self._id)

    def mark(self, name: str | bytes) -> tuple[int, int] | None:
        if len(as_bytes(name)) != 1:
            raise ValueError("mark name must be a single character")
        place = link.read("mark", self._id, name)
        return (place[0], place[1]) if place else None

    def range(self, first: int, last: int) -> Range:
        return Range(self, first, last)


@named("bufferlist")
class Buffers:
    """All buffers, by their numbers."""

    def __len__(self) -> int:
        return len(link.read("buffers"))

    def __getitem__(self, number: int) -> Buffer:
        if number not in link.read("buffers"):
            raise KeyError(number)
        return Buffer._of(number)

    def __iter__(self) -> Iterator[Buffer]:
        upcoming = min(link.read("buffers"), default=0)
        while upcoming:
            buffer = Buffer._of(upcoming)
            if not buffer.valid:
                raise error("attempt to refer to deleted buffer")
            upcoming = next((number for number in link.read("buffers") if number > upcoming), 0)
            yield buffer
