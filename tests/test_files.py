import errno
import os
from pathlib import Path

import pytest

from checker import files
from checker.batch.discovery import find_tasks
from checker.errors import InputError
from checker.files import write_file, write_new_files


def failing(error):
    def fail(*_):
        raise error

    return fail


def test_a_full_disk_loses_nothing_and_gets_its_own_remedy(tmp_path, monkeypatch):
    (report := tmp_path / "a.html").write_text("earlier")
    monkeypatch.setattr(os, "fsync", failing(OSError(errno.ENOSPC, "No space left on device")))
    with pytest.raises(InputError, match="Free some space"):
        write_file(report, "later")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


@pytest.mark.parametrize(("refusals", "content"), [(2, "later"), (99, "earlier")])
def test_a_file_that_is_open_on_windows_is_waited_for(tmp_path, monkeypatch, refusals, content):
    (report := tmp_path / "a.html").write_text("earlier")
    in_use = PermissionError(errno.EACCES, "The file is being used by another process")
    in_use.winerror = 32
    attempts = iter([*[failing(in_use)] * refusals, Path.replace])
    monkeypatch.setattr(Path, "replace", lambda *paths: next(attempts)(*paths))
    monkeypatch.setattr(files.time, "sleep", lambda _: None)
    if content == "later":
        write_file(report, "later")
    else:
        with pytest.raises(InputError, match="Close the program that has it open"):
            write_file(report, "later")
    assert [path.read_text() for path in tmp_path.iterdir()] == [content]


def test_new_files_are_written_all_or_none(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(InputError):
        write_new_files({tmp_path / "a": "a", tmp_path / "taken" / "b": "b"})
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


def test_a_link_is_written_through(tmp_path):
    (tmp_path / "link").symlink_to(tmp_path / "real")
    write_file(tmp_path / "link", "text")
    assert (tmp_path / "real").read_text() == "text"


@pytest.mark.parametrize("read", [files.read_file, find_tasks])
def test_what_is_missing_is_named_however_long_its_path(tmp_path, read):
    with pytest.raises(InputError, match=r"absent\.csv'"):
        read(tmp_path / ("folder" * 20) / "absent.csv")
