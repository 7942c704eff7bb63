"""Values as they cross the pipe. `src/python/values.ts` describes the form."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterable
from typing import Any, Callable, ClassVar, TypeVar

GLOBAL_SCOPE = -1
VIM_SCOPE = -2
LARGEST_EXACT = 2**53 - 1

Class = TypeVar("Class", bound=type)
AnyBound = TypeVar("AnyBound", bound="Bound")

released: deque[int] = deque()
"""The references that the editor can forget, which it is told with the next message."""


def named(name: str) -> Callable[[Class], Class]:
    """Gives a class the name that it has in Vim's messages."""

    def rename(cls: Class) -> Class:
        cls.__module__, cls.__qualname__, cls.__name__ = "vim", name, f"vim.{name}"
        return cls

    return rename


class Reference:
    """Keeps one of the editor's values alive."""

    def __init__(self, number: int) -> None:
        self.number = number
        self._release = released.append

    def __del__(self) -> None:
        self._release(self.number)


class Bound:
    """An object that stands for a container or a function of the editor's."""

    _classes: ClassVar[dict[str, type[Bound]]] = {}
    _reference: Reference

    def __init_subclass__(cls, stands_for: str | None = None) -> None:
        if stands_for:
            Bound._classes[stands_for] = cls

    @classmethod
    def _of(cls: type[AnyBound], reference: Reference) -> AnyBound:
        bound = object.__new__(cls)
        bound._reference = reference
        return bound


def as_text(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


def as_bytes(text: object) -> bytes:
    if isinstance(text, str):
        return text.encode("utf-8", "surrogateescape")
    if isinstance(text, bytes):
        return text
    raise TypeError(f"expected bytes() or str() instance, but got {type(text).__name__}")


def as_key(key: object) -> bytes:
    data = as_bytes(key)
    if not data:
        raise ValueError("empty keys are not allowed")
    return data


def check_index(index: object) -> None:
    if not isinstance(index, slice) and not hasattr(index, "__index__"):
        raise TypeError(f"index must be int or slice, not {type(index).__name__}")


def _encode_string(data: bytes) -> str:
    if b"\0" in data:
        raise ValueError("embedded null byte")
    return data.decode("latin-1")


def _encode_integer(number: int) -> object:
    if not -(2**63) <= number < 2**63:
        raise OverflowError("value is too large to fit into a Vim Number")
    return number if abs(number) <= LARGEST_EXACT else ["number", str(number)]


def _encode_float(number: float) -> object:
    return ["float", repr(number) if math.isfinite(number) else repr(number).replace("inf", "Infinity")]


def encode(value: Any, seen: dict[int, object]) -> object:
    """`seen` holds what has been encoded for this message, so that no `id()` is used twice."""
    if value is None:
        return None
    if isinstance(value, (str, bytes)):
        return _encode_string(as_bytes(value))
    if isinstance(value, int):
        return _encode_integer(int(value))
    if isinstance(value, float):
        return _encode_float(float(value))
    if isinstance(value, Bound):
        seen[id(value)] = value
        return ["reference", value._reference.number]
    name = str(id(value))
    if id(value) in seen:
        return ["again", name]
    seen[id(value)] = value
    if hasattr(value, "keys"):
        keys = value.keys()
        return ["dict", name, [[_encode_string(as_key(key)), encode(value[key], seen)] for key in keys]]
    if isinstance(value, Iterable) or hasattr(value, "__getitem__"):
        return ["tuple" if isinstance(value, tuple) else "list", name, [encode(item, seen) for item in value]]
    if hasattr(value, "__int__"):
        del seen[id(value)]
        return _encode_integer(int(value))
    raise TypeError(f"unable to convert {type(value).__name__} to a Vim structure")


def decode(wire: Any) -> Any:
    if isinstance(wire, str):
        return wire.encode("latin-1")
    if not isinstance(wire, list):
        return wire
    kind, content = wire[:2]
    if kind == "reference":
        return Bound._classes[wire[2]]._of(Reference(content))
    if kind == "several":
        return [decode(item) for item in content]
    if kind == "copy":
        return _decode_copy(content, {})
    return int(content) if kind == "number" else float(content) if kind == "float" else decode(content)


def _decode_copy(wire: Any, seen: dict[str, Any]) -> Any:
    """As `vim.eval()` gives values."""
    if wire is None or isinstance(wire, bool):
        return wire
    if isinstance(wire, str):
        return as_text(decode(wire))
    if isinstance(wire, int):
        return str(wire)
    kind, content = wire[:2]
    if kind == "again":
        return seen.get(content)
    if kind == "dict":
        entries: dict[str, Any] = {}
        seen[content] = entries
        entries.update((_decode_copy(key, seen), _decode_copy(item, seen)) for key, item in wire[2])
        return entries
    if kind in ("list", "tuple"):
        items: list[Any] = []
        seen[content] = items
        items.extend(_decode_copy(item, seen) for item in wire[2])
        if kind == "tuple":
            seen[content] = tuple(items)
        return seen[content]
    return f"{float(content):f}" if kind == "float" else content if kind == "number" else decode(wire)
