"""Runs a callable in forks. So it need not be importable, and its crash or its hang is a failure like
any other."""

import ctypes
import faulthandler
import mmap
import os
import re
import signal
import sys
import time
import warnings
from contextlib import suppress
from pathlib import Path
from typing import NoReturn, Optional

from ._servers import Answerer, Servers, Worker, answer_all

LONGEST_IDLE_CALL = 1.0
BYTE_VALUES = 256
PROCESSOR_TIMES = slice(11, 13)  # Among the fields of /proc/PID/stat after the name.


class MissesItsThreads(Exception):
    """A fork has no thread but its own, and may be waiting for a pool that was started before."""


def rest_openmp() -> None:
    """GCC's OpenMP can end its threads, and starts new ones in a fork."""
    softly = 1
    for path in set(re.findall(r"/\S*/libgomp[^/\s]*$", Path("/proc/self/maps").read_text(), re.M)):
        with suppress(OSError, AttributeError):
            ctypes.CDLL(path).omp_pause_resource_all(softly)


class Fork:
    def __init__(self, answer_for: Answerer, streams: list[int], is_watched: bool) -> None:
        self._is_watched = is_watched
        self._turns = mmap.mmap(-1, 1)  # It counts each start and end of a call, so is odd during one.
        self._progress: object = None
        self._since = time.monotonic()
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            self._pid = os.fork()
        if self._pid == 0:
            self._serve(answer_for, streams)
        for stream in streams:
            os.close(stream)

    def status(self) -> Optional[int]:
        if self._is_watched and self._idle_time() > LONGEST_IDLE_CALL:
            raise MissesItsThreads
        ended, status = os.waitpid(self._pid, os.WNOHANG)
        return os.waitstatus_to_exitcode(status) if ended else None

    def stop(self) -> None:
        os.kill(self._pid, signal.SIGKILL)
        os.waitpid(self._pid, 0)

    def _idle_time(self) -> float:
        fields = Path(f"/proc/{self._pid}/stat").read_text().rpartition(")")[2].split()
        progress = (self._turns[0], fields[PROCESSOR_TIMES])
        if progress != self._progress or self._turns[0] % 2 == 0 or fields[0] != "S":
            self._progress, self._since = progress, time.monotonic()
        return time.monotonic() - self._since

    def _serve(self, answer_for: Answerer, streams: list[int]) -> NoReturn:
        """What the callable prints goes to the errors, and so cannot spoil an answer."""

        def counted(line: str) -> str:
            self._turns[0] += 1
            answer = answer_for(line)
            self._turns[0] = (self._turns[0] + 1) % BYTE_VALUES
            return answer

        status = 1
        try:
            requests, answers, errors = streams
            for stream in (1, 2):
                os.dup2(errors, stream)
            sys.stdout = sys.stderr = log = open(errors, "w", buffering=1)
            faulthandler.enable(log)
            status = answer_all(counted, open(requests), open(answers, "w", closefd=False), log)
        finally:
            os._exit(status)


class Forks(Servers):
    def __init__(self, folder: Path) -> None:
        super().__init__(folder)
        rest_openmp()
        self.lack_threads = len(os.listdir("/proc/self/task")) > 1

    def worker(self, answer_for: Answerer, streams: list[int]) -> Worker:
        return Fork(answer_for, streams, is_watched=self.lack_threads)
