"""Many rows into one table. On PostgreSQL they go as one statement, with an array a column."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from sqlalchemy import Connection, Dialect, Insert, Table, insert
from sqlalchemy.orm import class_mapper
from sqlmodel import SQLModel


def insert_all(
    connection: Connection, model: type[SQLModel], rows: Sequence[Mapping[str, object]]
) -> None:
    """Every row has the same keys, and no None unless it is the only row."""
    if len(rows) > 1 and connection.dialect.name == "postgresql":
        columns = {name: [row[name] for row in rows] for name in rows[0]}
        # What all rows share is sent once. One array stays, to give their number.
        shared = {
            name: values[0]
            for name, values in list(columns.items())[:-1]
            if values.count(values[0]) == len(rows)
        }
        arrays = {name: values for name, values in columns.items() if name not in shared}
        statement = _from_arrays(model, tuple(shared), tuple(arrays), connection.dialect)
        connection.exec_driver_sql(statement, (*shared.values(), *arrays.values()))
    elif rows:
        connection.execute(_by_rows(model), rows)


@cache
def _by_rows(model: type[SQLModel]) -> Insert:
    return insert(_table(model))


@lru_cache(maxsize=256)
def _from_arrays(
    model: type[SQLModel], shared: tuple[str, ...], arrays: tuple[str, ...], dialect: Dialect
) -> str:
    table, names = _table(model), (*shared, *arrays)
    typed = {name: f"%b::{table.c[name].type.compile(dialect)}" for name in names}
    columns = ", ".join(map(dialect.identifier_preparer.quote, names))
    selected = ", ".join([*(typed[name] for name in shared), "*"])
    unnested = ", ".join(f"{typed[name]}[]" for name in arrays)
    return f"INSERT INTO {table.name} ({columns}) SELECT {selected} FROM unnest({unnested})"


def _table(model: type[SQLModel]) -> Table:
    table = class_mapper(model).local_table
    assert isinstance(table, Table)
    return table
