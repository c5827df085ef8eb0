"""The service's tables. A message is stored whole, beside the columns that find it."""

from typing import Any

from sqlalchemy.orm import registry
from sqlmodel import Field, Session, SQLModel

from paiwu.common.database import Database, lock
from paiwu.common.journal import Journal, JournalEntry
from paiwu.common.requests import AnsweredRequest, Requests, etag_of
from paiwu.common.tables import Owned


class Table(SQLModel, registry=registry()):
    pass


class EnterpriseRow(Table, table=True):
    __tablename__ = "registry_enterprises"

    enterprise: str = Field(primary_key=True)
    region: str
    site_regions: str = ""  # where it has applied for a permit, separated by spaces
    body: bytes


class ApplicationRow(Owned, Table, table=True):
    __tablename__ = "registry_applications"

    id: str = Field(primary_key=True)
    summary: bytes
    body: bytes


class AttachmentRow(Table, table=True):
    __tablename__ = "registry_attachments"

    application: str = Field(primary_key=True)
    serial: int = Field(primary_key=True)
    description: bytes
    content: bytes


class PermitRow(Owned, Table, table=True):
    __tablename__ = "registry_permits"

    number: str = Field(primary_key=True)
    enterprise: str = Field(index=True)
    start: str  # the first day on which any revision applies
    timeline: str  # the dates of every revision, as JSON
    summary: bytes  # of the newest revision


class RevisionRow(Table, table=True):
    """Only ever inserted."""

    __tablename__ = "registry_revisions"

    number: str = Field(primary_key=True)
    revision: int = Field(primary_key=True)
    summary: bytes
    body: bytes


class ListingRow(Table, table=True):
    """One record's place in one list: see listing.py."""

    __tablename__ = "registry_listings"

    heading: str = Field(primary_key=True)
    position: str = Field(primary_key=True)
    record: str = Field(index=True)


class RequestRow(AnsweredRequest, Table, table=True):
    __tablename__ = "registry_requests"


class ChangeRow(JournalEntry, Table, table=True):
    __tablename__ = "registry_changes"


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.journal = Journal(database, ChangeRow)
        self.requests = Requests(database, RequestRow)


def take_turn(session: Session, enterprise: str) -> None:
    """All writers to one enterprise's records take turns. Read what to change after this."""
    lock(session, f"registry {enterprise}")


def stamp(message: Any) -> None:
    """Give an enterprise or an application that has changed its times and a new etag."""
    message.update_time.GetCurrentTime()
    if not message.HasField("create_time"):
        message.create_time.CopyFrom(message.update_time)
    message.etag = etag_of(message)
