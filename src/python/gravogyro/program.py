"""One warm process of the gravogyro program, which runs command after command."""

from __future__ import annotations

import atexit
import os
import sys
import threading
import warnings
from typing import Sequence

from .errors import GravogyroError, GravogyroWarning, InputError, Stopped
from .server import Server

_ERRORS: dict[int, type[GravogyroError]] = {2: InputError, 75: Stopped}


class _Program:
    """Starts the server when it is first needed, and again if it is no longer usable."""

    def __init__(self) -> None:
        self.server: Server | None = None
        self.lock = threading.Lock()

    def call(self, arguments: Sequence[str], progress: bool) -> tuple[int, str, list[str]]:
        with self.lock:
            if self.server is not None and not self.server.is_usable():
                self.close()
            server = self.server = self.server or Server()
            messages = []
            try:
                server.send(arguments)
                while "code" not in (answer := server.receive(None)):
                    messages.append(answer["message"])
                    if progress and not answer["message"].startswith(("warning: ", "gravogyro: ")):
                        print(answer["message"], file=sys.stderr)
            except BaseException as cause:
                try:
                    if isinstance(cause, KeyboardInterrupt) and arguments[0] in ("run", "survey", "fit", "resume"):
                        server.stop_command()
                finally:
                    self.close()
                raise
            return answer["code"], answer["output"], messages

    def close(self) -> None:
        if self.server is not None:
            server, self.server = self.server, None
            server.close()

    def leave_to_parent(self) -> None:
        """A forked child needs a server of its own, and must not keep its parent's alive."""
        if self.server is not None:
            self.server.disconnect()
        self.server = None
        self.lock = threading.Lock()


_PROGRAM = _Program()
atexit.register(_PROGRAM.close)
os.register_at_fork(after_in_child=_PROGRAM.leave_to_parent)


def call(*arguments: object, progress: bool = False) -> str:
    """The standard output of a command. Its warnings are raised as such, and its errors as exceptions."""
    code, output, messages = _PROGRAM.call([str(argument) for argument in arguments], progress)
    for message in messages:
        if message.startswith("warning: "):
            warnings.warn(message.removeprefix("warning: "), GravogyroWarning, stacklevel=3)
    if code != 0:
        errors = [message.removeprefix("gravogyro: ") for message in messages if message.startswith("gravogyro: ")]
        raise _ERRORS.get(code, GravogyroError)((errors or messages or [f"exit code {code}"])[-1])
    return output
