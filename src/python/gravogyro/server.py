"""One process of `gravogyro serve`, and the pipes to it."""

from __future__ import annotations

import contextlib
import functools
import json
import os
import selectors
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import Any, Sequence

from .errors import GravogyroError

_SECONDS_BETWEEN_SIGNALS = 0.2
_BYTES_OF_CAUSE = 4000


@functools.cache
def _find(home: str | None, path: str | None) -> Path:
    """Remembered, so that a relative name outlasts a change of the working folder."""
    if home:
        for folder in ("bin", "scripts"):
            if (Path(home) / folder / "gravogyro").is_file():
                return Path(home).absolute() / folder / "gravogyro"
        raise GravogyroError(f"GRAVOGYRO_HOME = {home} is neither a package nor a clone of gravogyro")
    found = shutil.which("gravogyro", path=path)
    if found is None:
        raise GravogyroError("cannot find the gravogyro program; put it on the PATH, or set GRAVOGYRO_HOME")
    return Path(found).absolute()


def _working_folder() -> tuple[str, int]:
    """Its name and inode. Java cannot start in a deleted folder, and gets one without any user's files."""
    try:
        return os.getcwd(), os.stat(".").st_ino
    except FileNotFoundError:
        return os.path.dirname(__file__), 0


def _environment() -> dict[str, str]:
    """If Python is a rank of some launch, Java must not take itself for one."""
    inherited = {name: value for name, value in os.environ.items() if name != "GRAVOGYRO_RANK"}
    return {**inherited, "GRAVOGYRO_SIZE": "1"}


class Server:
    """Java ends when its input does, so it cannot outlive this process, however that ends."""

    def __init__(self) -> None:
        program = _find(os.environ.get("GRAVOGYRO_HOME"), os.environ.get("PATH"))
        self.folder = _working_folder()
        requests, self.requests = os.pipe()
        self.answers, answers = os.pipe()
        # What the launcher and the JVM say themselves. A command's messages are among the answers.
        self.complaints, complaints = os.pipe()
        self.unread = b""
        self.complained = b""
        try:
            self.process = subprocess.Popen(
                [program, "serve"],
                stdin=requests,
                stdout=answers,
                stderr=complaints,
                cwd=self.folder[0],
                env=_environment(),
                start_new_session=True,  # It hears of Ctrl-C only from us.
            )
        except BaseException:
            self.disconnect()
            raise
        finally:
            for theirs in (requests, answers, complaints):
                os.close(theirs)

    def is_usable(self) -> bool:
        """Java cannot change its working folder, so it does not outlast a change of ours."""
        return self.process.poll() is None and self.folder == _working_folder()

    def send(self, arguments: Sequence[str]) -> None:
        """If the program has ended, `receive` tells why."""
        self.complained = b""
        with contextlib.suppress(BrokenPipeError), os.fdopen(self.requests, "wb", closefd=False) as pipe:
            pipe.write(json.dumps(arguments).encode() + b"\n")

    def receive(self, timeout: float | None) -> dict[str, Any]:
        """The next answer, or an empty one after the timeout."""
        with selectors.DefaultSelector() as selector:
            for pipe in (self.answers, self.complaints):
                selector.register(pipe, selectors.EVENT_READ)
            while b"\n" not in self.unread:
                if not selector.get_map():
                    raise GravogyroError(self._cause_of_end())
                ready = selector.select(timeout)
                if not ready:
                    return {}
                for key, _ in ready:
                    if not self._read(key.fd):
                        selector.unregister(key.fd)
        line, _, self.unread = self.unread.partition(b"\n")
        answer: dict[str, Any] = json.loads(line)
        return answer

    def _read(self, pipe: int) -> bool:
        """False at the pipe's end."""
        more = os.read(pipe, 1 << 16)
        if pipe == self.answers:
            self.unread += more
        else:
            self.complained = (self.complained + more)[-_BYTES_OF_CAUSE:]
            print(more.decode(errors="replace"), end="", file=sys.stderr, flush=True)
        return bool(more)

    def _cause_of_end(self) -> str:
        code = self.process.wait()
        ending = f"ended with code {code}" if code >= 0 else f"was ended by signal {-code} ({signal.strsignal(-code)})"
        cause = self.complained.decode(errors="replace").strip().removeprefix("gravogyro: ")
        return f"the gravogyro program {ending}" + (f": {cause}" if cause else "")

    def stop_command(self) -> None:
        """Waits for a run's checkpoint. The signal is repeated, since a run ignores it while it starts."""
        while "code" not in self.receive(_SECONDS_BETWEEN_SIGNALS):
            self.process.send_signal(signal.SIGUSR1)

    def disconnect(self) -> None:
        for ours in (self.requests, self.answers, self.complaints):
            os.close(ours)

    def close(self) -> None:
        self.disconnect()
        self.process.kill()
        self.process.wait()
