"""The fields of a form or a link, which arrive as text."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from oseq.arguments import parse_whole, whole
from oseq.errors import InputError, quote
from oseq.kinds import Case

Plain = dict[str, Any]
"""Data for JSON. A number that may pass 2⁵³ goes in as text."""


@dataclass(frozen=True)
class Form:
    """Fields by the API's names, and the bytes of a dropped file if there is one."""

    fields: Mapping[str, str]
    data: bytes | None = None

    def text(self, name: str) -> str | None:
        """Return a field, or None if it is empty."""
        return self.fields.get(name, "").strip() or None

    def integer(self, name: str) -> int | None:
        """Return a whole number, or None if the field is empty."""
        text = self.text(name)
        return None if text is None else parse_whole(name, text)

    def within(self, name: str, least: int, most: int) -> int:
        """Return a whole number that must be given, and in a range."""
        return whole(name, self.integer(name), least, most)

    def flag(self, name: str) -> bool | None:
        """Return true or false, or None if the field is empty."""
        text = self.text(name)
        if text is not None and text.lower() not in ("true", "false", "1", "0"):
            raise InputError(f"{name} must be true or false, but it is {quote(text)}.", name)
        return None if text is None else text.lower() in ("true", "1")

    def case(self) -> Case:
        """Return the q, n and kind that the form names."""
        return Case.checked(self.integer("q"), self.integer("n"), self.text("kind") or "orientable")


def problem(error: InputError) -> Plain:
    """Return an error as the pages show it: beside its field, if it has one."""
    return {"message": str(error), "field": error.argument}
