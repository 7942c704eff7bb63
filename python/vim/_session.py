"""What the editor asks of Python."""

from __future__ import annotations

import os
import sys
import traceback
import types
from typing import Any, Callable

import vim

from ._buffers import Buffer, Range, as_line
from ._containers import Dictionary
from ._link import Message, link
from ._output import Output
from ._values import as_text, encode

LINES_AT_ONCE = 500

main = types.ModuleType("__main__")
"""The namespace that all scripts share."""


_tracers: list[Any] = [None]
"""What a script has given to `sys.settrace()`. It follows scripts only, and not the pipe."""


def _execute(code: types.CodeType, names: dict[str, object] | None = None) -> object:
    sys.settrace(_tracers[0])
    try:
        return eval(code, vars(main), names)
    finally:
        _tracers[0] = sys.gettrace()
        sys.settrace(None)


def run(code: bytes, first: int, last: int, name: str = "<string>") -> None:
    outer, vim.current._range = vim.current._range, (first, last)
    try:
        _execute(compile(code, name, "exec", dont_inherit=True))
    finally:
        vim.current._range = outer


def run_file(name: bytes, first: int, last: int) -> None:
    with open(as_text(name), "rb") as file:
        code = file.read()
    run(code, first, last, as_text(name))


def run_on_lines(body: bytes, first: int, last: int) -> None:
    run(b"def _vim_pydo(line, linenr):\n " + body, first, last)
    function = vars(main).pop("_vim_pydo")
    outer, vim.current._range = vim.current._range, (first, last)
    try:
        _replace_lines(vim.current.buffer, function, first, last)
    finally:
        vim.current._range = outer
        link.flush()


def _replace_lines(buffer: Buffer, function: Callable[[str, int], object], number: int, last: int) -> None:
    """Lines come and go in batches, for as long as the function leaves the editor alone."""
    used_editor = False
    while lines := Range(buffer, number, last)[: 1 if used_editor else LINES_AT_ONCE]:
        for line in lines:
            uses = link.uses
            result = function(line, number)
            used_editor = link.uses != uses
            if used_editor and (vim.current.buffer is not buffer or number > len(buffer)):
                return
            if result is not None:
                link.postpone("replaceLines", buffer.number, number - 1, number, [as_line(result)])
            number += 1
            if used_editor:
                break


def evaluate(expression: bytes, variables: Dictionary | None = None) -> object:
    names = None if variables is None else {as_text(name): value for name, value in variables.items()}
    return _execute(compile(expression.lstrip(b" \t"), "<string>", "eval", dont_inherit=True), names)


REQUESTS: dict[str, Callable[..., object]] = {
    "run": run,
    "runFile": run_file,
    "runOnLines": run_on_lines,
    "evaluate": evaluate,
}


def _describe(exception: BaseException) -> list[str]:
    """The lines of its traceback, without this package's own frames."""
    report = traceback.TracebackException.from_exception(exception)
    report.stack[:] = [frame for frame in report.stack if os.path.dirname(frame.filename) != os.path.dirname(__file__)]
    text = "".join(report.format()).rstrip("\n")
    return text.encode("utf-8", "backslashreplace").decode("latin-1").split("\n")


def _reply_with(result: object) -> Message:
    try:
        return {"value": encode(result, {})}
    except Exception:
        return {"fails": "conversion"}


def answer(name: str, arguments: list[Any]) -> Message:
    try:
        try:
            link.is_in_script = True
            return _reply_with(REQUESTS[name](*arguments))
        finally:
            link.is_in_script = False
    except KeyboardInterrupt:
        return {"fails": "interrupt"}
    except SystemExit:
        return {"fails": "exit"}
    except BaseException as exception:
        return {"traceback": _describe(exception)}


def serve() -> None:
    vars(main).update(vim=vim, sys=sys)
    sys.modules["__main__"] = main
    sys.argv[:] = [""]
    sys.stdout, sys.stderr = Output(link.write, False), Output(link.write, True)
    sys.path_hooks.append(vim.path_hook)
    sys.path.append(vim.VIM_SPECIAL_PATH)
    vars(os).update(chdir=vim.chdir, fchdir=vim.fchdir)
    link.serve(answer)
