"""Runs a callable in a fork for each candidate that the command starts. So it need not be importable,
and its crash or its hang is a failure like any other."""

import ctypes
import faulthandler
import os
import re
import selectors
import shlex
import signal
import socket
import sys
import traceback
import warnings
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import NoReturn

Answerer = Callable[[str], str]
STREAMS = 3
PAUSE = 0.01


def rest_openmp() -> None:
    """A fork has none of the threads of GCC's OpenMP, and would wait for them for ever."""
    softly = 1
    for path in set(re.findall(r"/\S*/libgomp[^/\s]*$", Path("/proc/self/maps").read_text(), re.M)):
        with suppress(OSError, AttributeError):
            ctypes.CDLL(path).omp_pause_resource_all(softly)


def serve(answer_for: Answerer, streams: list[int]) -> NoReturn:
    """What the callable prints goes to the errors, and so cannot spoil an answer."""
    status = 1
    try:
        requests, answers, errors = streams
        for stream in (1, 2):
            os.dup2(errors, stream)
        sys.stdout = sys.stderr = open(errors, "w", buffering=1)
        faulthandler.enable(sys.stderr)
        with open(answers, "w", closefd=False) as out:
            for line in open(requests):
                print(answer_for(line), file=out, flush=True)
        status = 0
    except BaseException as error:
        trace = error.__traceback__
        while trace and trace.tb_next and trace.tb_frame.f_globals.get("__package__") == __package__:
            trace = trace.tb_next
        traceback.print_exception(type(error), error, trace)
    finally:
        os._exit(status)


class Forks(ExitStack):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._selector = self.enter_context(selectors.DefaultSelector())
        self._running: dict[socket.socket, int] = {}
        self.callback(self._end_all)
        rest_openmp()

    def command_for(self, name: str, answer_for: Answerer) -> str:
        listener = self.enter_context(socket.socket(socket.AF_UNIX))
        listener.bind(str(self._folder / name))
        listener.listen()
        self._selector.register(listener, selectors.EVENT_READ, answer_for)
        stand_in = Path(__file__).with_name("_stand_in.py")
        return shlex.join(["exec", sys.executable, "-I", "-S", str(stand_in), str(self._folder / name)])

    def attend(self) -> None:
        """Starts and ends forks for a moment."""
        for key, _ in self._selector.select(PAUSE):
            assert isinstance(key.fileobj, socket.socket)
            if key.data is not None:
                self._start(key.fileobj.accept()[0], key.data)
            else:  # The command has killed the stand-in.
                self._kill(key.fileobj)
        for link, pid in list(self._running.items()):
            ended, status = os.waitpid(pid, os.WNOHANG)
            if ended:
                with suppress(OSError):
                    link.sendall(f"{os.waitstatus_to_exitcode(status)}\n".encode())
                self._forget(link)

    def _start(self, link: socket.socket, answer_for: Answerer) -> None:
        streams = socket.recv_fds(link, 1, STREAMS)[1]
        if len(streams) != STREAMS:
            return link.close()
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            pid = os.fork()
        if pid == 0:
            serve(answer_for, streams)
        for stream in streams:
            os.close(stream)
        self._running[link] = pid
        self._selector.register(link, selectors.EVENT_READ)

    def _kill(self, link: socket.socket) -> None:
        os.kill(self._running[link], signal.SIGKILL)
        os.waitpid(self._running[link], 0)
        self._forget(link)

    def _forget(self, link: socket.socket) -> None:
        self._selector.unregister(link)
        del self._running[link]
        link.close()

    def _end_all(self) -> None:
        for link in list(self._running):
            self._kill(link)
