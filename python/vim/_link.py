"""The pipe to the editor, on which either side can call the other at any depth. See `src/python/session.ts`."""

from __future__ import annotations

import contextlib
import json
import os
import signal
import sys
import threading
from typing import Any, Callable

from ._output import Transcript
from ._values import as_text, decode, encode, released

Message = dict[str, Any]

MESSAGE_START = b"\x1e"
MOST_UNSENT_LINES = 1000
FRAMES_FOR_A_CALL = 40

change_own_directory = os.chdir


class error(Exception):
    """An error or an exception of the editor's."""

    __module__ = "vim"


EXCEPTIONS: dict[str, type[BaseException]] = {
    kind.__name__: kind for kind in (error, IndexError, KeyError, ValueError, KeyboardInterrupt)
}


def _check_stack(frames: int) -> None:
    """Raises RecursionError now, and not when half of an exchange is done."""
    if frames:
        _check_stack(frames - 1)


class Link:
    def __init__(self) -> None:
        self.transcript = Transcript()
        self.uses = 0
        """How often the editor has been called or read."""
        self.is_in_script = False
        """False while the pipe is in use, when Ctrl-C is kept for later."""
        self._is_interrupted = False
        self._known: dict[tuple[object, ...], Any] = {}
        self._place = [0] * 6
        self._text_known = (0, 0)
        self._postponed: list[tuple[object, ...]] = []

    def serve(self, answer: Callable[[str, list[Any]], Message]) -> None:
        """Takes the standard streams for itself, so that no script and no child process can disturb them."""
        self._answer = answer
        self._owner = (os.getpid(), threading.get_ident())
        self._input = os.fdopen(os.dup(0), "rb")
        self._output = os.fdopen(os.dup(1), "wb")
        with open(os.devnull, "rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        os.dup2(2, 1)
        signal.signal(signal.SIGINT, self._interrupt)
        while request := self._receive():
            self._is_interrupted = False
            self._run(request)

    @property
    def is_open(self) -> bool:
        """The editor listens only while it waits for Python, and only to the thread that it waits for."""
        return self.is_in_script and self._owner == (os.getpid(), threading.get_ident())

    def call(self, name: str, *arguments: object) -> Any:
        self._begin_use()
        return self._exchange(name, arguments, may_change=True)

    def read(self, name: str, *arguments: object) -> Any:
        """For a request that changes nothing. Its answer is good until the editor does something else."""
        self._begin_use()
        key = (name, *arguments)
        if key not in self._known:
            self._known[key] = self._exchange(name, arguments, may_change=False)
        return self._known[key]

    def postpone(self, name: str, *arguments: object) -> None:
        """Makes the call along with others, before the editor is next used."""
        self._postponed.append((name, *arguments))

    def flush(self) -> None:
        if self._postponed:
            calls, self._postponed = self._postponed, []
            self.call("each", calls)

    def write(self, text: str, is_error: bool) -> None:
        self.transcript.write(text, is_error)
        if len(self.transcript.lines) > MOST_UNSENT_LINES and self.is_open:
            self.call("each", [])

    def _begin_use(self) -> None:
        if not self.is_open:
            raise error("the editor can be used only by the thread that runs its command")
        self.uses += 1
        self.flush()

    def _forget(self) -> None:
        """Keeps only the lines of an unchanged current buffer, and what the last message told of the cursor's place."""
        buffer, tick, line_count, window, line, column = self._place
        is_unchanged = self._text_known == (buffer, tick)
        self._text_known = (buffer, tick)
        self._known = {
            key: lines for key, lines in self._known.items() if is_unchanged and key[:2] == ("lines", buffer)
        }
        self._known["current", "buffer"] = buffer
        self._known["current", "window"] = window
        self._known["buffer", buffer, "lineCount"] = line_count
        self._known["window", window, "buffer"] = buffer
        self._known["window", window, "cursor"] = (line, column)

    def _exchange(self, name: str, arguments: tuple[object, ...], may_change: bool) -> Any:
        _check_stack(FRAMES_FOR_A_CALL)
        seen: dict[int, object] = {}
        request = {"call": name, "arguments": [encode(argument, seen) for argument in arguments]}
        tracer = sys.gettrace()
        sys.settrace(None)
        self.is_in_script = False
        try:
            self._send(request)
            while (reply := self._receive()) and "call" in reply:
                self._run(reply)
            if may_change:
                self._forget()
        finally:
            self.is_in_script = True
            sys.settrace(tracer)
        if not reply:
            os._exit(0)
        if self._is_interrupted:
            self._is_interrupted = False
            raise KeyboardInterrupt
        if "raises" in reply:
            raise EXCEPTIONS[reply["raises"]](*[as_text(decode(text)) for text in reply["arguments"]])
        return decode(reply["value"])

    def _run(self, request: Message) -> None:
        self._known.clear()
        self._forget()
        reply = self._answer(request["call"], [decode(argument) for argument in request["arguments"]])
        self.transcript.end_line()
        self._send(reply)

    def _interrupt(self, _signal: int, _frame: object) -> None:
        if self.is_in_script:
            raise KeyboardInterrupt
        self._is_interrupted = True

    def _send(self, message: Message) -> None:
        text = json.dumps(message, ensure_ascii=False)
        news = [self.transcript.take(), [released.popleft() for _ in range(len(released))]]
        self._output.write(MESSAGE_START + f"[{text},{json.dumps(news)[1:]}\n".encode("latin-1"))
        self._output.flush()

    def _receive(self) -> Message:
        """Empty when the editor has gone."""
        line = self._input.readline()
        message: Message = json.loads(line.decode("latin-1")) if line else {}
        self._place = message.get("place", self._place)
        if "directory" in message:
            # The editor's directory may have been removed.
            with contextlib.suppress(OSError):
                change_own_directory(decode(message["directory"]))
        return message


link = Link()
