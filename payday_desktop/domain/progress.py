"""How long work reports to whoever started it, and learns that it should stop."""

from collections.abc import Iterable, Iterator
from typing import TypeVar

from payday_desktop.domain.errors import Cancelled

T = TypeVar("T")


class Progress:
    """Reports nothing. The window and the command line each show it in their own way."""

    attended = False
    """Whether a person is there, to sign in if need be."""

    cancelled = False

    def show(self, text: str, done: int, total: int) -> None:
        """Display a step. A total of 0 means that its length is unknown."""

    def browse(self, address: str) -> None:
        """Open IR's sign-in page."""

    def past_cancelling(self) -> None:
        """The work has reached a step that must run to its end. The next `step` can be cancelled again."""

    def check(self) -> None:
        if self.cancelled:
            raise Cancelled

    def step(self, text: str, done: int = 0, total: int = 0) -> None:
        self.check()
        self.show(text, done, total)

    def over(self, items: Iterable[T], text: str, total: int = 0) -> Iterator[T]:
        """Yield `items`, reporting and checking for cancellation as they pass."""
        for done, item in enumerate(items):
            if not done % 1000:
                self.step(text, done, total)
            yield item


QUIET = Progress()
