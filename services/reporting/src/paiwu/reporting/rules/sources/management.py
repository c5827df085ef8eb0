"""How the permit's management requirements were met."""

from collections.abc import Iterator
from decimal import Decimal

from paiwu.api.accounting.v1.ledger_service_pb2 import LedgerCoverage, LedgerEntry
from paiwu.api.compliance.v1 import compliance_service_pb2 as compliance
from paiwu.reporting.rules import cells, labels
from paiwu.reporting.rules.cells import Ask, Row, Value, joined, text
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.ledger import said
from paiwu.reporting.rules.writing import key_of
from paiwu.rulebooks.layout import Form, Need

_MOST_GAPS = 5


def obligations(dossier: Dossier, form: Form) -> Iterator[Row]:
    """Those of the kinds listed, or with `except`, of all other kinds."""
    kinds = (form.options.get("kinds") or form.options["except"]).split()
    for one in dossier.assessment.obligations:
        if (one.kind in kinds) == ("kinds" in form.options):
            yield {
                "subject": dossier.outlet_label(one.subject) or "全厂",
                "pollutant": dossier.title(one.pollutant) or None,
                "title": one.title.rpartition("的")[2] if one.pollutant else one.title,
                "due": one.due_count or None,
                "done": one.done_count if one.due_count else None,
                "verdict": cells.verdict(one.verdict),
                "explanation": one.explanation,
                "clause": one.clause,
            }


def ledger(dossier: Dossier, _form: Form) -> Iterator[Row]:
    """A plant that keeps its ledger elsewhere answers for it."""
    check = dossier.ledger.check
    for kept in check.coverages:
        ask = Ask(key_of("ledger", kept.kind), f"{kept.title}是否完整")
        row: dict[str, Value] = {"title": kept.title, "complete": ask, "remark": _coverage(kept)}
        if not check.entry_count:
            row["remark"] = "未在本系统登记台账"
        elif kept.due_count:
            row["complete"] = text("否", "bad") if kept.missing_count else "是"
        yield row


def disclosure(dossier: Dossier, _form: Form) -> Iterator[Row]:
    made = dossier.disclosures
    items = {
        "channel": ("公开方式", joined((one.channel for one in made), "；")),
        "days": ("时间节点", joined(one.day for one in made)),
        "content": ("公开内容", joined((one.content for one in made), "；")),
    }
    judged = [one for one in dossier.assessment.obligations if one.kind == "disclosure"]
    answers = {
        compliance.VERDICT_COMPLIANT: text("是"),
        compliance.VERDICT_NON_COMPLIANT: text("否", "bad"),
    }
    answer = answers.get(cells.worst(one.verdict for one in judged))
    for key, (title, done) in items.items():
        yield {
            "item": title,
            "done": done or Ask(key_of("disclosure", key), title),
            "conforms": answer
            or Ask(key_of("disclosure", key, "conforms"), f"{title}是否符合要求"),
        }


def added_terms(dossier: Dossier, _form: Form) -> Iterator[Row]:
    plant = dossier.permit.plant
    terms = [("改正规定", f"{a.problem}：{a.measure}", a.due_day) for a in plant.corrective_actions]
    terms += [("其他管理要求", requirement, "") for requirement in plant.other_requirements]
    for serial, (kind, requirement, due) in enumerate(terms, 1):
        done = Ask(key_of("term", serial), f"第 {serial} 项{kind}的执行情况")
        yield {"kind": kind, "requirement": requirement, "due": due or None, "done": done}


def wastes(dossier: Dossier, form: Form) -> Iterator[Row]:
    groups: dict[tuple[str, ...], list[LedgerEntry]] = {}
    for entry in dossier.ledger.of_kinds(form.records["wastes"]):
        key = tuple(said(entry, form.ledger[name]) for name in ("kind", "title"))
        groups.setdefault(key, []).append(entry)
    for (kind, title), entries in groups.items():
        row: dict[str, Value] = {
            name: sum((Decimal(said(e, titles) or 0) for e in entries), Decimal(0))
            for name, titles in form.ledger.items()
            if name not in ("kind", "title") and any(said(e, titles) for e in entries)
        }
        conforms = Ask(key_of("waste", title, "conforms"), f"{title}的管理是否合规")
        remark = f"台账 {len(entries)} 条记录的合计"
        yield row | {"kind": kind, "title": title, "conforms": conforms, "remark": remark}
    if not groups:
        yield from written(dossier, form)


def written(dossier: Dossier, form: Form) -> Iterator[Row]:
    """A table that is all the operator's: writing in its last row opens another."""
    name, is_optional = form.options["key"], form.options.get("need") == "optional"
    used = {key.split(".")[1] for key in dossier.written if key.startswith(f"{name}.")}
    count = next(n for n in range(1, len(used) + 2) if str(n) not in used)
    for serial in range(1, count + 1):
        is_spare = serial == count and count > 1
        need: Need = "optional" if is_optional or is_spare else "expected"
        yield {
            key: Ask(
                key_of(name, serial, key),
                f"第 {serial} 行 {title}",
                need if key != "remark" else "optional",
            )
            for key, title in form.columns.items()
            if key != "serial"
        }


def _coverage(kept: LedgerCoverage) -> str:
    gaps = (
        joined([gap.subject, labels.days_title(gap.first_day, gap.last_day)], " ")
        for gap in kept.gaps[:_MOST_GAPS]
    )
    missing = f"缺 {kept.missing_count} 次：{joined(gaps)}{'等' * (len(kept.gaps) > _MOST_GAPS)}"
    due = f"应记 {kept.due_count} 次" * bool(kept.due_count)
    return joined([f"已登记 {kept.entry_count} 条", due, missing * bool(kept.missing_count)], "，")
