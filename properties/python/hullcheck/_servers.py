"""The command starts a stand-in for each candidate, which hands its streams to this process."""

import os
import selectors
import shlex
import socket
import sys
import traceback
from abc import abstractmethod
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Optional, Protocol, TextIO

Answerer = Callable[[str], str]
STREAMS = 3
PAUSE = 0.01


class Worker(Protocol):
    def status(self) -> Optional[int]:
        """None while it runs."""

    def stop(self) -> None: ...


def answer_all(answer_for: Answerer, requests: TextIO, answers: TextIO, errors: TextIO) -> int:
    """Returns the status with which a program would end."""
    try:
        for line in requests:
            print(answer_for(line), file=answers, flush=True)
        return 0
    except BaseException as error:
        trace = error.__traceback__
        while trace and trace.tb_next and trace.tb_frame.f_globals.get("__package__") == __package__:
            trace = trace.tb_next
        traceback.print_exception(type(error), error, trace, file=errors)
        return 1


class Servers(ExitStack):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._selector = self.enter_context(selectors.DefaultSelector())
        self._running: dict[socket.socket, Worker] = {}
        self.callback(self._end_all)

    @abstractmethod
    def worker(self, answer_for: Answerer, streams: list[int]) -> Worker:
        """It owns the streams."""

    def command_for(self, name: str, answer_for: Answerer) -> str:
        listener = self.enter_context(socket.socket(socket.AF_UNIX))
        # The path of a socket must be short, and that of the folder need not be.
        folder = os.open(self._folder, os.O_PATH)
        self.callback(os.close, folder)
        listener.bind(f"/proc/self/fd/{folder}/{name}")
        listener.listen()
        self._selector.register(listener, selectors.EVENT_READ, answer_for)
        stand_in = Path(__file__).with_name("_stand_in.py")
        return shlex.join(["exec", sys.executable, "-I", "-S", str(stand_in), str(self._folder), name])

    def attend(self) -> None:
        """Starts and ends workers for a moment."""
        for key, _ in self._selector.select(PAUSE):
            assert isinstance(key.fileobj, socket.socket)
            if key.data is not None:
                self._start(key.fileobj.accept()[0], key.data)
            else:  # The command has killed the stand-in.
                self._forget(key.fileobj).stop()
        for link, worker in list(self._running.items()):
            if (status := worker.status()) is not None:
                with suppress(OSError):
                    link.sendall(f"{status}\n".encode())
                self._forget(link)

    def _start(self, link: socket.socket, answer_for: Answerer) -> None:
        streams = socket.recv_fds(link, 1, STREAMS)[1]
        if len(streams) != STREAMS:
            return link.close()
        self._running[link] = self.worker(answer_for, streams)
        self._selector.register(link, selectors.EVENT_READ)

    def _forget(self, link: socket.socket) -> Worker:
        self._selector.unregister(link)
        link.close()
        return self._running.pop(link)

    def _end_all(self) -> None:
        for link in list(self._running):
            self._forget(link).stop()
