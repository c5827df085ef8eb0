"""The log of batches, and readings as packed blocks."""

import sqlalchemy as sa
from alembic import op

from paiwu.common.journal import create_journal_table
from paiwu.common.requests import create_requests_table
from paiwu.common.tables import owned_columns

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "accounting_batches",
        sa.Column("number", sa.String(), primary_key=True),
        sa.Column("position", sa.Integer(), primary_key=True),
        *owned_columns(),
        sa.Column("receipt", sa.LargeBinary(), nullable=False),
        sa.Column("entries", sa.LargeBinary()),
    )
    with_entries = sa.text("entries IS NOT NULL")
    op.create_index(
        "ix_accounting_batches_entries",
        "accounting_batches",
        ["number", "position"],
        sqlite_where=with_entries,
        postgresql_where=with_entries,
    )
    _create_blocks()
    create_requests_table("accounting_requests")
    create_journal_table("accounting_changes")


def _create_blocks() -> None:
    op.create_table(
        "accounting_blocks",
        sa.Column("number", sa.String(), primary_key=True),
        sa.Column("month", sa.Integer(), primary_key=True),
        sa.Column("outlet", sa.String(), primary_key=True),
        sa.Column("minutes", sa.Integer(), primary_key=True),
        sa.Column("position", sa.Integer(), primary_key=True),
        sa.Column("is_fold", sa.Boolean(), primary_key=True),
        sa.Column("is_current", sa.Boolean(), nullable=False),
        *owned_columns(),
        sa.Column("body", sa.LargeBinary(), nullable=False),
    )
    op.create_index(
        "ix_accounting_blocks_current", "accounting_blocks", ["number", "is_current", "month"]
    )
    if op.get_bind().dialect.name == "postgresql":
        # Blocks come compressed.
        op.execute("ALTER TABLE accounting_blocks ALTER COLUMN body SET STORAGE EXTERNAL")
