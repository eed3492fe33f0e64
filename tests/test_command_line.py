import json
import os
import subprocess
import sys

import pytest

import configurator
from tests.support import ROOT, SCENARIOS, run, written

CONVEYOR = SCENARIOS / "belt-conveyor.yaml"
PUMP = SCENARIOS / "cooling-pump.yaml"


def test_json_is_the_results_own_dump_whatever_the_hash_seed():
    outputs = {
        run("solve", CONVEYOR, "--json", "--top", 3, env={**os.environ, "PYTHONHASHSEED": seed}).stdout for seed in "12"
    }
    assert [json.loads(text) for text in outputs] == [configurator.solve(CONVEYOR, top=3).model_dump(mode="json")]


@pytest.mark.parametrize(
    ("arguments", "code", "text"),
    [
        (("solve", PUMP, "--set", "site.ambient=60"), 1, "Keep the ambient to 50 °C"),
        (("solve", SCENARIOS / "chain-feeder-us.yaml", "--units", "us"), 0, "25.77 hp"),  # 25 hp at 97 %
        (("check", SCENARIOS / "quoted-mixer.yaml", "--unit", "SHB18-25"), 1, "58.42 kW 151 % FAIL"),
        (("check", SCENARIOS / "quoted-mixer.yaml", "--unit", "SHB18-25", "--details"), 1, "FAIL <- governs"),
        (("compare", PUMP), 0, "both the cheapest and the lightest"),
        (("catalog", "show", "hyosung"), 0, "printed 1721; used 7121 kg"),
    ],
)
def test_a_result_goes_to_stdout_in_80_columns(command, arguments, code, text):
    done = command(*arguments)
    assert (done.returncode, done.stderr) == (code, "")
    assert text in " ".join(done.stdout.split())
    assert max(map(len, done.stdout.splitlines())) <= 80


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("solve", "missing.yaml"), "no such file"),
        (("solve", "scenarios"), "is a folder"),
        (("solve", PUMP, "--set", "ambient"), "not of the form"),
        (("solve", PUMP, "--report", PUMP), "one of the inputs"),
        (("solve", PUMP, "--catalog", "docs"), "not a catalogue"),
    ],
)
def test_bad_input_exits_2_with_the_cause_on_stderr(command, arguments, cause):
    done = command(*arguments)
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr


def test_sweep_prints_csv(command):
    header, *rows = command(
        "sweep", PUMP, "--vary", "site.ambient=20,30", "--set", "require.series=SHB", "--csv"
    ).stdout.splitlines()
    assert (header.split(",")[:2], [row.split(",")[4] for row in rows]) == (
        ["site.ambient", "status"],
        ["SHB26-10", "SHB26-10 + fan"],
    )


def test_a_console_that_lacks_a_character_gets_it_in_ascii():
    done = run("solve", CONVEYOR, env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stdout.isascii()) == (0, True)
    assert "7560 N.m" in done.stdout


def test_no_file_is_opened_in_the_systems_own_encoding(tmp_path):
    command = [
        sys.executable,
        "-X",
        "warn_default_encoding",
        "-m",
        "configurator",
        "batch",
        PUMP,
        "--out",
        tmp_path / "o.csv",
        "--reports",
        tmp_path,
    ]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0
    assert not [line for line in done.stderr.splitlines() if "EncodingWarning" in line and "site-packages" not in line]


@pytest.mark.parametrize("command", ["--help", "solve", "compare", "check", "batch"])
def test_help_and_a_scenarios_errors_come_without_the_solver(tmp_path, command):
    bad = written(tmp_path / "bad.yaml", "load: {power: 5 N}")
    arguments = {"--help": [], "check": [bad, "--unit", "x"]}.get(command, [bad])
    done = run(command, *arguments, env={**os.environ, "PYTHONPROFILEIMPORTTIME": "1"})
    assert done.returncode == (0 if command == "--help" else 2)
    assert "typer" in done.stderr
    assert "ortools" not in done.stderr


@pytest.mark.skipif(sys.platform == "win32", reason="makes a POSIX pipe")
def test_a_pipe_or_a_link_is_written_through_and_not_replaced(tmp_path):
    result = configurator.solve(PUMP, overrides={"site.ambient": 60})
    os.mkfifo(pipe := tmp_path / "pipe")
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    (tmp_path / "link").symlink_to(tmp_path / "sheet.html")
    for name in ("pipe", "link"):
        configurator.write_report(result, tmp_path / name)
    assert os.read(reader, 2**16) == (tmp_path / "sheet.html").read_bytes()
    assert (pipe.is_fifo(), (tmp_path / "link").is_symlink()) == (True, True)


def test_the_only_cache_on_disk_may_be_corrupt_or_unusable(tmp_path):
    """The program keeps none; the plotting library keeps a list of fonts."""

    def report(cache):
        done = run("compare", PUMP, "--report", tmp_path / "a.html", env={**os.environ, "MPLCONFIGDIR": str(cache)})
        assert done.returncode == 0
        return (tmp_path / "a.html").read_bytes()

    first = report(tmp_path / "cache")
    (fonts,) = (tmp_path / "cache").glob("fontlist*")
    assert report(written(fonts, "{corrupt").parent) == report(written(tmp_path / "a-file", "") / "cache") == first
