"""Build a ring."""

from argparse import ArgumentParser, Namespace

from oseq.cli import terminal
from oseq.cli.options import add_alphabet, add_case, add_output, format_of
from oseq.errors import plural
from oseq.formats import writer
from oseq.kinds import Case
from oseq.methods.building import build
from oseq.methods.table import METHODS

NAME = "build"


def configure(parser: ArgumentParser) -> None:
    """Add the options."""
    add_case(parser, required=True)
    parser.add_argument(
        "--method",
        choices=METHODS,
        default="best",
        metavar="METHOD",
        help=f"{', '.join(METHODS)} (default: best, the longest)",
    )
    add_alphabet(parser)
    add_output(parser, writer.FORMATS)


def run(options: Namespace) -> int:
    """Write the ring, and say what it is."""
    form = format_of(options, writer.FORMATS)
    ring = build(
        q=options.q,
        n=options.n,
        kind=options.kind,
        method=options.method,
        alphabet=options.alphabet,
    )
    bare = form == "text" and options.output in (None, "-")
    terminal.deliver(writer.as_bare(ring) if bare else writer.as_file(ring, form), options.output)
    terminal.remark(
        f"Built {Case(ring.q, ring.n, ring.kind)}: {plural(ring.period, 'symbol')}, "
        f'by method "{ring.method}".'
    )
    return 0
