"""Snapshots of the data: they save time, and never change an answer."""

import gc
import os
import shutil
import sys
import weakref

import pytest

import configurator
from configurator import library as libraries
from configurator import loading
from configurator.catalog import snapshots
from configurator.catalog.parts import Parts
from configurator.files import private
from configurator.files.digests import digest_of
from tests.support import ROOT, SCENARIOS, edit, refusal, written

on_unix = pytest.mark.skipif(sys.platform == "win32", reason="Windows shows no owner and no mode")
RULES = """\
method: firm
part: train
tables:
  margins: {source: the firm, file: margins.csv}
"""


@pytest.fixture
def folder(library, tmp_path, monkeypatch):
    """An empty cache folder. The shipped data is in memory already."""
    monkeypatch.setenv(snapshots.CACHE_VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


def kept(value, key="a", shelf="catalog"):
    """Returns the value, unless a snapshot holds an earlier one."""
    return snapshots.cached(shelf, key, lambda: value, lambda _: True)


def test_a_snapshot_serves_its_own_data_only(folder):
    assert [kept(1), kept(2), kept(3, "other data")] == [1, 1, 3]


@pytest.mark.parametrize("start", [0, 32, 4096, 50_000, 99_000])
def test_a_snapshot_with_a_zeroed_block_is_written_anew(start, folder):
    figures = b"\x07" * 100_000  # zeros among them leave a valid pickle
    kept(figures)
    (path,) = folder.iterdir()
    with path.open("r+b") as file:
        file.seek(start)
        file.write(bytes(512))
    assert kept(figures) == figures
    assert kept(None) == figures


@pytest.mark.parametrize("length", [0, 10, 32, -1])
def test_a_snapshot_that_is_cut_short_is_not_used(length, folder):
    kept(1)
    (path,) = folder.iterdir()
    path.write_bytes(path.read_bytes()[:length])
    assert kept(2) == 2


def test_a_renamed_snapshot_is_not_used(folder):
    kept(1, "a")
    (first,) = folder.iterdir()
    kept(2, "b")
    (second,) = set(folder.iterdir()) - {first}
    first.replace(second)
    assert kept(3, "b") == 3


@on_unix
@pytest.mark.parametrize("owned", ["file", "folder"])
def test_what_another_user_owns_is_not_used(owned, folder, monkeypatch):
    kept(1)
    (path,) = folder.iterdir()
    foreign, check = path if owned == "file" else folder, private._check

    def with_another_owner(checked, status):
        check(checked, os.stat_result((*status[:4], status.st_uid + (checked == foreign), *status[5:])))

    monkeypatch.setattr(private, "_check", with_another_owner)
    assert kept(2) == 2


@on_unix
@pytest.mark.parametrize("mode", [0o720, 0o702])
def test_what_others_can_write_is_not_used(mode, folder):
    kept(1)
    (path,) = folder.iterdir()
    path.chmod(mode)
    assert kept(2) == 2
    folder.chmod(mode)
    assert [kept(3), kept(4, "other data")] == [3, 4]
    assert list(folder.iterdir()) == [path]


@on_unix
def test_a_generous_umask_does_not_spoil_the_snapshot(folder):
    before = os.umask(0)
    try:
        assert [kept(1), kept(2)] == [1, 1]
    finally:
        os.umask(before)


def test_on_windows_the_folder_must_lie_in_the_users_profile(folder, monkeypatch):
    kept(1)
    monkeypatch.setattr(sys, "platform", "win32")
    monkeypatch.delenv("LOCALAPPDATA", raising=False)
    monkeypatch.setenv("USERPROFILE", str(folder.parent))
    assert kept(2) == 1
    monkeypatch.setenv("USERPROFILE", str(folder.parent / "another"))
    assert kept(3) == 3


def test_a_folder_that_cannot_be_written_does_no_harm(folder):
    written(folder, "a file")
    assert [kept(1), kept(2)] == [1, 2]


@pytest.fixture
def code(tmp_path, monkeypatch):
    """A module that stands for the program's, and is read anew each time."""
    (tmp_path / "package").mkdir()
    monkeypatch.setattr(snapshots, "_PACKAGE", tmp_path / "package")
    monkeypatch.setattr(snapshots, "_code", snapshots._code.__wrapped__)
    path = written(tmp_path / "package" / "limits.py", "ROWS = 1")
    os.utime(path, (0, 0))
    return path


def test_changed_code_has_a_snapshot_of_its_own_whatever_its_date(folder, code):
    assert [kept(1), kept(2)] == [1, 1]
    os.utime(written(code, "ROWS = 2"), (0, 0))
    assert kept(3) == 3


def test_code_that_changed_under_a_running_program_gets_no_snapshot(folder, code):
    written(code, "ROWS = 2")
    assert [kept(1), kept(2)] == [1, 2]


def test_another_version_of_a_library_has_a_snapshot_of_its_own(folder, monkeypatch):
    kept(1)
    monkeypatch.setattr("yaml.__version__", "99")
    assert kept(2) == 2


def test_users_snapshots_are_bounded_and_never_evict_the_shipped_one(folder, monkeypatch):
    kept("shipped")
    notes = written(folder / "user-notes.txt", "not ours")
    for number in range(20):
        kept(bytes(1000), number, "user")
    assert len(list(folder.glob("user-*.pickle"))) == snapshots.MOST_ON_A_SHELF
    monkeypatch.setattr(snapshots, "MOST_BYTES_ON_A_SHELF", 2500)
    kept(bytes(1000), "last", "user")
    assert len(list(folder.glob("user-*.pickle"))) == 2
    assert (kept(None), notes.exists()) == ("shipped", True)


def test_a_digest_tells_swapped_and_renamed_files_apart(tmp_path):
    one, two = written(tmp_path / "one", "1"), written(tmp_path / "two", "2")
    namings = [{"a": one, "b": two}, {"a": two, "b": one}, {"a": one, "c": two}]
    assert len(set(map(digest_of, namings))) == 3
    assert digest_of({"b": two, "a": one}) == digest_of(namings[0])


@pytest.fixture
def own(folder, tmp_path):
    """A user's catalogue, which is a copy of a small one."""
    family = shutil.copytree(ROOT / "catalog" / "gearex", tmp_path / "own" / "couplings")
    edit(family / "family.yaml", "family: gearex", "family: own")
    return family.parent


def in_a_new_process(root):
    libraries._load.cache_clear()
    return libraries.load_library(root)


def first_torque_nm(library):
    return next(family for family in library.families if family.name == "own").options.values["torque"][0]


def add_rules(root):
    (root / "rules").mkdir()
    written(root / "rules" / "firm.yaml", RULES)
    return written(root / "rules" / "margins.csv", "site,margin\nmine,1.2\n")


def test_a_users_catalogue_and_rules_are_read_once(own, monkeypatch):
    margins = add_rules(own)
    in_a_new_process(own)
    for reader in ("load_family", "read_rule_folders"):
        monkeypatch.delattr(loading, reader)
    library = in_a_new_process(own)
    assert first_torque_nm(library) == 930
    assert library.book.tables["firm.margins"].rows[0].place == (str(margins), 2)


def test_an_edited_table_is_noticed_whatever_its_date_and_size(own):
    ratings, margins = own / "couplings" / "ratings.csv", add_rules(own)
    in_a_new_process(own)
    before = ratings.stat()
    edit(ratings, "930", "910")
    os.utime(ratings, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert first_torque_nm(in_a_new_process(own)) == 910
    edit(margins, "1.2", "1.5")
    assert in_a_new_process(own).book.tables["firm.margins"].rows[0].cells == ("mine", "1.5")


@pytest.mark.parametrize("name", ["ratings.tsv", "ratings.dat", ".ratings.csv"])
def test_an_edited_table_is_noticed_whatever_its_name(name, own):
    ratings = (own / "couplings" / "ratings.csv").rename(own / "couplings" / name)
    edit(own / "couplings" / "family.yaml", "ratings.csv", name)
    libraries.load_library(own)
    edit(ratings, "930", "910")
    assert first_torque_nm(libraries.load_library(own)) == 910


def test_a_renamed_table_is_missed(own):
    in_a_new_process(own)
    (own / "couplings" / "ratings.csv").rename(own / "couplings" / "ratings2.csv")
    assert "ratings.csv: there is no such file" in refusal(in_a_new_process, own)


def test_a_table_that_changes_while_it_is_read_is_not_kept(own, monkeypatch):
    ratings, load_family = own / "couplings" / "ratings.csv", loading.load_family
    os.utime(ratings, (0, 0))

    def while_it_is_edited(*arguments):
        edit(ratings, "930", "910")
        family = load_family(*arguments)
        edit(ratings, "910", "930")
        return family

    with monkeypatch.context() as patch:
        patch.setattr(loading, "load_family", while_it_is_edited)
        assert first_torque_nm(libraries.load_library(own)) == 910
    assert first_torque_nm(libraries.load_library(own)) == 930


def test_a_moved_catalogue_keeps_its_version_and_is_named_where_it_is(own):
    version = in_a_new_process(own).version
    moved = own.rename(own.with_name("moved"))
    library = in_a_new_process(moved)
    family = next(family for family in library.families if family.name == "own")
    assert library.version == version
    assert family.cells[0].place == (str(moved / "couplings" / "ratings.csv"), 2)


def test_a_loaded_catalogue_needs_its_files_no_more(own):
    in_a_new_process(own)
    family = next(family for family in in_a_new_process(own).families if family.name == "own")
    shutil.rmtree(own)
    assert [cell.printed for cell in family.cells_of("torque", family.options[0])] == ["930"]
    assert family.cells


def test_a_temporary_catalogue_leaves_no_snapshot(own, folder):
    libraries.load_library(own, is_temporary=True)
    assert not folder.exists()


def test_zeroed_blocks_in_a_catalogues_snapshot_leave_the_answer_as_it_is(own, folder):
    def package():
        libraries._load.cache_clear()
        overrides = {"require.coupling_series": "own"}
        return configurator.solve(SCENARIOS / "belt-conveyor.yaml", catalogs=own, overrides=overrides).package

    right = package()
    (path,) = folder.iterdir()
    sound = path.read_bytes()
    torques = next(one for one in libraries.load_library(own).families if one.name == "own").options.values["torque"]
    for start in (sound.index(torques.tobytes()), len(sound) // 2):
        path.write_bytes(sound[:start] + bytes(torques.nbytes) + sound[start + torques.nbytes :])
        assert package() == right


def test_parts_that_were_asked_for_a_first_number_can_be_freed(library):
    parts = Parts(library.parts["coupling"].kind, library.parts["coupling"].families)
    parts.first_number("gearex", "FA")
    reference = weakref.ref(parts)
    del parts
    gc.collect()
    assert reference() is None
