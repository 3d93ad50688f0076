"""The paper's worked examples, and each of its errata."""

import pytest

import oseq
from oseq import paper
from tests import oracle
from tests.oracle import digits

S43 = "0122~1201~0210~0113~1112~11"


def test_introduction():
    assert oseq.verify("012", n=2)
    assert not oseq.verify("012", q=3, n=2, kind="negative")
    assert oseq.verify("011", q=3, n=2, kind="negative")
    assert not oseq.verify("011", n=2)


def test_weight_and_pseudoweight():
    assert (paper.weight("0112"), paper.pseudoweight("0112", q=3)) == (4, 5.5)


@pytest.mark.parametrize(
    ("printed", "q", "n", "method", "weight"),
    [
        ("110", 3, 2, "pseudoweight", 2),
        ("0100112111", 3, 3, "pseudoweight", 2),
        (S43, 4, 3, "pseudoweight", 0),
        ("1", 3, 2, "zero-free", 1),
        ("1112", 3, 3, "zero-free", 2),
        ("112", 4, 2, "zero-free", 0),
        ("1113112212", 4, 3, "zero-free", 3),
    ],
)
def test_printed_negative_rings_have_the_windows_that_we_build(printed, q, n, method, weight):
    ring = oseq.build(q=q, n=n, kind="negative", method=method)
    assert sorted(oracle.windows(digits(printed), n)) == sorted(oracle.windows(ring.symbols, n))
    assert oseq.verify(printed, q=q, n=n, kind="negative")
    assert paper.weight(printed, q=q) % q == weight


def test_lifts_of_section_4_5():
    assert paper.lift("011", q=3) == digits("001220112")
    assert paper.is_maximal("001220112", n=3)

    longer = paper.lift("0100112111", q=3)
    assert longer == digits("0011120201~2200012120~1122201012")
    assert (len(longer), oseq.upper_bound(q=3, n=4)) == (30, 33)  # printed as 27
    assert oseq.verify(longer, n=4)

    shortened = paper.to_unit_weight(S43, q=4, n=3)
    assert shortened == digits("0122~1201~0210~0113~1121~1")
    assert paper.lift(shortened, q=4) == digits(
        "0013~1200~1130~0012~1231~2~~3302~0133~0023~3301~0120~1"
        "2231~3022~3312~2230~3013~0~~1120~2311~2201~1123~2302~3"
    )


def test_recursions_of_section_5_3():
    assert paper.lift("1112", q=3) == digits("012020121201")
    assert paper.extend_run("012020121201", a=1) == digits("0112020121201")
    assert str(paper.recurse("1112", q=3, n=3, kind="negative")) == "0112020121201"

    assert paper.to_unit_weight("112", q=4, n=2) == digits("12")
    assert paper.lift("12", q=4) == digits("01302312")
    assert str(paper.recurse("12", q=4, n=2, kind="negative")) == "011302312"


def test_erratum_the_printed_s4_holds_a_palindrome():
    assert oseq.verify("0120201212011", n=4).clash == oseq.Clash(
        "self-mirror", 10, 10, digits("0110")
    )


@pytest.mark.parametrize("q", range(3, 20, 2))
def test_erratum_lengths_of_the_circuits(q):
    half = (q - 1) // 2
    expected = [3 * half] + [4 * (half - i) for i in range(1, half)]
    assert [len(circuit) for circuit in paper.circuits(q=q)] == expected


def test_erratum_corollary_3_17_iv():
    assert paper.r(q=4, n=3) == 20 > 4**2 + 2


def test_erratum_lemma_3_22():
    for q, n, printed, right in [(3, 2, 4, 1), (4, 3, 29, 15)]:
        assert sum(w * paper.k(q=q, n=n, w=w) for w in range(n, n * q // 2 + 1)) == n * printed
        assert paper.zero_free_ring_weight(q=q, n=n) == right


def test_erratum_a_translate_need_not_be_negative():
    assert not oseq.verify(paper.translate("011", by=1, q=3), q=3, n=2, kind="negative")


def test_erratum_the_first_maximal_run_can_fail():
    fifth = paper.recurse("1112", q=3, n=3, kind="negative", steps=2)
    as_printed = paper.extend_run(paper.lift(fifth), a=1)
    assert oseq.verify(as_printed, n=6).clash.window == digits("211112")
    assert oseq.verify(paper.recurse(fifth))


def test_erratum_every_maximal_run_can_fail():
    assert paper.is_good("0112", q=3, n=4, kind="negative")
    with pytest.raises(oseq.NoSequence, match="cannot reach order 5"):
        paper.recurse("0112", q=3, n=4, kind="negative")


def test_erratum_after_theorem_5_8():
    assert oseq.guaranteed_period(q=3, n=4, method="recursive") == 10
