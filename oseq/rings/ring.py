"""Sequences that are known to be valid."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Self

from oseq.alphabets import check_mirror
from oseq.arguments import check_integer
from oseq.errors import InputError
from oseq.kinds import Case
from oseq.rings.candidate import candidate_of
from oseq.rings.distances import Distance, distance
from oseq.rings.index import Index
from oseq.rings.readings import Place, find_place
from oseq.rings.spacing import every
from oseq.rings.verdicts import Verdict, judge
from oseq.rings.windows import stretch, unrolled
from oseq.symbols import Symbols
from oseq.text.reader import Source, read


@dataclass(frozen=True)
class Step:
    """One stage in the making of a ring.

    Attributes:
        action: What was done, in a few words.
        kind: The kind of the ring after this step. So too `n` and `period`.
        start: Its first symbols, at most 64.
    """

    action: str
    kind: str
    n: int
    period: int
    start: bytes

    @classmethod
    def of(cls, action: str, symbols: bytes, kind: str, n: int) -> Self:
        """Return the step that made these symbols."""
        return cls(action, kind, n, len(symbols), symbols[:64])


@dataclass(frozen=True)
class Trusted:
    """Symbols that are known to be valid. This is the one way to make a value without verifying."""

    symbols: bytes
    case: Case
    cyclic: bool = True
    method: str | None = None
    alphabet: str | None = None
    steps: tuple[Step, ...] = ()
    spacing: int = 1
    notes: tuple[str, ...] = ()


def verified(verdict: Verdict) -> Trusted:
    """Return the sequence of a verdict, or refuse it if it is invalid."""
    if not verdict:
        raise InputError(f"Only a valid sequence gives positions. {verdict}", "symbols")
    given = verdict._candidate
    known = given.cells, given.case(verdict.n), given.cyclic, None, given.alphabet
    return Trusted(*known, spacing=given.spacing, notes=given.notes)


@dataclass(frozen=True, init=False, repr=False)
class Valid(Symbols):
    """What rings, strips and tracks share: each window has one place."""

    q: int
    n: int
    kind: str
    cyclic: bool
    _shape: ClassVar[bool | None] = None  # what `cyclic` must be, if the class decides it

    def __init__(
        self,
        symbols: Source | Trusted,
        *,
        n: int | None = None,
        q: int | None = None,
        kind: str | None = None,
        cyclic: bool | None = None,
        alphabet: str | None = None,
        spacing: int | None = None,
        strict: bool = False,
    ) -> None:
        if self._shape is not None and cyclic not in (None, self._shape):
            raise InputError(f"A {type(self).__name__} cannot have cyclic={cyclic}.", "cyclic")
        if not isinstance(known := symbols, Trusted):
            found = read(known, q=q, kind=kind, alphabet=alphabet, strict=strict)
            shape = self._shape if cyclic is None else cyclic
            known = verified(judge(candidate_of(found, n, shape, spacing)))
        case = known.case
        about = known.cyclic, known.method, known.alphabet, known.notes, known.spacing
        super().__init__(known.symbols, case.q, case.n, case.kind, *about)
        self._keep(known)
        check_mirror(self.alphabet, self.kind)

    def _keep(self, known: Trusted) -> None:
        """Set the fields that a subclass adds."""

    @cached_property
    def _case(self) -> Case:
        return Case(self.q, self.n, self.kind)

    @cached_property
    def _seen(self) -> bytes:
        """The symbols in the order in which the sensors see them."""
        return every(self.spacing, self.symbols)

    @cached_property
    def _index(self) -> Index:
        return Index(unrolled(self._seen, self.n, self.cyclic), self.n)

    @property
    def positions(self) -> int:
        """The number of windows: the length of a ring, and n − 1 fewer on a strip."""
        return len(self) if self.cyclic else len(self) - self.n + 1

    @cached_property
    def distance(self) -> Distance:
        """The fewest cells in which two readings differ, as `oseq.distance` measures it."""
        return distance(self)

    def _find(self, window: bytes) -> int | None:
        index = self._index.find(window)
        return index and index * self.spacing % len(self.symbols)

    def _stretch(self, start: int, length: int) -> bytes:
        if self.cyclic:
            return stretch(self._seen, start * pow(self.spacing, -1, len(self)), length)
        return self.symbols[start : start + length]

    def window(self, position: int) -> bytes:
        """Return what the n sensors see at a position. On a ring, any integer is a position."""
        start, last = check_integer("position", position), len(self) - self.n
        if not self.cyclic and not 0 <= start <= last:
            raise InputError(f"position must be from 0 to {last:,} on this strip.", "position")
        return self._stretch(start, self.n)

    def locate(self, reading: Source, *, alphabet: str | None = None) -> Place:
        """Return the place of a reading. Any symbols past the first n are checked too.

        The first calls scan the sequence. If there are many, it builds an index.

        Raises:
            WindowNotFound: If it is too short, has a foreign symbol, or is absent.
        """
        names = self.alphabet if alphabet is None else alphabet
        find = self._find if self.spacing > 1 else self._index.find  # a call fewer, if it can be
        return find_place(reading, self._case, names, find, self._stretch)


@dataclass(frozen=True, init=False, repr=False)
class Ring(Valid):
    """A valid ring. It is immutable, has a length, and can be indexed and iterated.

    `build` makes one. So does calling `Ring` with symbols of your own, which are verified first.

    Attributes:
        symbols (bytes): One byte for each symbol.
        q (int): The alphabet size.
        n (int): The order.
        kind (str): Which mirror it is valid for.
        method (str | None): The method that made it, never `"best"`. None for a ring of your own.
        steps: How it was made.

    >>> ring = Ring("001220112", n=3)
    >>> ring.period, list(ring.window(8)), ring.locate("210")
    (9, [2, 0, 0], Place(position=1, mirrored=True))
    """

    steps: tuple[Step, ...] = field(default=(), compare=False)
    _shape = True

    def _keep(self, known: Trusted) -> None:
        object.__setattr__(self, "steps", known.steps)

    @property
    def period(self) -> int:
        """The number of symbols."""
        return len(self.symbols)


@dataclass(frozen=True, init=False, repr=False)
class Strip(Valid):
    """A valid sequence with two ends. It is like a `Ring`, but has no period or steps.

    >>> Strip("000011", n=5).locate("11000")
    Place(position=1, mirrored=True)
    """

    _shape = False


def constructed(action: str, symbols: bytes, case: Case, after: Ring | None = None) -> Ring:
    """Return a ring that is valid by construction, in one step from nothing or from another."""
    step = Step.of(action, symbols, case.kind, case.n)
    return Ring(Trusted(symbols, case, steps=(*(after.steps if after else ()), step)))
