"""A ring in the making, with the steps so far."""

from dataclasses import dataclass
from typing import Self

from oseq.kinds import Case
from oseq.rings.ring import Step


@dataclass(frozen=True)
class Made:
    """A valid ring, and how it came about."""

    symbols: bytes
    case: Case
    steps: tuple[Step, ...]

    @classmethod
    def start(cls, action: str, symbols: bytes, case: Case) -> Self:
        """Return a ring that was made in one step."""
        return cls(symbols, case, (Step.of(action, symbols, case.kind, case.n),))

    def then(self, action: str, symbols: bytes, case: Case | None = None) -> Self:
        """Return the ring after one more step."""
        case = case or self.case
        return type(self)(symbols, case, (*self.steps, Step.of(action, symbols, case.kind, case.n)))
