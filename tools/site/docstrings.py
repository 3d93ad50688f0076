"""An extension for mkdocstrings' reader, which fences the examples in docstrings."""

import re

import griffe


class FenceExamples(griffe.Extension):
    """Docstrings hold bare doctests, which Markdown would take for quotations."""

    def on_instance(self, *, obj: griffe.Object, **_: object) -> None:
        """Wrap each paragraph that starts with a prompt."""
        if obj.docstring:
            obj.docstring.value = re.sub(
                r"(?ms)^>>> .*?(?=\n\n|\Z)", r"```pycon\n\g<0>\n```", obj.docstring.value
            )
