import pytest
from pytest import approx

from paiwu.api.accounting.v1.files_pb2 import ColumnMapping
from tests.hj212.frames import PASSWORD, Log, upload


@pytest.mark.parametrize(
    ("values", "cn", "m3_per_hour"),
    [
        ("w00000-Avg=10,w00000-Cou=36", 2061, 36),
        ("w00000-Avg=36,w00000-Cou=36", 2061, 36),
        ("w00000-Avg=0.010,w00000-Cou=36", 2061, 36),
        ("w00000-Avg=36,w00000-Cou=864", 2031, 36),
        ("w00000-Avg=864,w00000-Cou=864", 2031, 36),
        ("w00000-Cou=864", 2031, 36),
        ("B01-Avg=36,B01-Cou=6", 2051, 36),
        ("a00000-Avg=5,a00000-Cou=18100", 2061, 18000),
        ("a00000-Avg=1800,a00000-Cou=1800", 2061, 1800),
        ("a00000-Rtd=18000", 2011, 18000),
        ("a00000-Rtd=1800;a01011-Rtd=3", 2011, 1800),
    ],
)
def test_the_frames_reveal_the_unit_of_flow(values, cn, m3_per_hour):
    assert Log(upload(values, cn=cn)).cells("flow") == [(approx(m3_per_hour), "valid")]


def test_the_unit_that_the_hours_reveal_holds_for_real_time_values():
    log = Log(upload("w00000-Rtd=40", cn=2011), upload("w00000-Avg=36,w00000-Cou=36"))
    assert log.cells("flow") == [(40, "valid"), (36, "valid")]
    assert "UNIT_ASSUMED" not in log.reasons


def test_without_evidence_the_default_unit_is_assumed_aloud_and_a_mapping_settles_it():
    frame = upload("w00000-Rtd=10", cn=2011)
    assumed, told = Log(frame), Log(frame, columns=[ColumnMapping(heading="w00000", unit="m³/h")])
    assert (assumed.cells("flow"), told.cells("flow")) == ([(36, "valid")], [(10, "valid")])
    assert "UNIT_ASSUMED" in assumed.reasons - told.reasons


def test_a_flow_whose_cou_shows_another_unit_than_the_declared_is_invalid():
    declared = [ColumnMapping(heading="w00000", unit="L/s")]
    log = Log(upload("w00000-Avg=36,w00000-Cou=36"), columns=declared)
    assert [state for _, state in log.cells("flow")] == ["invalid"]
    assert "WRONG_UNIT" in log.reasons


@pytest.mark.parametrize(("mass", "warned"), [("0.72", False), ("0", False), ("720", True)])
def test_a_mass_is_checked_against_a_volume_from_another_part(mass, warned):
    log = Log(
        upload(f"w01018-Avg=20,w01018-Cou={mass}", flag=7, PNUM=2, PNO=1),
        upload("w00000-Avg=10,w00000-Cou=36", flag=7, PNUM=2, PNO=2),
    )
    assert (log.cells("cod"), log.cells("flow")) == ([(20, "valid")], [(36, "valid")])
    assert ("COU_MISMATCH" in log.reasons) == warned


def test_heavy_metals_are_in_micrograms_in_2017_and_milligrams_in_2005():
    log = Log(upload("w20120-Avg=50;022-Avg=0.01", ST=32))
    assert (log.cells("pb"), log.cells("cd")) == ([(0.05, "valid")], [(0.01, "valid")])


@pytest.mark.parametrize(("mean", "amount"), [("2.0", "0.036"), ("2000000", "36"), ("2.0", "0")])
def test_ammonia_is_in_milligrams_unless_cou_shows_the_printed_nanograms(mean, amount):
    log = Log(upload(f"a00000-Avg=5,a00000-Cou=18000;a21001-Avg={mean},a21001-Cou={amount}"))
    assert log.cells("nh3") == [(2, "valid")]


