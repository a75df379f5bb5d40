"""Runs a callable in this process, for one that needs the threads of that."""

import threading
from contextlib import suppress
from typing import Optional

from ._servers import Answerer, Servers, Worker, answer_all


class Thread:
    def __init__(self, answer_for: Answerer, streams: list[int]) -> None:
        self._status: Optional[int] = None
        threading.Thread(target=self._serve, args=(answer_for, *streams), daemon=True).start()

    def status(self) -> Optional[int]:
        return self._status

    def stop(self) -> None:
        """A thread cannot be killed. It ends at its next read or write, since its pipes are gone."""

    def _serve(self, answer_for: Answerer, requests: int, answers: int, errors: int) -> None:
        status = 1
        with suppress(BrokenPipeError), open(requests) as lines, open(answers, "w") as out, open(errors, "w") as log:
            status = answer_all(answer_for, lines, out, log)
        self._status = status


class Threads(Servers):
    def worker(self, answer_for: Answerer, streams: list[int]) -> Worker:
        return Thread(answer_for, streams)
