"""The paired tour: from a balanced set of windows to a ring.

A window is an edge of the de Bruijn graph, from its first n − 1 symbols to its last n − 1. Here a
word is its *code*, the number that it spells in base q, and a set of windows is a `bytearray`
with a 1 at the code of each.

A set is *tourable* if it holds each window's mirror, and no window that is its own; if each vertex
has as many edges in as out; and if that number is even at each vertex that is its own mirror.
"""

from collections.abc import Callable, Iterable, Iterator

from oseq.kinds import Case
from oseq.progress import report
from oseq.rings.windows import stretch

_STEPS_PER_REPORT = 1 << 16


def code_of(word: bytes, q: int) -> int:
    """Return the number that a word spells in base q."""
    code = 0
    for symbol in word:
        code = code * q + symbol
    return code


def word_of(code: int, q: int, length: int) -> bytes:
    """Return the word of a code."""
    word = bytearray(length)
    for place in reversed(range(length)):
        code, word[place] = divmod(code, q)
    return bytes(word)


def mirror_codes(case: Case, length: int) -> list[int]:
    """Return the code of the mirror of every word of a length, in order."""
    opposite, codes = case.opposites[: case.q], [0]
    for place in range(length):
        last = [symbol * case.q**place for symbol in opposite]
        codes = [code + top for code in codes for top in last]
    return codes


def mirror_function(case: Case, length: int) -> Callable[[int], int]:
    """Return a quick map from a word's code to its mirror's, by a table for each half."""
    split: int = case.q ** (length // 2)
    heads = mirror_codes(case, length - length // 2)
    tails = [code * len(heads) for code in mirror_codes(case, length // 2)]
    return lambda code: tails[code % split] + heads[code // split]


def self_mirror_codes(case: Case, length: int) -> Iterator[int]:
    """Yield the code of each word of a length that is its own mirror."""
    q, middles = case.q, case.fixed if length % 2 else bytes(1)
    half = mirror_codes(case, length // 2)
    for head, tail in enumerate(half):
        for middle in middles:
            yield (head * q ** (length % 2) + middle) * len(half) + tail


def all_but(case: Case, codes: Iterable[int]) -> bytearray:
    """Return the set of all windows but those of some codes."""
    edges: bytearray = bytearray(b"\x01") * case.q**case.n
    for code in codes:
        edges[code] = 0
    return edges


def paired_tour(edges: bytearray, case: Case, draw: Callable[[], float] | None = None) -> bytes:
    """Return the ring that tours the least window's part of a tourable set, and remove that part.

    This is Hierholzer's algorithm, except that using an edge deletes its mirror too. It takes the
    least unused symbol, so the ring is always the same; or, given `draw`, a source of numbers in
    [0, 1), it takes the first from a random one on. The time is linear in the period.
    """
    q, n = case.q, case.n
    vertices: int = q ** (n - 1)
    lead = vertices // q
    mirror_of = mirror_function(case, n - 1)
    opposite = [symbol * vertices for symbol in case.opposites[:q]]
    total = unused = edges.count(1) // 2
    if not total:
        return b""

    vertex = edges.find(1) // q
    path = bytearray(word_of(vertex, q, n - 1))  # the walk so far, from which we can back up
    done = bytearray()  # the end of the ring, backwards
    find, push = edges.find, path.append
    while True:
        report("Touring", 1 - unused / total)
        mirror, before = mirror_of(vertex), len(path)
        for _ in range(_STEPS_PER_REPORT):
            first = vertex * q
            edge = find(1, first + int(draw() * q), first + q) if draw else -1
            if edge < 0 and (edge := find(1, first, first + q)) < 0:
                break
            symbol = edge - first
            mirror += opposite[symbol]
            edges[edge] = edges[mirror] = 0
            push(symbol)
            vertex = edge % vertices
            mirror //= q
        unused -= len(path) - before
        if not unused:
            break
        while find(1, vertex * q, vertex * q + q) < 0 and len(path) >= n:
            done.append(path.pop())
            vertex = vertex // q + path[1 - n] * lead
            if not len(done) % _STEPS_PER_REPORT:
                report("Touring", 1 - unused / total)
        if len(path) < n and find(1, vertex * q, vertex * q + q) < 0:
            break
    ring = bytes(path[n - 1 :] + done[::-1])
    return stretch(ring, 1 - n, len(ring))
