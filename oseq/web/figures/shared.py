"""What several figures need."""

from collections.abc import Iterable, Mapping
from itertools import product
from typing import TypedDict

from oseq.alphabets import spell
from oseq.arguments import choice
from oseq.errors import LimitError
from oseq.kinds import Case
from oseq.text.reader import read
from oseq.web.forms import Form
from oseq.web.pictures import Mark

MOST_Q = 10  # so that each symbol is one digit, with a colour of its own


class Figure(TypedDict):
    summary: str  # the text alternative


class Stepped(Figure):
    """A figure with a slider, and the symbols so far with one stretch marked."""

    step: int
    symbols: bytes
    mark: Mark


def typed_symbols(form: Form, q: int, most: int = 30, alphabet: str | None = None) -> bytes:
    """Return the short sequence that was typed into a figure."""
    symbols = read(form.fields.get("symbols", ""), q=q, alphabet=alphabet, strict=True).symbols
    if len(symbols) > most:
        raise LimitError(f"This figure has room for {most} symbols.", "symbols")
    return symbols


def small_case(form: Form, most_words: int, least_q: int = 2) -> Case:
    """Return a case with few enough windows to draw."""
    q = form.within("q", least_q, MOST_Q)
    case = Case.checked(q, form.within("n", 2, 20), form.text("kind") or "orientable")
    if q**case.n > most_words:
        raise LimitError(
            f"That makes {q**case.n:,} words, and this figure has room for {most_words}. "
            "Lower q or n.",
            "n",
        )
    return case


def listed_case(form: Form, *names: str) -> Case:
    """Return the case of a menu's choice, which is written as the kind, q and n."""
    kind, q, n = choice("case", form.text("case"), names).split()
    return Case(int(q), int(n), kind)


def all_words(q: int, length: int) -> list[bytes]:
    """Return every word of a length, in dictionary order."""
    return [bytes(word) for word in product(range(q), repeat=length)]


def step_of(form: Form, last: int, name: str = "step") -> int:
    """Return a slider's value. Empty means the last step."""
    step = form.integer(name)
    return last if step is None else max(0, min(step, last))


def digits(word: bytes) -> str:
    """Write a word for a sentence."""
    return spell(word, MOST_Q)


class Graph(TypedDict):
    vertices: list[bytes]
    edges: list[tuple[int, int, str]]
    directed: bool
    flagged: list[int]


def graph(
    vertices: list[bytes], edges: Mapping[bytes, str], flagged: Iterable[bytes] = ()
) -> Graph:
    """Return a graph whose edges are windows, each with a style."""
    index = {vertex: i for i, vertex in enumerate(vertices)}
    return {
        "vertices": vertices,
        "edges": [(index[w[:-1]], index[w[1:]], style) for w, style in edges.items()],
        "directed": True,
        "flagged": [index[vertex] for vertex in flagged],
    }


class Walk(Figure):
    graph: Graph
    step: int
    last: int
    symbols: bytes
    mark: Mark | None


def walked(windows: list[bytes], step: int) -> dict[bytes, str]:
    """Style the edges of a walk, of which `step` have been taken."""
    return {
        window: "current" if i == step else "used" if i < step else "unused"
        for i, window in enumerate(windows, 1)
    }
