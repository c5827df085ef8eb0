"""A row an hour in PostgreSQL, filled by COPY and judged by one aggregate query."""

from collections.abc import Iterable
from typing import Any

from psycopg import Connection

from benchmarks.stack_years import LIMITS, POLLUTANTS, REFERENCE_OXYGEN

_TABLE = """
    CREATE TABLE readings (
        stack integer, time timestamp,
        pm float8, pm_flag "char", so2 float8, so2_flag "char", nox float8, nox_flag "char",
        flow float8, o2 float8,
        PRIMARY KEY (stack, time)
    )
"""
_EACH = """
    sum({name} * flow) FILTER (WHERE {name}_flag = 'N') * 1e-9,
    count(*) FILTER (WHERE {name} * {excess_air} > {limit} * (21 - o2) AND {name}_flag = 'N')
"""


def create(connection: Connection[Any]) -> None:
    connection.execute(_TABLE)


def with_stack(stack: int, csv: bytes) -> bytes:
    """A file's rows, with the column that COPY cannot add."""
    return csv[:-1].replace(b"\n", b"\n%d," % stack) + b"\n"


def copy(connection: Connection[Any], files: Iterable[bytes]) -> int:
    """In one transaction. Returns the number of rows."""
    count = 0
    with connection.transaction(), connection.cursor() as cursor:
        for rows in files:
            with cursor.copy("COPY readings FROM STDIN (FORMAT csv, HEADER)") as sink:
                sink.write(rows)
            count += cursor.rowcount
    return count


def aggregate(connection: Connection[Any]) -> list[list[tuple[float, int]]]:
    """For each stack and pollutant, the measured tonnes and the hours over the limit."""
    excess_air = 21 - REFERENCE_OXYGEN
    sums = (_EACH.format(name=p, limit=LIMITS[p], excess_air=excess_air) for p in POLLUTANTS)
    rows = connection.execute(
        f"SELECT {','.join(sums)} FROM readings GROUP BY stack ORDER BY stack"
    )
    return [list(zip(row[::2], row[1::2], strict=True)) for row in rows]


def valid_values(connection: Connection[Any], stack: int) -> list[tuple[Any, ...]]:
    """Each hour's Unix time, its valid concentrations, its flow and its oxygen."""
    valid = ", ".join(f"CASE {p}_flag WHEN 'N' THEN {p} ELSE 'NaN' END" for p in POLLUTANTS)
    query = f"""
        SELECT extract(epoch FROM time)::float8 - 8 * 3600, {valid}, flow, o2
        FROM readings WHERE stack = %s ORDER BY time
    """
    return connection.execute(query, [stack]).fetchall()
