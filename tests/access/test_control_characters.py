"""No call that stores something keeps a control character, nor a line break in a name."""

import pytest

from tests.access.awkward import spoil, variations
from tests.access.calling import RPCS
from tests.access.samples import SAMPLES
from tests.access.world import Site

LINES = {
    "title", "code", "address", "registered_address", "legal_representative", "person", "phone",
    "drawing", "file_name", "recorder", "reviewer", "note", "subject", "channel", "stream", "unit",
    "parameter", "outlet", "pollutant", "specification", "point_ids", "mn",
}  # fmt: skip
# Slow, and the first takes no text and the second the same as UpdateReport.
LEFT_OUT = ("compliance.CreateAssessment", "reporting.CreateReport")
STORING = [name for name, sample in SAMPLES.items() if sample.audit and name not in LEFT_OUT]


@pytest.fixture(scope="module")
def target(world):
    return Site(world, "420100")


def text_fields(messages):
    """One path to each text field, with whether it is repeated."""
    fields = {}
    for index, message in enumerate(messages):
        for path, value in variations(message):
            if value in ("\x00", ["\x00"]) and "\x00" not in path:
                fields.setdefault(path[-3:], (index, path, isinstance(value, list)))
    return fields.values()


@pytest.mark.parametrize("name", STORING)
def test_a_control_character_is_refused_or_left_out(name, world, target):
    rpc, sample = RPCS[name], SAMPLES[name]
    request, kept = sample.request(target), []
    for index, path, is_repeated in text_fields(rpc.messages(request)):
        text = "甲\n乙" if path[-1] in LINES else "甲\x1b乙"
        messages = rpc.messages(request)
        spoil(messages[index], path, [text] if is_repeated else text)
        answer = world.send(rpc, messages, world.token())
        if answer.status == "OK":
            kept += [path] if answer.shows([text]) else []
            request = sample.request(target)
    assert kept == []


@pytest.mark.parametrize(
    ("before", "after"), [("表 1", '"表\\e1"'), ("family: DB", 'family: "D\\nB" #')]
)
def test_a_rulebook_cannot_bring_one_in_as_an_escape(world, target, before, after):
    rulebook = target.standard()
    rulebook["content"] = rulebook["content"].replace(before, after)
    answer = world.ask(RPCS["limits.CreateRulebook"], {"rulebook": rulebook}, world.token())
    assert answer.shows(["控制字符"]) and answer.status == "INVALID_ARGUMENT"
