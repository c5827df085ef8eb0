"""A column mapping that was given once serves later files with the same headings."""

import io

import pytest
import xlsxwriter

from paiwu.accounting.mappings import MOST_KEPT
from paiwu.api.accounting.v1 import accounting_service_pb2 as api
from paiwu.api.accounting.v1.accounting_service_pb2_grpc import AccountingServiceStub
from paiwu.api.common.v1.common_pb2 import SEVERITY_NOTE, SEVERITY_WARNING
from paiwu.common.names import last_id
from paiwu.intake.grids import opening
from tests.support.cluster import refused
from tests.support.permits import issue_permit
from tests.support.plants import example

ODD = "Zeit,Wert A"  # no header at all without a mapping
TIME, SO2 = {"heading": "Zeit", "parameter": "time"}, {"heading": "Wert A", "parameter": "so2"}
NOX = SO2 | {"parameter": "nox"}
USUAL = "监测时间,二氧化硫(mg/m³),氮氧化物(mg/m³)"


def table(headings, day, *rows):
    lines = [f"2025-01-{day:02} {hour:02}:00,{row}" for hour, row in enumerate(rows or (10, 20))]
    return "\n".join([headings, *lines]).encode()


def workbook(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        for name, text in sheets.items():
            sheet = book.add_worksheet(name)
            for row, line in enumerate(text.decode().split("\n")):
                sheet.write_row(row, 0, line.split(","))
    return content.getvalue()


class Sender:
    def __init__(self, cluster, role="operator", permit=None):
        self.permit = permit or issue_permit(cluster, example("slaughterhouse"), "2025-01-01")
        scope = {"enterprise": last_id(self.permit.enterprise)}
        if role != "operator":
            scope = {"region": self.permit.plant.region_code}
        self.stub = cluster.stub(AccountingServiceStub, role, **scope)

    def upload(self, content, *columns, more=(), **header):
        messages = [{"header": {"parent": self.permit.name, **header}}]
        for own, mapping in [(content, columns), *more]:
            file = {"file_name": "DA001.csv", "options": {"columns": mapping}}
            messages += [{"file": file}, {"chunk": own}]
        return self.stub.UploadFiles(api.UploadFilesRequest(**each) for each in messages)

    def stored(self, receipt):
        series = self.stub.GetBatch(api.GetBatchRequest(name=receipt.name)).records.series
        return {c.parameter: list(c.values) for own in series for c in own.columns}

    def remembered(self):
        request = api.ListRememberedMappingsRequest(parent=self.permit.name, page_size=1000)
        return list(self.stub.ListRememberedMappings(request).remembered_mappings)

    def forget(self, mapping):
        return self.stub.ForgetMapping(api.ForgetMappingRequest(name=mapping.name))

    def refusal(self, *given, **header):
        with refused("INVALID_INPUT") as refusal:
            self.upload(*given, **header)
        return [problem.reason for problem in refusal.problems]


def told(receipt):
    return [note for note in receipt.notes if note.reason.startswith("MAPPING_")]


@pytest.fixture
def plant(cluster):
    return Sender(cluster)


def test_a_mapping_is_remembered_replaced_and_forgotten(either_cluster):
    plant = Sender(either_cluster)
    first = plant.upload(table(ODD, 1), TIME, SO2)
    assert [note.reason for note in told(first)] == ["MAPPING_KEPT"]
    second = plant.upload(table("一月报表\nＺＥＩＴ, werta", 2, 30, 40))
    assert plant.stored(second) == {"so2": [30, 40]}
    (note,) = told(second)
    assert (note.reason, note.severity) == ("MAPPING_REMEMBERED", SEVERITY_NOTE)
    assert first.name in note.description
    assert "“Zeit=time”、“Wert A=so2”" in note.description

    third = plant.upload(table(ODD, 3), TIME, NOX)
    assert plant.stored(third) == plant.stored(plant.upload(table(ODD, 4))) == {"nox": [10, 20]}
    (mapping,) = plant.remembered()
    assert (list(mapping.headings), mapping.batch) == (["Zeit", "Wert A"], third.name)
    assert plant.forget(mapping) == mapping
    assert plant.refusal(table(ODD, 5)) == ["HEADER_NOT_FOUND"]
    with refused("NOT_FOUND"):
        plant.forget(mapping)


def test_a_refusal_or_dry_run_leaves_nothing_but_a_dry_run_uses_the_memory(either_cluster):
    plant = Sender(either_cluster)
    assert told(plant.upload(table(ODD, 1), TIME, SO2, validate_only=True)) == []
    assert plant.refusal(table(ODD, 1, 10, "十"), TIME, SO2) == ["NOT_A_NUMBER"]
    plant.upload(table(USUAL, 1, "1,2", "3,4"))
    with refused("CONFLICT"):
        plant.upload(table(ODD, 1), TIME, SO2)
    assert plant.remembered() == []
    plant.upload(table(ODD, 2), TIME, SO2)
    assert plant.upload(table(ODD, 3), validate_only=True).accepted_count == 2
    assert plant.refusal(table(ODD, 3, 10, "十")) == ["NOT_A_NUMBER", "MAPPING_REMEMBERED"]


def test_an_upload_of_repeats_gives_its_mapping_too(plant):
    first = plant.upload(table(ODD, 1), TIME, SO2)
    plant.upload(table(ODD, 1), TIME, SO2)
    assert [each.batch for each in plant.remembered()] == [first.name]
    plant.upload(table(ODD, 1), TIME, SO2 | {"unit": "mg/m³"})
    assert [(each.batch, each.columns[1].unit) for each in plant.remembered()] == [("", "mg/m³")]


@pytest.mark.parametrize(
    "content", [table("Wert A,Zeit", 2), table(f"{ODD},Wert B", 2, "1,2", "3,4")]
)
def test_other_headings_are_read_without_it(plant, content):
    plant.upload(table(ODD, 1), TIME, SO2)
    assert plant.refusal(content) == ["HEADER_NOT_FOUND"]


def test_each_sheet_gets_the_mapping_of_its_own_headings(plant, monkeypatch):
    plant.upload(table("监测时间,甲", 1), {"heading": "#2", "parameter": "so2"})
    plant.upload(table("监测时间,乙", 1), {"heading": "#2", "parameter": "nox"})
    content = workbook(
        a=table("监测时间,甲", 2, 1, 2),
        b=table("监测时间,乙", 2, 3, 4),
        c=table("监测时间,氧含量(%)", 2, 5, 6),
    )
    opened, sheets = [], opening.workbook_sheets
    monkeypatch.setattr(opening, "workbook_sheets", lambda own: opened.append(own) or sheets(own))
    receipt = plant.upload(content)
    assert plant.stored(receipt) == {"so2": [1, 2], "nox": [3, 4], "o2": [5, 6]}
    assert [note.field for note in told(receipt)] == ["DA001.csv 工作表“a”", "DA001.csv 工作表“b”"]
    assert opened == [content]


def test_a_numbered_column_is_not_applied_to_another_table_of_the_sheet(plant):
    plant.upload(table("监测时间,甲", 1), {"heading": "#2", "parameter": "so2"})
    stacked = table("监测时间,甲", 2) + b"\n" + table("监测时间,氮氧化物", 3)
    assert plant.refusal(stacked) == ["MAPPING_MISPLACED", "MAPPING_REMEMBERED"]


def test_names_and_marks_are_remembered_and_only_those_met_are_quoted(plant):
    headings = "监测时间,污染物,浓度(mg/m³),标记"
    entries = [{"heading": "硫", "parameter": "so2"}, {"heading": "Fa", "parameter": "stopped"}]
    plant.upload(table(headings, 1, "硫,1,N", "硫,2,Fa"), *entries)
    running = plant.upload(table(headings, 2, "硫,3,N", "硫,4,N"))
    assert plant.stored(running) == {"so2": [3, 4]}
    assert [(n.severity, "Fa" in n.description) for n in told(running)] == [(SEVERITY_NOTE, False)]
    (note,) = told(plant.upload(table(headings, 3, "硫,5,N", "硫,600,Fa")))
    assert (note.severity, "其中“Fa=stopped”" in note.description) == (SEVERITY_WARNING, True)


@pytest.mark.parametrize(
    ("entry", "severity"),
    [
        ({"heading": "#2", "ignore": True}, SEVERITY_WARNING),
        ({"heading": "二氧化硫(mg/m³)", "ignore": True}, SEVERITY_WARNING),
        ({"heading": "#2", "parameter": "ambient"}, SEVERITY_WARNING),
        ({"heading": "#2", "unit": "μg/m³"}, SEVERITY_WARNING),
        ({"heading": "丙", "parameter": "status"}, SEVERITY_WARNING),
        ({"heading": "丙", "ignore": True}, SEVERITY_NOTE),
        ({"heading": "#2", "parameter": "so2", "unit": "mg/Nm³"}, SEVERITY_NOTE),
    ],
)
def test_a_mapping_that_could_hide_a_breach_is_a_warning(plant, entry, severity):
    plant.upload(table(f"{USUAL},丙", 1, "1,2,N", "3,4,N"), entry)
    receipt = plant.upload(table(f"{USUAL},丙", 2, "1,2,N", "900,4,D"))
    assert [note.severity for note in told(receipt)] == [severity]


def test_permits_and_roles_keep_their_own(cluster, plant):
    authority = Sender(cluster, "authority", plant.permit)
    plant.upload(table(ODD, 1), TIME, SO2)
    for other in (Sender(cluster), authority):
        assert other.refusal(table(ODD, 2)) == ["HEADER_NOT_FOUND"]
    authority.upload(table(ODD, 2), TIME, NOX)
    assert plant.stored(plant.upload(table(ODD, 3))) == {"so2": [10, 20]}
    own, official = plant.remembered()
    with refused("ROLE_NOT_ALLOWED"):
        plant.forget(official)
    authority.forget(own)
    assert plant.remembered() == [official]


def test_a_repeated_request_gets_its_first_answer_and_remembers_nothing_again(plant):
    giving = plant.upload(table(ODD, 1), TIME, SO2, request_id="giving")
    using = plant.upload(table(ODD, 2), request_id="using")
    plant.forget(*plant.remembered())
    assert plant.upload(table(ODD, 1), TIME, SO2, request_id="giving") == giving
    assert plant.upload(table(ODD, 2), request_id="using") == using
    assert plant.refusal(table(ODD, 2), request_id="new") == ["HEADER_NOT_FOUND"]


def test_headings_that_one_upload_reads_in_two_ways_are_not_remembered(plant):
    plant.upload(table(ODD, 1), TIME, SO2)
    receipt = plant.upload(table(ODD, 2), TIME, SO2, more=[(table(ODD, 3), [TIME, NOX])])
    assert [note.reason for note in told(receipt)] == ["MAPPING_NOT_KEPT"]
    assert plant.remembered() == []


def test_only_the_newest_are_kept(either_cluster):
    plant, numbered = Sender(either_cluster), [{"heading": "#2", "parameter": "so2"}]
    files = [(table(f"监测时间,列{n}", 1), numbered) for n in range(MOST_KEPT + 1)]
    plant.upload(table(ODD, 1), TIME, SO2)
    plant.upload(files[0][0], *numbered, more=files[1:])
    kept = [mapping.headings[1] for mapping in plant.remembered()]
    assert kept == [f"列{n}" for n in range(1, MOST_KEPT + 1)]
