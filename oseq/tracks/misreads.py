"""How often one wrong symbol goes unnoticed."""

from oseq.kinds import Case
from oseq.rings.ring import Valid
from oseq.rings.windows import windows

_SAMPLES = 2_000


def unnoticed(track: Valid, extra: int) -> float:
    """Return the share of readings with one wrong symbol that are found at some other place.

    Each reading has `extra` symbols more than n. If there are many such misreads, this takes an
    even sample of them.
    """
    q, size = track.q, track.n + extra
    readings = windows(track.symbols, size, track.cyclic)
    known = {*readings, *map(Case(q, size, track.kind).mirror, readings)}
    total, found = len(readings) * size * (q - 1), 0
    # A prime stride, so that the sample favours no sensor and no error.
    sample = [i * 1_000_003 % total for i in range(min(total, _SAMPLES))]
    for index in sample:
        rest, sensor = divmod(index, size)
        position, error = divmod(rest, q - 1)
        misread = bytearray(readings[position])
        misread[sensor] = (misread[sensor] + 1 + error) % q
        found += bytes(misread) in known
    return found / len(sample)
