"""Migration 0001 installs the schema of whichever procrastinate is installed."""

import hashlib

from procrastinate.schema import SchemaManager

SCHEMA_OF_3_10 = "c70ec4b400a60ad9592787653aae5ae77ae41bf801d56b5bd2712751a07f2009"


def test_the_queues_schema_is_the_one_that_the_migration_was_written_for():
    assert hashlib.sha256(SchemaManager.get_schema().encode()).hexdigest() == SCHEMA_OF_3_10, (
        "New databases would differ from existing ones. Before taking this procrastinate, add a"
        " migration that runs its sql/migrations on databases that have the schema of 3.10."
    )
