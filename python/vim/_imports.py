"""Importing from the `python3` and `pythonx` folders of 'runtimepath' (:help python-special-path)."""

from __future__ import annotations

import os
import sys
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any, Callable

from ._link import link
from ._values import as_text

VIM_SPECIAL_PATH = "_vim_path_"

_runtime_path: list[str] = []
"""As it was last seen, for threads that can't ask."""


def _runtime_folders() -> list[str]:
    if link.is_open:
        _runtime_path[:] = map(as_text, link.read("runtimePath"))
    return _runtime_path[:]


def foreach_rtp(callback: Callable[[str], object]) -> object:
    """Calls back with each folder of 'runtimepath', until the result is not None."""
    return next((result for result in map(callback, _runtime_folders()) if result is not None), None)


def _get_paths() -> list[str]:
    return [os.path.join(folder, name) for folder in _runtime_folders() for name in ("python3", "pythonx")]


def find_spec(name: str, target: ModuleType | None = None) -> ModuleSpec | None:
    # Python would remember a missing folder as missing for good.
    return PathFinder.find_spec(name, [path for path in _get_paths() if os.path.isdir(path)], target)


def path_hook(path: str) -> Any:
    if path != VIM_SPECIAL_PATH:
        raise ImportError
    return sys.modules["vim"]
