"""The one function that the worker calls."""

from typing import Protocol

from oseq.progress import watching
from oseq.web import call_json


class Host(Protocol):
    """What the worker offers to Python."""

    def progress(self, stage: str, fraction: float | None) -> None:
        """Pass progress on to the page."""


class Buffer(Protocol):
    """A JavaScript `Uint8Array`."""

    def to_bytes(self) -> bytes:
        """Copy it."""


def serve(host: Host, view: str, fields: str, data: Buffer | None) -> str:
    """Answer one request, in JSON."""
    with watching(host.progress):
        return call_json(view, fields, None if data is None else data.to_bytes())
