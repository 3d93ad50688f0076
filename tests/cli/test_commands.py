import json
import subprocess
import sys
from pathlib import Path

import pytest

import oseq


def test_build_pipes_into_verify():
    oseq_command = f"{sys.executable} -m oseq"
    pipeline = f"{oseq_command} build -q 12 -n 3 | {oseq_command} verify -n 3"
    result = subprocess.run(pipeline, shell=True, capture_output=True, text=True, check=True)
    assert result.stdout.startswith("Valid: an orientable ring")


def test_standard_output_has_the_bare_symbols(run):
    result = run("build -q 3 -n 3 --method circuits-lift")
    assert (result.status, result.out) == (0, "001220112\n")
    assert "9 symbols" in result.err


@pytest.mark.parametrize("name", ["a.txt", "a.csv", "a.fasta", "a.json"])
def test_a_saved_file_carries_its_settings(run, name):
    assert run(f"build -q 4 -n 4 --kind negative --method pseudoweight -o {name}").out == ""
    assert run(f"verify {name}").out == "Valid: a negative ring of 93 symbols at order 4.\n"
    assert oseq.read(Path(name)).method == "pseudoweight"


def test_a_saved_text_starts_with_a_comment(run):
    run("build -q 5 -n 4 --kind negative --method pseudoweight -o a")
    assert Path("a").read_text().startswith("# oseq kind=negative q=5 n=4 method=pseudoweight ")


@pytest.mark.parametrize("flags", ["--json", "--format csv", "--alphabet =+é --format csv"])
def test_other_formats_pipe_too(run, flags):
    assert run("verify", run(f"build -q 3 -n 4 --kind negative {flags}").out).status == 0


def test_an_invalid_sequence_exits_1(run):
    result = run("verify -n 4 --json", "0120201212011")
    assert result.status == 1
    clash = json.loads(result.out)["clash"]
    assert clash == {"reason": "self-mirror", "first": 10, "second": 10, "window": [0, 1, 1, 0]}


def test_reading_flags(run):
    assert run("verify -n 5 --strip", "000011").status == 0
    assert run("verify -n 2 --column b --alphabet xyz", "a,b\n0,x\n0,y\n0,z").status == 0
    assert run("verify -n 2 --record two", ">one\n00\n>two\n012").status == 0


def test_an_alphabet_gives_q(run):
    assert run("build --alphabet abc -n 3 --method circuits-lift").out == "aabccabbc\n"
