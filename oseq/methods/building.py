"""Choosing a method, and building or counting with it."""

from dataclasses import replace

from oseq import limits
from oseq.arguments import choice
from oseq.errors import InputError, LimitError, NoSequence, listing, quote
from oseq.formats.alphabets import check_alphabet
from oseq.kinds import Case
from oseq.methods.method import Method
from oseq.methods.table import METHODS, TABLE
from oseq.rings.ring import Ring, trusted_ring


def candidates(case: Case) -> list[Method]:
    """Return the methods among which `best` chooses."""
    return [row for row in TABLE.values() if row.automatic and not row.why_not(case)]


def _check_exists(case: Case) -> None:
    if case.q == 2 and case.n < 5 and case.kind != "complement":
        raise NoSequence(
            f"No binary {case.kind} ring of order {case.n} exists: n = 5 is the first.", "n"
        )


def _applicable(case: Case, method: object) -> list[Method]:
    """Return the method named, or all that `best` may choose. There is at least one."""
    name = choice("method", method, METHODS)
    _check_exists(case)
    others = candidates(case)
    if name == "best":
        if not others:
            raise InputError(f"No method makes {case}.", "method")
        return others
    if reason := TABLE[name].why_not(case):
        names = listing((quote(row.name) for row in others), "or") if others else ""
        advice = f" For {case}, use {names}." if others else ""
        raise InputError(f'Method "{name}" {reason}.{advice}', "method")
    return [TABLE[name]]


def choose(case: Case, method: object) -> Method:
    """Return the method named, or for `best` the one with the longest ring that is known."""
    rows = _applicable(case, method)
    return rows[0] if len(rows) == 1 else max(rows, key=lambda row: row.known(case))


def choose_to_build(case: Case, method: object) -> Method:
    """As `choose`, but refuse a ring that is past the limit, and do so at once."""
    if any(row.fits(case) for row in _applicable(case, method)):
        row = choose(case, method)
        if row.fits(case):
            return row
    where = " in the browser" if limits.IN_BROWSER else ""
    orders = (replace(case, n=n) for n in range(min(case.n, 40), 1, -1))
    smaller = next((other.n for other in orders if _can_build(other, method)), None)
    advice = f" With q = {case.q}, the largest n that fits is {smaller}." if smaller else ""
    raise LimitError(
        f"That ring has more than {limits.MAX_SYMBOLS:,} symbols, the most that can be "
        f"built{where}.{advice}",
        "n",
    )


def _can_build(case: Case, method: object) -> bool:
    try:
        fits = any(row.fits(case) for row in _applicable(case, method))
        return fits and choose(case, method).fits(case)
    except InputError:
        return False


def build(
    *, q: int, n: int, kind: str = "orientable", method: str = "best", alphabet: str | None = None
) -> Ring:
    """Build a valid ring.

    A named method gives the same symbols on every platform and in every release. What `"best"`
    chooses may improve, so keep `ring.method` if you will need the same ring again.

    Args:
        q: The alphabet size.
        n: The order.
        kind: `"orientable"`, `"negative"` or `"complement"`.
        method: One of `METHODS`.
        alphabet: One character for each symbol, for the ring's text and its readings.

    Raises:
        InputError: If the method does not apply. The message names those that do.
        LimitError: If the ring is too long to hold.
        NoSequence: If no such ring exists.

    >>> build(q=3, n=3, method="circuits-lift")
    <Ring 001220112 q=3 n=3 kind=orientable method=circuits-lift period=9>
    """
    case = Case.checked(q, n, kind)
    names = None if alphabet is None else check_alphabet(alphabet, case.q)
    row = choose_to_build(case, method)
    made = row.make(case)
    return trusted_ring(made.symbols, case, row.name, made.steps, names)


def period(*, q: int, n: int, kind: str = "orientable", method: str = "best") -> int:
    """Return the exact period of the ring that `build` gives.

    For the paper's methods nothing is built, so the ring may be of any size.

    >>> period(q=4, n=32, method="lift")
    8292515330344253628
    """
    case = Case.checked(q, n, kind)
    row = choose(case, method)
    return row.period(case) if row.period else build(q=q, n=n, kind=kind, method=row.name).period


def guaranteed_period(*, q: int, n: int, kind: str = "orientable", method: str = "best") -> int:
    """Return the period that a method promises. The ring built is often a little longer.

    For the lifts and the recursion this is Theorem 4.7, 4.9 or 5.8, which assume that
    Construction 4.4 deletes as many symbols as it ever can.

    >>> guaranteed_period(q=4, n=5, method="lift"), period(q=4, n=5, method="lift")
    (368, 372)
    """
    case = Case.checked(q, n, kind)
    return choose(case, method).promised(case)
