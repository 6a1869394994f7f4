"""How long work tells of its progress."""

from collections.abc import Callable

Progress = Callable[[float, str], None]
"""Takes the share done, from 0 to 1, and what is being done. It may raise, to stop the work."""


def unwatched(share: float, text: str) -> None:
    """The progress of work that nobody watches."""
