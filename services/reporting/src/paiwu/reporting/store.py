"""The service's tables. A message is stored whole, beside the columns that find it."""

from sqlalchemy.orm import registry
from sqlmodel import Field, Session, SQLModel

from paiwu.common.database import Database, lock
from paiwu.common.journal import Journal, JournalEntry
from paiwu.common.requests import AnsweredRequest, Requests
from paiwu.common.tables import Owned


class Table(SQLModel, registry=registry()):
    pass


class ReportRow(Owned, Table, table=True):
    __tablename__ = "reporting_reports"

    permit: str = Field(primary_key=True)
    serial: int = Field(primary_key=True)
    period: str
    state: int = 0
    summary: bytes = b""  # what lists show
    body: bytes = b""


class FileRow(Owned, Table, table=True):
    """A draft has only its JSON. After submission no row of a report is ever changed."""

    __tablename__ = "reporting_files"

    permit: str = Field(primary_key=True)
    serial: int = Field(primary_key=True)
    kind: str = Field(primary_key=True)  # a format's suffix, or "public"
    content: bytes  # compressed


class OutboxRow(Owned, Table, table=True):
    """A permit whose calendar compliance has been, or has yet to be, told."""

    __tablename__ = "reporting_outbox"

    permit: str = Field(primary_key=True)
    revision: int = 0  # the newest that has been noticed
    wanted: int = 0  # counts the changes
    pending: bool = Field(default=True, index=True)


class RequestRow(AnsweredRequest, Table, table=True):
    __tablename__ = "reporting_requests"


class ChangeRow(JournalEntry, Table, table=True):
    __tablename__ = "reporting_changes"


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.journal = Journal(database, ChangeRow)
        self.requests = Requests(database, RequestRow)


def take_turn(session: Session, permit: str) -> None:
    """All writers to one permit's reports take turns. Read what to change after this."""
    lock(session, f"reporting {permit}")
