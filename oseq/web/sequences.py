"""The sequence that a tool works on: typed, dropped as a file, or built from a recipe."""

import io
from dataclasses import dataclass

from oseq.formats.files import text_of_file
from oseq.formats.reader import read_in_place
from oseq.formats.symbols import Symbols
from oseq.formats.tokens import Tokens
from oseq.rings.subjects import Subject, subject_of
from oseq.web.forms import Form
from oseq.web.pictures import MOST_SHOWN_AS_TEXT
from oseq.web.rings import digest_warning, ring_of
from oseq.web.tracks import track_of

_MOST_CHARACTERS = 10 * MOST_SHOWN_AS_TEXT
_SETTINGS = ("q", "kind", "alphabet", "column", "record")


@dataclass(frozen=True)
class Given:
    """A sequence, and the text of it that the page can show.

    Attributes:
        text: None if it is too long to show.
        tokens: Where in that text each symbol stands, if that is known.
    """

    subject: Subject
    text: str | None
    tokens: Tokens | None
    warning: str | None


def given_of(form: Form) -> Given:
    """Read the sequence of a form."""
    source: str | Symbols = form.fields.get("symbols", "")
    warning = None
    if form.data is not None:
        # A text box turns every line end into LF, and marks must line up with what it shows.
        source = text_of_file(io.BytesIO(form.data)).replace("\r\n", "\n")
    elif form.text("method"):
        # The ring's own settings are kept apart, so that it can be checked under others.
        own = {name[6:]: text for name, text in form.fields.items() if name.startswith("built_")}
        make = track_of if form.text("method") == "design" else ring_of
        ring = make(Form({**form.fields, **own}))
        warning = digest_warning(form, ring.digest)
        source = ring

    settings = {name: form.text(name) for name in _SETTINGS} | {"q": form.integer("q")}
    found, tokens = read_in_place(source, **settings)
    subject = subject_of(found, form.integer("n"), form.flag("cyclic"))
    if not isinstance(source, str) and len(found) <= MOST_SHOWN_AS_TEXT:
        source = found.text()
        tokens = read_in_place(source, q=found.q, alphabet=found.alphabet)[1]
    text = source if isinstance(source, str) and len(source) <= _MOST_CHARACTERS else None
    aligned = text is not None and tokens is not None and len(tokens.text) == len(text)
    return Given(subject, text, tokens if aligned else None, warning)
