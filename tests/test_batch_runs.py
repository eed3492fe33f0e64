"""Workers, a real Dask cluster on loopback, and real interruptions."""

import json
import os
import signal
import subprocess
import sys
import time

import psutil
import pytest
from distributed import LocalCluster

import configurator
from benchmarks.timing import write_equipment_list
from tests.support import COMMAND, ROOT, edit, run, written

ROWS = 48
EARLIER = "the output of an earlier run"
posix = pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals and sets POSIX limits")


def test_each_row_equals_solve_serial_parallel_and_on_dask(tmp_path, example_folder):
    more = written(
        tmp_path / "more.csv",
        "Tag,SF,Shaft kW,Speed,Motor speed,Series\nown,1,40,120,1500,made-up\nbad,1,x,1,1500,\nnone,1,9000,5,1500,",
    )
    inputs = [write_equipment_list(tmp_path / "list.csv", 10), more]
    data = {"catalogs": example_folder, "prices": ROOT / "examples" / "made-up-prices.csv"}
    serial = configurator.batch(inputs, **data)
    assert [row.status for row in serial[-3:]] == ["optimal", "invalid", "infeasible"]
    for row in (row for row in serial if row.status != "invalid"):
        alone = configurator.solve(row.inputs, **data).model_dump()
        of_the_row = [remark.text for remark in row.marked_remarks if remark.kind == "list_row"]
        listed = {name: value for name, value in row.model_dump().items() if name in alone}
        listed |= {name: listed[name][len(of_the_row) :] for name in ("notes", "cautions", "marked_remarks")}
        assert listed == alone
    assert configurator.batch(inputs, workers=2, **data) == serial
    with LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None, worker_dashboard_address=None
    ) as cluster:
        assert configurator.batch(inputs, scheduler=cluster.scheduler_address, **data) == serial


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder = tmp_path_factory.mktemp("whole")
    configurator.batch(write_equipment_list(folder / "list.csv", ROWS), out=folder / "out.csv")
    return (folder / "out.csv").read_bytes()


class Run:
    def __init__(self, folder):
        self.source, self.out = write_equipment_list(folder / "list.csv", ROWS), written(folder / "out.csv", EARLIER)
        self.journal = folder / "out.csv.partial"
        self.arguments = ["batch", str(self.source), "--out", str(self.out)]

    def rows_kept(self):
        return self.journal.read_bytes().count(b"\n") - 1 if self.journal.exists() else 0

    def start(self):
        """Returns once some rows are finished."""
        command = [*COMMAND, *self.arguments, "--workers", "2"]
        process = subprocess.Popen(
            command, cwd=ROOT, stderr=subprocess.PIPE, encoding="utf-8", start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
        )  # fmt: skip
        while self.rows_kept() < 10:
            assert process.poll() is None
            time.sleep(0.005)
        return process

    def resumes_to(self, whole, stderr):
        assert "--resume" in stderr
        assert "Traceback" not in stderr
        assert self.out.read_text(encoding="utf-8") == EARLIER
        assert 10 <= self.rows_kept() < ROWS
        # A finished row is not solved again: this mark in it comes through to the output.
        edit(self.journal, '"name":"D0"', '"name":"kept"')
        assert run(*self.arguments, "--resume").returncode in (0, 1)
        assert self.out.read_bytes() == whole.replace(b",D0,", b",kept,")
        assert not self.journal.exists()


@pytest.fixture
def batch(tmp_path):
    return Run(tmp_path)


def workers_of(process):
    return [child for child in psutil.Process(process.pid).children() if "spawn_main" in " ".join(child.cmdline())]


@posix
def test_after_ctrl_c_finished_rows_are_kept_and_resume_goes_on(batch, whole):
    process = batch.start()
    os.killpg(process.pid, signal.SIGINT)
    stderr = process.communicate()[1]
    assert process.returncode == 130
    batch.resumes_to(whole, stderr)


@posix
def test_after_a_killed_worker_finished_rows_are_kept_and_resume_goes_on(batch, whole):
    process = batch.start()
    workers_of(process)[0].kill()
    stderr = process.communicate()[1]
    assert (process.returncode, "worker process was killed" in stderr) == (2, True)
    batch.resumes_to(whole, stderr)


@posix
def test_after_the_disk_takes_no_more_finished_rows_are_kept_and_resume_goes_on(batch, whole):
    import resource

    done = run(
        *batch.arguments, "--workers", 1, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (30_000, 30_000))
    )
    assert (done.returncode, "cannot be written" in done.stderr) == (2, True)
    assert not batch.journal.read_bytes().endswith(b"\n")  # the last row is cut short
    batch.resumes_to(whole, done.stderr)


@posix
def test_workers_leave_with_a_killed_parent_and_resume_refuses_changed_input_or_data(batch):
    process = batch.start()
    workers = workers_of(process)
    process.kill()
    process.communicate()  # returns once the workers have let go of stderr
    assert len(workers) == 2
    kept = batch.journal.read_bytes()
    edit(batch.source, f"D{ROWS - 1}", f"E{ROWS - 1}")
    done = run(*batch.arguments, "--resume", "--prices", ROOT / "examples" / "made-up-prices.csv")
    assert (done.returncode, "the data and the input changed" in done.stderr) == (2, True)
    assert batch.journal.read_bytes() == kept


@posix
def test_a_terminal_gets_a_progress_bar_and_json_lines_are_written(tmp_path):
    import pty

    screen, terminal = pty.openpty()
    source = write_equipment_list(tmp_path / "list.csv", 3)
    subprocess.run([*COMMAND, "batch", source, "--out", tmp_path / "out.jsonl"], cwd=ROOT, stderr=terminal, check=True)
    shown = b""
    while b"Wrote" not in shown:
        shown += os.read(screen, 4096)
    assert b"3/3" in shown
    assert [json.loads(line)["name"] for line in (tmp_path / "out.jsonl").read_bytes().splitlines()] == [
        "D0",
        "D1",
        "D2",
    ]
