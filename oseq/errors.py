"""The exceptions that oseq raises, and helpers for wording them."""

from collections.abc import Iterable
from typing import Literal


class InputError(ValueError):
    """An argument, a text or a file cannot be used. The message says why.

    Attributes:
        argument: The name of the argument at fault, if a single one is.
    """

    def __init__(self, message: str, argument: str | None = None) -> None:
        super().__init__(message)
        self.argument = argument


class LimitError(InputError):
    """The request makes sense, but is too large."""


class NoSequence(InputError):
    """No sequence can meet the request."""


class ProofError(InputError):
    """A record or a certificate does not show what it claims."""


class NoRecord(InputError, LookupError):
    """The catalogue does not hold the case."""


class NoRing(NoSequence, LookupError):
    """The case has no valid ring, so none to build and none to look up."""


Miss = Literal["short", "foreign", "absent"]


class WindowNotFound(LookupError):
    """A reading has no place on the track.

    Attributes:
        reason: `"short"` if it has fewer than n symbols, `"foreign"` if it holds something
            that is not a symbol, and `"absent"` if the track does not hold it.
    """

    def __init__(self, message: str, reason: Miss = "absent") -> None:
        super().__init__(message)
        self.reason = reason


class BadReading(WindowNotFound, InputError):
    """A reading is too short or has a foreign symbol, so it is bad input as well as absent."""

    def __init__(self, message: str, reason: Miss = "short") -> None:
        InputError.__init__(self, message, "reading")
        self.reason = reason


def shorten(text: str, most: int = 40) -> str:
    """Return `text` cut to a size that suits a message, with control characters escaped."""
    cut = text if len(text) <= most else text[: most - 1] + "…"
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in cut)


def quote(value: object) -> str:
    """Show a value in a message, however large it is."""
    if isinstance(value, str):
        return f'"{shorten(value)}"'
    if isinstance(value, int) and value.bit_length() > 128:
        return f"a number of about {round(value.bit_length() * 0.30103):,} digits"
    return shorten(repr(value))


def listing(items: Iterable[object], last: str = "and") -> str:
    """Join items as a sentence does.

    >>> listing([1, 2, 3], "or")
    '1, 2 or 3'
    """
    *others, final = map(str, items)
    return f"{', '.join(others)} {last} {final}" if others else final


def plural(count: int, noun: str) -> str:
    """Return a count with its noun.

    >>> plural(1, "symbol"), plural(1200, "symbol")
    ('1 symbol', '1,200 symbols')
    """
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
