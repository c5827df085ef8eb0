"""The service's tables."""

from sqlalchemy.orm import registry
from sqlmodel import Field, SQLModel

from paiwu.common.database import Database
from paiwu.common.journal import Journal, JournalEntry
from paiwu.common.requests import AnsweredRequest, Requests


class Table(SQLModel, registry=registry()):
    pass


class RulebookRow(Table, table=True):
    __tablename__ = "limits_rulebooks"

    hash: str = Field(primary_key=True)
    id: str
    title: str
    region: str
    built_in: bool = False
    draft: bool = False
    adopted: bool = Field(default=False, index=True)  # loaded, and in use for new applications
    content: str


class RequestRow(AnsweredRequest, Table, table=True):
    __tablename__ = "limits_requests"


class ChangeRow(JournalEntry, Table, table=True):
    __tablename__ = "limits_changes"


class Store:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.journal = Journal(database, ChangeRow)
        self.requests = Requests(database, RequestRow)
