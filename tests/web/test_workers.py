import os
import time
from contextlib import closing
from functools import partial

import pytest

from checker.errors import InputError
from checker.web.checking.workers import Workers
from tests.web.visitor import LIBRARY, VENTURI, text_of
from tests.web.work import dies, is_refused, waits_for


def test_a_worker_tells_its_progress_and_its_death_costs_only_its_task(tmp_path):
    with closing(Workers(LIBRARY, 1)) as workers:
        lost = workers.submit("a", dies, stays=True)
        slow = workers.submit("b", partial(waits_for, tmp_path / "go"), stays=True)
        assert slow.words.startswith("Waiting")
        with pytest.raises(InputError, match="stopped without a result"):
            lost.future.result()
        while slow.share < 0.5 and not slow.future.done():
            time.sleep(0.02)
        assert slow.words == "Half way"
        (tmp_path / "go").touch()
        assert slow.future.result() != os.getpid()
        with pytest.raises(InputError, match="no spec 'absent'"):
            workers.submit("a", is_refused, stays=False).future.result()


def test_a_queue_holds_up_neither_the_register_nor_a_save(visitor, tmp_path):
    draft = visitor.begin()
    visitor.checks.patience = 0
    slow = visitor.checks.workers.submit("a", partial(waits_for, tmp_path / "go"), stays=True)
    try:
        assert "data-pending" in visitor.post(draft, VENTURI).text
        assert visitor.client.get(f"{draft}/progress").json["words"].startswith("Waiting")
        assert visitor.client.get("/").status_code == 200
    finally:
        (tmp_path / "go").touch()
    slow.future.result()
    visitor.checks.patience = 60
    assert "So far: Pass" in text_of(visitor.client.get(draft).text)
    assert visitor.client.get(f"{draft}/progress").json == {}


def test_a_lot_tells_its_progress_so_that_its_form_need_not_be_sent_again(visitor, tmp_path):
    draft = visitor.begin()
    visitor.checks.patience = 60
    visitor.post(draft, VENTURI | {"lot": "yes"})
    visitor.checks.patience = 0
    slow = visitor.checks.workers.submit("a", partial(waits_for, tmp_path / "go"), stays=True)
    try:
        assert 'id="pending"' in visitor.post(draft, {"items.item.serial.1": ["A", "B"]}).text
        assert visitor.client.get(f"{draft}/progress").json["words"] == "Checking item 1 of 2"
    finally:
        (tmp_path / "go").touch()
    slow.future.result()
    visitor.checks.patience = 60
    assert "data-pending" not in visitor.client.get(draft).text
    assert visitor.client.get(f"{draft}/progress").json == {}
