"""Windows, tab pages and `vim.current` (:help python-window)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ._buffers import Buffer, Part, Range
from ._link import link
from ._options import Options
from ._values import named


@named("window")
class Window(Part):
    _kind = "window"

    def _describe(self) -> str:
        is_here = self._get("tabpage") == link.read("current", "tabpage")
        return str(self.number - 1) if is_here else f"object (unknown) at {id(self):#x}"

    @property
    def buffer(self) -> Buffer:
        return Buffer._of(self._get("buffer"))

    @property
    def tabpage(self) -> TabPage:
        return TabPage._of(self._get("tabpage"))

    @property
    def number(self) -> int:
        return int(self._get("number"))

    @property
    def options(self) -> Options:
        return Options("window", self._id)

    @property
    def row(self) -> int:
        return int(self._get("row"))

    @property
    def col(self) -> int:
        return int(self._get("column"))

    @property
    def cursor(self) -> tuple[int, int]:
        """The line from 1, and the byte from 0."""
        line, column = self._get("cursor")
        return line, column

    @cursor.setter
    def cursor(self, position: tuple[int, int]) -> None:
        line, column = position
        link.call("moveCursor", self._id, int(line), int(column))

    @property
    def height(self) -> int:
        return int(self._get("height"))

    @height.setter
    def height(self, size: int) -> None:
        link.call("resize", self._id, "height", int(size))

    @property
    def width(self) -> int:
        return int(self._get("width"))

    @width.setter
    def width(self, size: int) -> None:
        link.call("resize", self._id, "width", int(size))


@named("tabpage")
class TabPage(Part):
    _kind = "tabpage"

    def _describe(self) -> str:
        return str(self.number - 1)

    @property
    def number(self) -> int:
        return int(self._get("number"))

    @property
    def window(self) -> Window:
        return Window._of(self._get("window"))

    @property
    def windows(self) -> Windows:
        return Windows(self)


class Parts:
    """A sequence that always has the parts that there are now."""

    def _all(self) -> list[Any]:
        raise NotImplementedError

    def __len__(self) -> int:
        return len(self._all())

    def __getitem__(self, index: int) -> Any:
        return self._all()[index]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._all())


@named("windowlist")
class Windows(Parts):
    def __init__(self, tab: TabPage | None) -> None:
        """With no tab page, those of whichever is current."""
        self._tab = tab

    def _all(self) -> list[Window]:
        tab = self._tab or TabPage._of(link.read("current", "tabpage"))
        return [Window._of(number) for number in tab._get("windows")]


@named("tabpagelist")
class TabPages(Parts):
    def _all(self) -> list[TabPage]:
        return [TabPage._of(number) for number in link.read("tabpages")]


def _enter(part: object, expected: type[Part]) -> None:
    if not isinstance(part, expected):
        raise TypeError(f"expected {expected.__name__} object, but got {type(part).__name__}")
    link.call("enter", part._kind, part._id)


@named("currentdata")
class Current:
    def __init__(self) -> None:
        self._range = (1, 1)

    @property
    def buffer(self) -> Buffer:
        return Buffer._of(link.read("current", "buffer"))

    @buffer.setter
    def buffer(self, buffer: Buffer) -> None:
        _enter(buffer, Buffer)

    @property
    def window(self) -> Window:
        return Window._of(link.read("current", "window"))

    @window.setter
    def window(self, window: Window) -> None:
        _enter(window, Window)

    @property
    def tabpage(self) -> TabPage:
        return TabPage._of(link.read("current", "tabpage"))

    @tabpage.setter
    def tabpage(self, tab: TabPage) -> None:
        _enter(tab, TabPage)

    @property
    def range(self) -> Range:
        """The lines that the running command was given."""
        return Range(self.buffer, *self._range)

    @property
    def line(self) -> str:
        return str(self.buffer[self.window.cursor[0] - 1])

    @line.setter
    def line(self, text: str | bytes | None) -> None:
        self.buffer[self.window.cursor[0] - 1] = text

    @line.deleter
    def line(self) -> None:
        del self.buffer[self.window.cursor[0] - 1]
