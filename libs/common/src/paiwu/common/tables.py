"""Every stored record carries its enterprise and region, and is seen only by those who reach it."""

from typing import TypeVar

import sqlalchemy as sa
from sqlmodel import SQLModel, col

from paiwu.api.registry.v1.registry_service_pb2 import Permit
from paiwu.common.calls import caller
from paiwu.common.errors import not_found
from paiwu.common.identity import Scope
from paiwu.common.names import last_id


class Owned(SQLModel):
    enterprise: str  # credit code
    region: str


Row = TypeVar("Row", bound=Owned)


def owned_columns() -> list[sa.Column[str]]:
    """The columns of Owned, for migrations."""
    return [sa.Column(name, sa.String(), nullable=False) for name in ("enterprise", "region")]


def owner(of: Permit | Owned | Scope) -> dict[str, str]:
    """The columns of Owned, for a record that goes with a permit, another record or a scope."""
    if isinstance(of, Permit):
        return {"enterprise": last_id(of.enterprise), "region": of.plant.region_code}
    return {"enterprise": of.enterprise, "region": of.region}


def in_scope(table: type[Owned], scope: Scope | None = None) -> sa.ColumnElement[bool]:
    """The condition for a query's rows to lie within `scope`, by default the caller's."""
    scope = scope or caller().scope
    conditions: list[sa.ColumnElement[bool]] = [sa.true()]
    if scope.enterprise:
        conditions.append(col(table.enterprise) == scope.enterprise)
    if prefix := scope.region_prefix:
        conditions.append(col(table.region).between(prefix.ljust(6, "0"), prefix.ljust(6, "9")))
    return sa.and_(*conditions)


def visible(row: Row | None, noun: str, name: str) -> Row:
    """A record out of the caller's reach is answered like one that does not exist."""
    if row is None or not caller().scope.reaches(row.enterprise, row.region):
        raise not_found(noun, name)
    return row
