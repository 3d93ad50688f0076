"""What the pages call: a view takes the text of a form, and returns plain data to draw.

The same functions run when the site is built, to give each element its first picture.
"""

import json
from collections.abc import Mapping
from importlib import import_module

from oseq.arguments import choice
from oseq.errors import InputError
from oseq.web.forms import Form, Plain, problem

# Modules load on first use, so that a page pays only for its own.
VIEWS = {
    "build": "build_tool.show",
    "build-file": "build_tool.file",
    "verify": "verify_tool.show",
}


def call(view: str, fields: Mapping[str, str], data: bytes | None = None) -> Plain:
    """Run a view. Bad input gives `{"error": {"message": …, "field": …}}`."""
    try:
        module, function = VIEWS[choice("view", view, VIEWS)].rsplit(".", 1)
        result: Plain = getattr(import_module(f"oseq.web.{module}"), function)(Form(fields, data))
    except InputError as error:
        return {"error": problem(error)}
    return result


def call_json(view: str, fields: str, data: bytes | None = None) -> str:
    """As `call`, with JSON in and out."""
    return json.dumps(call(view, json.loads(fields), data))
