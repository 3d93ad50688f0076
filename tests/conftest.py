import gc
import io
import os
import shlex
import sys
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

from oseq.cli import main

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile(
    "long", settings.get_profile("quick"), derandomize=False, max_examples=30_000
)
settings.load_profile("quick")


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    """Run a command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(command, stdin=""):
        stream = io.BytesIO(stdin.encode()) if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", SimpleNamespace(buffer=stream, isatty=lambda: False))
        try:
            status = main(shlex.split(command))
        except SystemExit as stop:
            status = stop.code
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return run


def pytest_collection_modifyitems(config, items):
    """Leave out what this system cannot do. The run's summary says how many."""
    lacks = {"linux": sys.platform != "linux", "posix": os.name != "posix"}
    out = [item for item in items if any(lacks.get(mark.name) for mark in item.iter_markers())]
    if out:
        config.hook.pytest_deselected(items=out)
        items[:] = [item for item in items if item not in out]


def pytest_collection_finish():
    """Spare the garbage collector from walking pandas and every test's arguments time and again."""
    gc.freeze()
