"""The options of the editor, of a buffer or of a window (:help python-options)."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ._link import link
from ._values import as_key, named


@named("options")
class Options:
    def __init__(self, scope: str, owner: int) -> None:
        self._place = (scope, owner)

    def __getitem__(self, name: str | bytes) -> Any:
        """None for the local value of a global-local option that has none."""
        return link.read("option", *self._place, as_key(name))

    def __setitem__(self, name: str | bytes, value: object) -> None:
        link.call("setOption", *self._place, as_key(name), value)

    def __delitem__(self, name: str | bytes) -> None:
        link.call("unsetOption", *self._place, as_key(name))

    def __contains__(self, name: str | bytes) -> bool:
        try:
            self[name]
        except (KeyError, ValueError):
            return False
        return True

    def __iter__(self) -> Iterator[bytes]:
        yield from link.read("optionNames", self._place[0])
