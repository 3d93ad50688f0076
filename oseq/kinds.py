"""The three kinds of sequence. They differ in the mirror alone."""

from dataclasses import dataclass
from functools import cache
from typing import Literal, Self

from oseq.arguments import check_n, check_q, choice

Kind = Literal["orientable", "negative", "complement"]
KINDS: tuple[Kind, ...] = ("orientable", "negative", "complement")


def check_kind(kind: object) -> Kind:
    """Return a usable kind."""
    return choice("kind", kind, KINDS)


def with_article(kind: str) -> str:
    """Return "an orientable", "a negative" or "a complement"."""
    return f"an {kind}" if kind == "orientable" else f"a {kind}"


@cache
def opposites(kind: Kind, q: int) -> bytes:
    """Return what the mirror makes of each symbol, as a table for `bytes.translate`."""
    if kind == "orientable":
        return bytes(range(256))
    total = q if kind == "negative" else q - 1
    return bytes((total - symbol) % q for symbol in range(256))


@dataclass(frozen=True)
class Case:
    """An alphabet size, an order and a kind: all that the rules of validity depend on."""

    q: int
    n: int
    kind: Kind

    @classmethod
    def checked(cls, q: object, n: object, kind: object) -> Self:
        """Return the case that a caller's arguments name."""
        return cls(check_q(q), check_n(n), check_kind(kind))

    def mirror(self, word: bytes) -> bytes:
        """Return the mirror of a word of any length.

        >>> list(Case(5, 3, "negative").mirror(bytes([0, 1, 3])))
        [2, 4, 0]
        """
        return word[::-1].translate(opposites(self.kind, self.q))

    def __str__(self) -> str:
        return f"{with_article(self.kind)} ring with q = {self.q} and n = {self.n}"
