"""The `vim` module (:help python-vim), for a Python that runs beside the editor in a process of its own."""

from __future__ import annotations

import os
from typing import Any

from ._buffers import Buffer, Buffers, Range
from ._containers import Dictionary, Function, List, Tuple, VimVariables
from ._imports import VIM_SPECIAL_PATH, _get_paths, find_spec, foreach_rtp, path_hook
from ._link import change_own_directory, error, link
from ._options import Options
from ._values import GLOBAL_SCOPE, VIM_SCOPE, Reference, as_bytes
from ._windows import Current, TabPage, TabPages, Window, Windows

__all__ = [
    "VAR_DEF_SCOPE",
    "VAR_FIXED",
    "VAR_LOCKED",
    "VAR_SCOPE",
    "VIM_SPECIAL_PATH",
    "Buffer",
    "Dictionary",
    "Function",
    "List",
    "Options",
    "Range",
    "TabPage",
    "Tuple",
    "Window",
    "_get_paths",
    "bindeval",
    "buffers",
    "chdir",
    "command",
    "current",
    "error",
    "eval",
    "fchdir",
    "find_spec",
    "foreach_rtp",
    "options",
    "path_hook",
    "strwidth",
    "tabpages",
    "vars",
    "vvars",
    "windows",
]

VAR_LOCKED = 1
VAR_FIXED = 2
VAR_SCOPE = 1
VAR_DEF_SCOPE = 2

buffers = Buffers()
windows = Windows(None)
tabpages = TabPages()
current = Current()
options = Options("global", 0)
vars = Dictionary._of(Reference(GLOBAL_SCOPE))
vvars = VimVariables._of(Reference(VIM_SCOPE))


def command(commands: str | bytes) -> None:
    """Runs ex commands. Their errors and exceptions are raised as `vim.error`."""
    link.call("command", as_bytes(commands))


def eval(expression: str | bytes) -> Any:
    """A copy of the expression's value, in which numbers are strings."""
    text = as_bytes(expression)
    is_option = text[:1] == b"&" and text[1:].isalpha()
    return link.read("copyOf", text) if is_option else link.call("copyOf", text)


def bindeval(expression: str | bytes) -> Any:
    """The expression's value. A container is the editor's own, and a String is `bytes`."""
    return link.call("evaluate", as_bytes(expression))


def strwidth(text: str | bytes) -> int:
    """The cells that the text takes, with one for a tab."""
    return int(link.call("call", "strwidth", [as_bytes(text)]))


def chdir(path: int | str | bytes | os.PathLike[str]) -> None:
    """Changes the directory of both Python and the editor. It stands in for `os.chdir`."""
    change_own_directory(path)
    if link.is_open:
        link.call("changeDirectory", os.getcwdb())


def fchdir(descriptor: int) -> None:
    chdir(descriptor)
