"""Refusals: a stable English reason for programs, a Chinese message for people."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from typing import ParamSpec, TypeVar

from paiwu.api.common.v1 import common_pb2
from paiwu.api.common.v1.common_pb2 import Problem

P = ParamSpec("P")
T = TypeVar("T")
MOST_ERRORS = 20_000


class Code(IntEnum):
    """The canonical gRPC status codes, so that rules can refuse without importing gRPC."""

    CANCELLED = 1
    UNKNOWN = 2
    INVALID_ARGUMENT = 3
    DEADLINE_EXCEEDED = 4
    NOT_FOUND = 5
    ALREADY_EXISTS = 6
    PERMISSION_DENIED = 7
    RESOURCE_EXHAUSTED = 8
    FAILED_PRECONDITION = 9
    ABORTED = 10
    OUT_OF_RANGE = 11
    UNIMPLEMENTED = 12
    INTERNAL = 13
    UNAVAILABLE = 14
    DATA_LOSS = 15
    UNAUTHENTICATED = 16


# The fault is not the request's, and the next one would meet it too.
_FAULTS = (Code.UNAVAILABLE, Code.DEADLINE_EXCEEDED, Code.UNAUTHENTICATED, Code.INTERNAL)


class RefusedError(Exception):
    def __init__(
        self, code: Code, reason: str, message: str, problems: Iterable[Problem] = ()
    ) -> None:
        super().__init__(message)
        self.code = code
        self.reason = reason
        self.message = message
        self.problems = list(problems)


class StartError(Exception):
    """A process cannot start; the message says why."""


class BadValueError(ValueError):
    """One value is wrong. The caller knows which field or row it came from."""

    def __init__(self, reason: str, description: str) -> None:
        super().__init__(description)
        self.reason = reason
        self.description = description


class Problems:
    """Gathers what is wrong with an input, so that it is answered once."""

    def __init__(self) -> None:
        self.errors: list[Problem] = []
        self.notes: list[Problem] = []

    def add(self, reason: str, field: str, description: str, clause: str = "") -> None:
        self.errors.append(_problem(common_pb2.SEVERITY_ERROR, reason, field, description, clause))
        if len(self.errors) > MOST_ERRORS:  # Each takes far more memory than its cause.
            message = f"输入的问题超过 {MOST_ERRORS:,} 处，未再往下检查，未保存任何内容"
            raise RefusedError(Code.INVALID_ARGUMENT, "INVALID_INPUT", message, self.errors)

    def warn(self, reason: str, field: str, description: str, clause: str = "") -> None:
        self.notes.append(_problem(common_pb2.SEVERITY_WARNING, reason, field, description, clause))

    def note(self, reason: str, field: str, description: str) -> None:
        self.notes.append(_problem(common_pb2.SEVERITY_NOTE, reason, field, description, ""))

    @contextmanager
    def at(self, field: str) -> Iterator[None]:
        """Record a bad value met in the block against `field`, and go on after the block."""
        try:
            yield
        except BadValueError as error:
            self.add(error.reason, field, error.description)

    def refuse_if_any(self) -> None:
        if self.errors:
            message = f"输入有 {len(self.errors)} 处问题，未保存任何内容"
            raise RefusedError(Code.INVALID_ARGUMENT, "INVALID_INPUT", message, self.errors)


@contextmanager
def argument(field: str) -> Iterator[None]:
    """Refuse the request at once if the block meets a bad value."""
    problems = Problems()
    with problems.at(field):
        yield
    problems.refuse_if_any()


def attempt(work: Callable[P, T], *args: P.args, **kwargs: P.kwargs) -> T | RefusedError:
    """For one request among several: its own refusal is returned, and an outage is raised."""
    try:
        return work(*args, **kwargs)
    except RefusedError as refusal:
        if refusal.code in _FAULTS:
            raise
        return refusal


def not_found(noun: str, name: str) -> RefusedError:
    return RefusedError(Code.NOT_FOUND, "NOT_FOUND", f"{noun}{quoted(name)}不存在")


def quoted(text: str, longest: int = 80) -> str:
    """Users' text inside a message: bounded, and free of control characters."""
    shown = "".join(c if c.isprintable() else " " for c in text[:longest])
    return f"“{shown}{'…' if len(text) > longest else ''}”"


def _problem(
    severity: common_pb2.Severity.ValueType, reason: str, field: str, description: str, clause: str
) -> Problem:
    return Problem(
        reason=reason, severity=severity, field=field, description=description, clause=clause
    )
