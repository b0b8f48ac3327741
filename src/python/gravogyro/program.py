"""One warm process of the gravogyro program, which runs command after command."""

from __future__ import annotations

import atexit
import json
import os
import select
import shutil
import signal
import subprocess
import sys
import threading
import warnings
from pathlib import Path
from typing import Any, Sequence

from .errors import GravogyroError, GravogyroWarning, InputError, Stopped

_ERRORS: dict[int, type[GravogyroError]] = {2: InputError, 75: Stopped}
_SECONDS_BETWEEN_SIGNALS = 0.2


def _find() -> str:
    home = os.environ.get("GRAVOGYRO_HOME")
    if home:
        for folder in ("bin", "scripts"):
            if (Path(home) / folder / "gravogyro").is_file():
                return str(Path(home).absolute() / folder / "gravogyro")
        raise GravogyroError(f"GRAVOGYRO_HOME = {home} is neither a package nor a clone of gravogyro")
    found = shutil.which("gravogyro")
    if found is None:
        raise GravogyroError("cannot find the gravogyro program; put it on the PATH, or set GRAVOGYRO_HOME")
    return found


class _Server:
    """Java ends when its input does, so it cannot outlive this process, however that ends."""

    def __init__(self) -> None:
        requests, self.requests = os.pipe()
        self.answers, answers = os.pipe()
        self.unread = b""
        try:
            # In a session of its own, it hears of Ctrl-C only from us.
            self.process = subprocess.Popen([_find(), "serve"], stdin=requests, stdout=answers, start_new_session=True)
        except BaseException:
            self.disconnect()
            raise
        finally:
            os.close(requests)
            os.close(answers)

    def send(self, arguments: Sequence[str]) -> None:
        with os.fdopen(self.requests, "wb", closefd=False) as pipe:
            pipe.write(json.dumps(arguments).encode() + b"\n")

    def receive(self, timeout: float | None) -> dict[str, Any]:
        """The next answer, or an empty one after the timeout."""
        while b"\n" not in self.unread:
            if not select.select([self.answers], [], [], timeout)[0]:
                return {}
            more = os.read(self.answers, 1 << 16)
            if not more:
                raise GravogyroError(f"the gravogyro program has ended, with code {self.process.wait()}")
            self.unread += more
        line, _, self.unread = self.unread.partition(b"\n")
        answer: dict[str, Any] = json.loads(line)
        return answer

    def stop_command(self) -> None:
        """Waits for a run's checkpoint. The signal is repeated, since a run ignores it while it starts."""
        while "code" not in self.receive(_SECONDS_BETWEEN_SIGNALS):
            self.process.send_signal(signal.SIGUSR1)

    def disconnect(self) -> None:
        os.close(self.requests)
        os.close(self.answers)

    def close(self) -> None:
        self.disconnect()
        self.process.kill()
        self.process.wait()


class _Program:
    """Starts the server when it is first needed, and again if it has been lost."""

    def __init__(self) -> None:
        self.server: _Server | None = None
        self.lock = threading.Lock()

    def call(self, arguments: Sequence[str], progress: bool) -> tuple[int, str, list[str]]:
        with self.lock:
            if self.server is not None and self.server.process.poll() is not None:
                self.close()
            server = self.server = self.server or _Server()
            messages = []
            try:
                server.send(arguments)
                while "code" not in (answer := server.receive(None)):
                    messages.append(answer["message"])
                    if progress and not answer["message"].startswith(("warning: ", "gravogyro: ")):
                        print(answer["message"], file=sys.stderr)
            except BaseException as cause:
                try:
                    if isinstance(cause, KeyboardInterrupt) and arguments[0] in ("run", "resume"):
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
