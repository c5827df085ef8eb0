"""The service's tables. A message is stored whole, beside the columns that find it."""

from sqlalchemy.orm import registry
from sqlmodel import Field, Session, SQLModel

from paiwu.common.database import Database, lock
from paiwu.common.journal import Journal, JournalEntry
from paiwu.common.requests import AnsweredRequest, Requests
from paiwu.common.tables import Owned, visible


class Table(SQLModel, registry=registry()):
    pass


class AssessmentRow(Owned, Table, table=True):
    """Only ever inserted."""

    __tablename__ = "compliance_assessments"

    number: str = Field(primary_key=True)
    serial: int = Field(primary_key=True)
    period: str
    fingerprint: str
    summary: bytes
    body: bytes


class FindingRow(Table, table=True):
    """Only ever inserted, and reached through its assessment."""

    __tablename__ = "compliance_findings"

    number: str = Field(primary_key=True)
    serial: int = Field(primary_key=True)
    position: int = Field(primary_key=True)
    id: str
    kind: str
    body: bytes


class StandingRow(Table, table=True):
    """A finding that the feed has raised and not cleared: see rules/feed.py."""

    __tablename__ = "compliance_standing"

    number: str = Field(primary_key=True)
    id: str = Field(primary_key=True)
    serial: int
    first_time: str
    end_time: str
    fingerprint: str


class ExplanationRow(Owned, Table, table=True):
    __tablename__ = "compliance_explanations"

    number: str = Field(primary_key=True)
    id: str = Field(primary_key=True)
    body: bytes


class RecordRow(Owned, Table, table=True):
    """An inspection, a disclosure or word of a filing. Only ever inserted."""

    __tablename__ = "compliance_records"

    number: str = Field(primary_key=True)
    position: int = Field(primary_key=True)
    kind: str
    body: bytes


class SweepRow(Owned, Table, table=True):
    """Its enterprise and region are the scope that its jobs work in."""

    __tablename__ = "compliance_sweeps"

    id: str = Field(primary_key=True)
    state: int
    page_token: str = ""  # where the listing of permits has got to
    batch_count: int
    body: bytes


class ResultRow(Owned, Table, table=True):
    __tablename__ = "compliance_results"

    sweep: str = Field(primary_key=True)
    number: str = Field(primary_key=True)
    batch: int
    outcome: str
    body: bytes


class RequestRow(AnsweredRequest, Table, table=True):
    __tablename__ = "compliance_requests"


class ChangeRow(JournalEntry, Table, table=True):
    __tablename__ = "compliance_changes"


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.journal = Journal(database, ChangeRow)
        self.requests = Requests(database, RequestRow)


def take_turn(session: Session, number: str) -> None:
    """All writers to one permit's records take turns. Read what to change after this."""
    lock(session, f"compliance {number}")


def assessment_row(session: Session, number: str, serial: int) -> AssessmentRow:
    name = f"permits/{number}/assessments/{serial}"
    return visible(session.get(AssessmentRow, (number, serial)), "判定", name)


def finding_name(number: str, serial: int, finding_id: str) -> str:
    return f"permits/{number}/assessments/{serial}/findings/{finding_id}"
