"""What the pages call: a view takes the text of a form, and returns plain data to draw.

The same functions run when the site is built, to give each element its first picture.
"""

import json
import warnings
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any

from oseq.arguments import choice
from oseq.errors import InputError, MirrorWarning
from oseq.web.forms import Form, NotFetched, problem

# Modules load on first use, so that a page pays only for its own.
VIEWS = {
    "build": "tools.build.show",
    "build-file": "tools.build.file",
    "verify": "tools.verify.show",
    "locate": "tools.locate.show",
    "design": "tools.design.show",
    "design-file": "tools.design.file",
    "records": "tools.records.show",
    "records-check": "tools.records.check",
    "records-file": "tools.records.file",
    "playground": "tools.playground.show",
}
_FIGURES = {
    "basics": ("reader", "clash", "mirrors", "kinds", "census"),
    "bounds": ("tour",),
    "order_two": ("euler", "joining"),
    "light": ("weights", "walk", "necklaces"),
    "lempel": ("slopes", "laps", "unit", "survivor", "climb"),
    "longest": ("balance", "ledger"),
    "patterns": ("patterns",),
    "decoding": ("directory",),
    "distance": ("nearest",),
}
VIEWS |= {name: f"figures.{module}.{name}" for module in _FIGURES for name in _FIGURES[module]}


def function_of(view: str) -> Callable[[Form], Mapping[str, object]]:
    """Return a view's function. It returns a TypedDict, with any number past 2⁵³ as text."""
    module, name = VIEWS[view].rsplit(".", 1)
    return getattr(import_module(f"oseq.web.{module}"), name)  # type: ignore[no-any-return]


def answer(view: str, form: Form) -> str:
    """Run a view, and return its result as JSON. Bad input gives `{"error": Problem}`."""
    try:
        # A view puts these on its page itself, as a result that is kept would not warn again.
        with warnings.catch_warnings(action="ignore", category=MirrorWarning):
            return json.dumps(function_of(choice("view", view, VIEWS))(form), default=list)
    except (InputError, NotFetched) as error:
        return json.dumps({"error": problem(error)})


def call(view: str, fields: Mapping[str, str], data: bytes | None = None) -> Any:
    """Return what a page would get for some fields, in which bytes have become lists."""
    return json.loads(answer(view, Form(fields, data)))
