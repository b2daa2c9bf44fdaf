import os
import subprocess
import sys
from pathlib import Path

import pytest

from loadplanner.files import atomic
from loadplanner.files.atomic import replacing
from loadplanner.model.errors import InputError

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX limits and links")
WRITER = """
import sys
from loadplanner.files.atomic import replacing
{before}
with replacing(sys.argv[1]) as scratch:
    scratch.write_bytes(b"new" * 10_000)
    print("written", flush=True)
    sys.stdin.read()
"""


@pytest.fixture
def saved(tmp_path):
    (tmp_path / "job.loadplan").write_text("old")
    return tmp_path / "job.loadplan"


def writer(path, before=""):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    return subprocess.Popen([sys.executable, "-c", WRITER.format(before=before), path], text=True, **pipes)


def save(path):
    with replacing(path) as scratch:
        scratch.write_text("new")


def killed_save(path):
    with writer(path) as process:
        assert process.stdout.readline() == "written\n"
        process.kill()
    (scratch,) = path.parent.glob(".*")
    return scratch


def test_a_save_that_is_killed_midway_leaves_the_old_file_whole_and_the_next_one_tidies_up(saved):
    killed_save(saved)
    assert saved.read_text() == "old"
    save(saved)
    assert list(saved.parent.iterdir()) == [saved]


def test_the_scratch_of_another_file_is_removed_only_once_it_is_old(saved):
    scratch = killed_save(saved.with_name("other.loadplan"))
    (own := saved.with_name(".notes.saving.txt")).touch()
    save(saved)
    assert scratch.exists()
    for path in (scratch, own):
        os.utime(path, (0, 0))
    save(saved)
    assert set(saved.parent.iterdir()) == {saved, own}


@posix
def test_a_save_that_runs_out_of_room_says_so_and_leaves_only_the_old_file(saved):
    with writer(saved, "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))") as process:
        assert "Nothing was overwritten" in process.communicate("")[1]
    assert {path.name: path.read_text() for path in saved.parent.iterdir()} == {"job.loadplan": "old"}


def test_a_file_that_another_program_holds_is_left_whole(saved, monkeypatch):
    def held(*_paths):
        raise PermissionError(13, "The file is being used by another process")

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr(atomic.time, "sleep", lambda _: None)
    with pytest.raises(InputError, match="used by another process"):
        save(saved)
    assert [path.read_text() for path in saved.parent.iterdir()] == ["old"]


def test_a_save_waits_for_a_virus_scanner(saved, monkeypatch):
    waited, replace = [], Path.replace

    def scanned(scratch, target):
        if sum(waited) < 0.6:
            raise PermissionError(13, "The file is being used by another process")
        return replace(scratch, target)

    monkeypatch.setattr(Path, "replace", scanned)
    monkeypatch.setattr(atomic.time, "sleep", waited.append)
    save(saved)
    assert saved.read_text() == "new"


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows refuses to replace an open file")
def test_a_save_waits_for_a_reader_to_close_the_file(saved, monkeypatch):
    with saved.open() as reader:
        monkeypatch.setattr(atomic.time, "sleep", lambda _: reader.close())
        save(saved)
        assert reader.closed
    assert saved.read_text() == "new"


def test_a_read_only_file_is_not_replaced(saved, monkeypatch):
    # Said outright, because an administrator may write to any file.
    monkeypatch.setattr(os, "access", lambda *_: False)
    with pytest.raises(InputError, match="read-only"):
        save(saved)
    assert saved.read_text() == "old"


@pytest.mark.parametrize(("name", "words"), [("", "not an ordinary file"), ("gone/job.loadplan", "cannot be saved")])
def test_a_place_that_cannot_hold_the_file_is_refused(tmp_path, name, words):
    with pytest.raises(InputError, match=words):
        save(tmp_path / name)


@posix
def test_a_save_goes_through_a_link_and_keeps_the_permissions(saved):
    saved.chmod(0o640)
    (link := saved.with_name("link")).symlink_to(saved)
    save(link)
    assert (link.is_symlink(), saved.read_text(), saved.stat().st_mode & 0o777) == (True, "new", 0o640)
