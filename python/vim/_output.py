"""`sys.stdout` and `sys.stderr`, whose lines become messages and errors."""

from __future__ import annotations

import io
import threading
from typing import Callable

from ._values import as_bytes


class Transcript:
    """What has been written since the last message to the editor. Any thread may write."""

    def __init__(self) -> None:
        self.lines: list[tuple[bool, str]] = []
        self._unfinished = ""
        self._is_error = False
        self._lock = threading.RLock()

    def write(self, text: str | bytes, is_error: bool) -> None:
        with self._lock:
            if is_error != self._is_error:
                self.end_line()
            self._is_error = is_error
            *lines, self._unfinished = (self._unfinished + as_bytes(text).decode("latin-1")).split("\n")
            self.lines.extend((is_error, line) for line in lines)

    def end_line(self) -> None:
        with self._lock:
            if self._unfinished:
                self.write("\n", self._is_error)

    def take(self) -> list[tuple[bool, str]]:
        with self._lock:
            lines, self.lines = self.lines, []
            return lines


class Output(io.TextIOBase):
    encoding = "utf-8"

    def __init__(self, write: Callable[[str, bool], None], is_error: bool) -> None:
        self._write = write
        self._is_error = is_error

    def write(self, text: str) -> int:
        self._write(text, self._is_error)
        return len(text)

    def writable(self) -> bool:
        return True

    def close(self) -> None:
        """It stays open for the next script."""
