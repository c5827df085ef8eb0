"""A receiver whose token file is spoilt holds its frames until the file is put right."""

from pathlib import Path

import pytest

from tests.failures.harness import Stack
from tests.hj212.loggers import Logger, eventually

SPOILERS = {
    "missing": Path.unlink,
    "UTF-16": lambda file: file.write_text(file.read_text(), "utf-16"),
    "two lines": lambda file: file.write_text("one\ntwo"),
}


@pytest.mark.parametrize("fault", SPOILERS)
def test_the_log_names_the_setting_once_and_no_frame_is_lost(launch, tmp_path, fault):
    service = launch("accounting")
    receiver = launch("receiver", accounting_address=service.address).started()
    stack, file = Stack(service.started()), tmp_path / "receiver.token"
    token = file.read_text()
    SPOILERS[fault](file)
    with Logger(receiver.address) as logger:
        logger.send(stack.frame(1))
        eventually(lambda: "PAIWU_SERVICE_TOKEN_FILE" in receiver.log)
        eventually(lambda: receiver.metric("paiwu_receiver_waiting_seconds") > 1)
        assert receiver.log.count("PAIWU_SERVICE_TOKEN_FILE") == 1
        file.write_text(token)
        logger.reply()
    assert stack.readings() == [1]
