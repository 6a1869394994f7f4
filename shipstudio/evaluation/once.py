"""Remembering a result for the life of one evaluation."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from shipstudio.evaluation.core import Evaluation

_Result = TypeVar("_Result")


def once(gather: Callable[[Evaluation], _Result]) -> Callable[[Evaluation], _Result]:
    """For a result that many others ask for.

    `Evaluation.reuse` saves the computing, but each call still gathers its inputs, and they theirs. An
    evaluation's design never changes, so the first answer holds.
    """
    name = f"{gather.__module__}.{gather.__name__}"

    @wraps(gather)
    def remembered(evaluation: Evaluation) -> _Result:
        answers = vars(evaluation)
        if name not in answers:
            answers[name] = gather(evaluation)
        answer: _Result = answers[name]
        return answer

    return remembered
