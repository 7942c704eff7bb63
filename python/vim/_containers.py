"""The editor's own Lists, Tuples, Dicts and Funcrefs (:help python-bindeval-objects)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from ._link import link
from ._values import Bound, as_bytes, as_key, as_text, check_index, named

MISSING: Any = object()


class Container(Bound):
    def _create(self, content: object) -> None:
        self._reference = link.call("bind", content)._reference

    def __len__(self) -> int:
        return int(link.call("call", "len", [self]))

    @property
    def locked(self) -> int:
        return int(link.call("lockOf", self))

    @locked.setter
    def locked(self, is_locked: object) -> None:
        link.call("lock", self, bool(is_locked))


class Sequence(Container):
    def __iter__(self) -> Iterator[Any]:
        yield from link.call("items", self)

    def __getitem__(self, index: Any) -> Any:
        check_index(index)
        return link.call("items", self)[index] if isinstance(index, slice) else link.call("item", self, index)


@named("tuple")
class Tuple(Sequence, stands_for="tuple"):
    def __init__(self, items: Iterable[object] = (), /) -> None:
        self._create(tuple(items))


@named("list")
class List(Sequence, stands_for="list"):
    def __init__(self, items: Iterable[object] = (), /) -> None:
        self._create(list(items))

    def __setitem__(self, index: Any, value: Any) -> None:
        check_index(index)
        if not isinstance(index, slice):
            link.call("setItem", self, index, value)
            return
        places, items = range(len(self))[index], list(value)
        if places.step == 1:
            link.call("splice", self, places.start, len(places), items)
        elif len(items) == len(places):
            link.call("each", [("setItem", self, place, item) for place, item in zip(places, items)])
        else:
            raise ValueError(f"attempt to assign sequence of size {len(items)} to extended slice of size {len(places)}")

    def __delitem__(self, index: Any) -> None:
        check_index(index)
        try:
            chosen = range(len(self))[index]
        except IndexError:
            raise IndexError("list index out of range") from None
        places = sorted(chosen, reverse=True) if isinstance(index, slice) else [chosen]
        link.call("each", [("splice", self, place, 1, []) for place in places])

    def extend(self, items: Iterable[object]) -> None:
        added = list(items)
        link.call("splice", self, len(self), 0, added)

    def __iadd__(self, items: Iterable[object]) -> List:
        self.extend(items)
        return self


@named("dictionary")
class Dictionary(Container, stands_for="dict"):
    def __init__(self, entries: Any = (), /, **more: object) -> None:
        self._create(dict(entries, **more))

    @property
    def scope(self) -> int:
        return int(link.call("scopeOf", self))

    def keys(self) -> list[bytes]:
        return list(link.call("keys", self))

    def values(self) -> list[Any]:
        return [value for _, value in self.items()]

    def items(self) -> list[tuple[bytes, Any]]:
        return [(key, value) for key, value in link.call("entries", self)]

    def __iter__(self) -> Iterator[bytes]:
        yield from self.keys()

    def get(self, key: str | bytes, default: Any = None) -> Any:
        found = link.call("entry", self, as_key(key))
        return found[0] if found else default

    def __getitem__(self, key: str | bytes) -> Any:
        value = self.get(key, MISSING)
        if value is MISSING:
            raise KeyError(key)
        return value

    def __contains__(self, key: str | bytes) -> bool:
        return self.get(key, MISSING) is not MISSING

    has_key = __contains__

    def __setitem__(self, key: str | bytes, value: object) -> None:
        link.call("setEntry", self, as_key(key), value)

    def update(self, entries: Any = (), /, **more: object) -> None:
        link.call("each", [("setEntry", self, as_key(key), value) for key, value in dict(entries, **more).items()])

    def pop(self, key: str | bytes, default: Any = MISSING) -> Any:
        if default is not MISSING and key not in self:
            return default
        value = self[key]
        link.call("removeEntry", self, as_key(key))
        return value

    def __delitem__(self, key: str | bytes) -> None:
        self.pop(key)

    def popitem(self) -> tuple[bytes, Any]:
        keys = self.keys()
        if not keys:
            raise KeyError("dictionary is empty")
        return keys[0], self.pop(keys[0])


class VimVariables(Dictionary):
    """`v:`, whose variables each have rules of their own."""

    def __setitem__(self, key: str | bytes, value: object) -> None:
        link.call("setVimVariable", as_key(key), value)


@named("function")
class Function(Bound, stands_for="function"):
    def __init__(
        this, name: str | bytes, /, *, args: Iterable[object] = (), self: object = None, auto_rebind: bool = False
    ) -> None:
        this._reference = link.call("funcref", as_bytes(name), list(args), self, bool(auto_rebind))._reference

    def __call__(this, /, *arguments: object, self: object = None) -> Any:
        return link.call("call", this, list(arguments), self)

    def __repr__(self) -> str:
        return f"<vim.Function '{self.name}'>"

    @property
    def name(self) -> str:
        return as_text(link.call("partsOf", self)[0])

    @property
    def args(self) -> List | None:
        arguments: List = link.call("partsOf", self)[1]
        return arguments or None

    @property
    def auto_rebind(self) -> bool:
        return bool(link.call("partsOf", self)[3])

    @property
    def self(self) -> Dictionary | None:
        owner: Dictionary | None = link.call("partsOf", self)[2]
        return owner
