"""What tools/prerequisites.py would run, on machines that a few small scripts stand in for."""

import os
import platform
import sys

import pytest

from tools import prerequisites

pytestmark = pytest.mark.toolchains  # only on Linux does it look for those
PACKAGES = "g++ gcc-avr avr-libc libsimavr-dev arduino-core-avr"


@pytest.fixture
def bare_machine(monkeypatch, tmp_path):
    """Return a function that adds a program to a machine with no compilers, and a user on it."""

    def program(name, script):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n")
        (tmp_path / name).chmod(0o755)

    program("apt-get", 'echo "$@"')
    program("env", 'shift; "$@"')
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("OSEQ_BROWSER", sys.executable)
    monkeypatch.setattr(prerequisites, "ARDUINO", tmp_path / "arduino")
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    return program


def test_one_call_installs_all_that_is_missing(bare_machine, capfd):
    bare_machine("sudo", 'shift; "$@"')
    prerequisites.main()
    [install] = [line for line in capfd.readouterr().out.splitlines() if " install " in line]
    assert install.endswith(f"--no-install-recommends {PACKAGES}")


def test_if_sudo_wants_a_password_it_says_what_to_install(bare_machine, capfd):
    bare_machine("sudo", "exit 1")
    with pytest.raises(SystemExit) as stop:
        prerequisites.main()
    assert f"sudo apt-get install --no-install-recommends {PACKAGES}" in str(stop.value)
    assert capfd.readouterr().out == ""


def test_debian_gets_firefox_and_webkit_but_ubuntu_is_asked_for_firefox(
    bare_machine, monkeypatch, capfd
):
    bare_machine("sudo", 'shift; "$@"')
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: {"ID": "debian"})
    prerequisites.other_browsers()
    assert capfd.readouterr().out.endswith("recommends webkit2gtk-driver xvfb firefox-esr\n")
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: {"ID": "ubuntu"})
    with pytest.raises(SystemExit, match="Install Firefox"):
        prerequisites.other_browsers()


@pytest.mark.parametrize(("system", "more"), [("debian", " chromium-headless-shell"), ("arch", "")])
def test_it_can_run_before_playwright_is_installed(bare_machine, monkeypatch, capfd, system, more):
    bare_machine("sudo", 'shift; "$@"')
    monkeypatch.delenv("OSEQ_BROWSER")
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: {"ID": system})
    monkeypatch.setitem(sys.modules, "playwright", None)
    prerequisites.early()
    assert capfd.readouterr().out.endswith(f"recommends {PACKAGES}{more}\n")
