"""A report and its document, from a dossier and what the operator has written."""

from dataclasses import replace

from google.protobuf.field_mask_pb2 import FieldMask

from paiwu.api.reporting.v1.report_pb2 import REPORT_STATE_DRAFT, Report
from paiwu.common.errors import Problems, quoted
from paiwu.reporting.rules import checks, labels
from paiwu.reporting.rules.books import books_of_report, layout_of, version_of
from paiwu.reporting.rules.compose import Composer
from paiwu.reporting.rules.document import Block, Document, Table
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.tax_rates import read_rates
from paiwu.reporting.rules.taxation import tax_statement
from paiwu.reporting.rules.writing import Writing, check_keys

_INPUTS = ("entries", "explanations", "stated_figures", "tax_rates")


def inputs_of(report: Report) -> Report:
    inputs = Report()
    FieldMask(paths=_INPUTS).MergeMessage(report, inputs)
    return inputs


def merged(before: Report, given: Report, mask: FieldMask, problems: Problems) -> Report:
    """The operator's inputs after an update. With no mask, texts are added to the rest."""
    for path in (path for path in mask.paths if path not in _INPUTS):
        problems.add(
            "UNKNOWN_FIELD", "update_mask", f"不能修改{quoted(path)}，可选：{'、'.join(_INPUTS)}"
        )
    present = {field.name for field, _ in given.ListFields()}
    inputs = inputs_of(before)
    for name in set(_INPUTS) & set(mask.paths or present):
        if mask.paths or name not in ("entries", "explanations"):
            inputs.ClearField(name)  # type: ignore[arg-type]
        if name in present:
            FieldMask(paths=[name]).MergeMessage(given, inputs)
    for texts in (inputs.entries, inputs.explanations):
        for key in [key for key in texts if not texts[key].strip()]:
            del texts[key]
    return inputs


def draft(dossier: Dossier, inputs: Report, given: Report) -> tuple[Report, Document]:
    """`given` is the part of `inputs` that is new, and so may be refused."""
    rates = read_rates(inputs.tax_rates, dossier, "tax_rates")
    if taxed := _reports_tax(dossier):
        dossier = replace(dossier, tax=tax_statement(dossier, rates))
    dossier = replace(dossier, written=[key for key in inputs.entries if inputs.entries[key]])
    writing, cycle = Writing(inputs), labels.CYCLES[labels.cycle_of(dossier.period)]
    subtitle = f"{labels.period_title(dossier.period)}（{cycle}）"
    document = Composer(dossier, writing).document("report", subtitle)
    problems = Problems()
    check_keys(given, writing.asked, problems)
    checks.check_stated(dossier, given, problems)
    problems.refuse_if_any()
    report = Report(
        period=dossier.period.label,
        assessment=dossier.assessment.name,
        title=f"{document.holder} {document.title} {document.subtitle}",
        verdict=dossier.assessment.verdict,
        content_hash=document.content_hash,
        state=REPORT_STATE_DRAFT,
        fields=writing.fields(),
        empty_field_count=len(writing.empty()),
        problems=checks.problems_of(dossier, writing),
        rulebooks=map(version_of, books_of_report(dossier.permit.plant.specification, taxed=taxed)),
        rolled_in_periods=[earlier.period.label for earlier in dossier.rolled_in],
    )
    report.MergeFrom(inputs)
    return report, document


def differences(drafted: Document, current: Document) -> list[str]:
    """The chapters that the records have changed. A new name for the same assessment is none."""
    before, after = (
        {"封面": list[Block](d.cover)}
        | {c.title: [b for b in c.blocks if not _is_basis(b)] for c in d.chapters}
        for d in (drafted, current)
    )
    return [title for title in before | after if before.get(title) != after.get(title)]


def _is_basis(block: Block) -> bool:
    return isinstance(block, Table) and block.key == "basis"


def _reports_tax(dossier: Dossier) -> bool:
    layout = layout_of(dossier.permit.plant.specification)
    chapters = (layout.chapters[key] for key in layout.outlines["report"].chapters)
    return any("tax" in c.parts and labels.cycle_of(dossier.period) in c.cycles for c in chapters)