@pytest.mark.parametrize(
    ("values", "flag", "cell"),
    [
        ("02-Avg=0,02-Flag=F", 1, (0, "stopped")),
        ("02-Flag=F", None, (None, "stopped")),
        ("a21026-Avg=0,a21026-Flag=F", 5, (0, "fault")),
        ("a21026-Avg=0,a21026-Flag=F", None, (0, "fault")),
        ("02-Avg=0,02-Flag=P", 1, (0, "fault")),
        ("a21026-Avg=7,a21026-Flag=M", 5, (7, "maintenance")),
        ("a21026-Avg=7,a21026-Flag=C", 5, (7, "calibration")),
        ("a21026-Avg=7,a21026-Flag=S", 5, (7, "invalid")),
        ("a21026-Avg=7,a21026-Flag=Stc", 9, (7, "invalid")),
        ("a21026-Avg=-1,a21026-Flag=N", 5, (-1, "invalid")),
        ("a21026-Avg=NaN,a21026-Flag=N", 5, (None, "invalid")),
        ("a21026-Avg=0007.50;", 5, (7.5, "valid")),
        ("a21026-Avg=7,a21026-Avg=9", 5, (7, "valid")),
        ("i11001-Info=//a;a21026-Avg=1,b//;a21026-Avg=7", 9, (7, "valid")),
        ("a21026-Avg=7;02-Avg=7", 5, (7, "valid")),
    ],
)
def test_values_and_flags(values, flag, cell):
    assert Log(upload(values, flag=flag)).cells("so2") == [cell]


def test_an_empty_value_is_missing_and_not_zero():
    log = Log(upload("02-Avg=,02-Flag=N;03-Avg=1"), upload("02-Avg=2", "20250101010000"))
    assert log.cells("so2") == [(None, "missing"), (2, "valid")]


def test_a_corrected_value_of_zero_beside_a_measured_one_is_no_value():
    log = Log(upload("02-Avg=8,02-ZsAvg=0;03-Avg=8,03-ZsAvg=12"))
    assert (log.cells("so2_corrected"), log.cells("nox_corrected")) == ([], [(12, "valid")])


def test_a_repeat_counts_once_and_a_different_value_is_a_conflict():
    repeated = Log(upload("02-Avg=8"), upload("02-Avg=8.00", QN="20250101020000000"))
    changed = Log(upload("02-Avg=8"), upload("02-Avg=3"))
    assert repeated.cells("so2") == changed.cells("so2") == [(8, "valid")]
    assert changed.reasons - repeated.reasons == {"CONFLICTING_VALUES"}


@pytest.mark.parametrize(
    ("time", "reason"), [("20250101003000", "MISALIGNED_TIME"), ("20250230000000", "BAD_DATA_TIME")]
)
def test_an_hour_with_a_wrong_time_is_named_by_its_line(time, reason):
    log = Log(upload("02-Avg=1"), upload("02-Avg=2", time))
    assert log.cells("so2") == [(1, "valid")]
    assert [p.field for p in log.problems.notes if p.reason == reason] == ["logger.log 第 2 行"]


def test_a_makers_own_code_is_read_once_it_is_mapped():
    frame = upload("X9-Avg=4000")
    assert "FACTOR_IGNORED" in Log(frame).reasons
    mapping = ColumnMapping(heading="X9", parameter="氟化氢", unit="μg/m³")
    assert Log(frame, columns=[mapping]).cells("hf") == [(4, "valid")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
def test_a_log_may_have_words_around_its_frames(encoding):
    text = f"已连接\n2025-01-01 01:00:03 收到 {upload('02-Avg=8').decode()}"
    log = Log(text.encode(encoding))
    assert log.cells("so2") == [(8, "valid")]
    assert PASSWORD not in str(log.problems.notes)


def test_a_log_without_one_good_frame_is_refused():
    log = Log(upload("02-Avg=8").replace(b"=8", b"=9"))
    assert [problem.reason for problem in log.problems.errors] == ["NO_GOOD_FRAME"]


@pytest.mark.parametrize(("oxygen", "state"), [(100, "valid"), (120, "invalid"), (-1, "invalid")])
def test_a_value_that_cannot_be_is_invalid_as_in_a_table(oxygen, state):
    assert Log(upload(f"a19001-Avg={oxygen},a19001-Flag=N")).cells("o2") == [(oxygen, state)]
