"""Running slow work off the GUI thread, one job at a time."""

import threading
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from payday_desktop import logs
from payday_desktop.domain.progress import Progress
from payday_desktop.ui.switching import fine_timer


class Job(Progress):
    def __init__(
        self,
        worker: "Worker",
        work: Callable[[Progress], Any],
        finish: Callable[[Any, Exception | None], None],
        attended: bool,
    ) -> None:
        self._worker, self.work, self.finish, self.attended = worker, work, finish, attended

    def show(self, text: str, done: int, total: int) -> None:
        self._worker.stepped.emit(text, done, total)

    def browse(self, address: str) -> None:
        self._worker.browsing.emit(address)

    def past_cancelling(self) -> None:
        self._worker.committed.emit()


class Worker(QObject):
    """Its signals, and each job's `finish`, arrive on the GUI thread."""

    stepped = Signal(str, int, int)
    browsing = Signal(str)
    committed = Signal()
    _ended = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.jobs: list[Job] = []
        self._queue: SimpleQueue[Job | None] = SimpleQueue()
        self._ended.connect(self._finish, Qt.ConnectionType.QueuedConnection)
        self._thread = threading.Thread(target=self._serve, daemon=True)
        self._thread.start()

    def submit(
        self,
        work: Callable[[Progress], Any],
        finish: Callable[[Any, Exception | None], None],
        *,
        attended: bool,
    ) -> Job:
        job = Job(self, work, finish, attended)
        self.jobs.append(job)
        self._queue.put(job)
        return job

    def _serve(self) -> None:
        while job := self._queue.get():
            try:
                with fine_timer():
                    self._ended.emit(_Ending(job, job.work(job), None))
            # A library's panic is no `Exception`, and would end this thread with the window still covered.
            except BaseException as caught:
                failure = caught if isinstance(caught, Exception) else RuntimeError(type(caught).__name__)
                logs.failed("job", failure)
                self._ended.emit(_Ending(job, None, failure))

    def _finish(self, ending: "_Ending") -> None:
        job, finish, result, failure = ending.job, ending.job.finish, ending.result, ending.failure
        # The worker may be the last to hold these two, and must not be the one to free a Qt object.
        del job.work, job.finish, ending.result, ending.failure
        if job in self.jobs:
            self.jobs.remove(job)
            finish(result, failure)

    def stop(self, seconds: float) -> bool:
        """Cancel what can be cancelled. False if a job is still running."""
        while self.jobs:
            self.jobs.pop().cancelled = True
        self._queue.put(None)
        self._thread.join(seconds)
        return not self._thread.is_alive()


class _Ending:
    """Opaque to Qt, which would otherwise copy a long list of results item by item."""

    def __init__(self, job: Job, result: Any, failure: Exception | None) -> None:
        self.job, self.result, self.failure = job, result, failure
