"""The share of the tax that is payable: less where concentrations stay well under the limit."""

from decimal import Decimal

import numpy as np

from paiwu.api.compliance.v1.compliance_service_pb2 import VERDICT_NON_COMPLIANT
from paiwu.common.figures import Figure, recorded
from paiwu.common.numbers import ceiling, plain
from paiwu.common.periods import Period
from paiwu.reporting.rules.books import tax_law
from paiwu.reporting.rules.dossier import Dossier
from paiwu.reporting.rules.equivalents import Item, is_taxable
from paiwu.reporting.rules.readings import series_during

_TITLE = "应缴比例"
_PERMITTED = "按许可排放浓度比较；许可排放浓度严于国家和地方标准的，实际可以减征的可能更多"


def payable_share(dossier: Dossier, item: Item, month: Period) -> Figure:
    law = tax_law()
    clause = law.reductions[0].clause
    series = series_during(dossier, item.outlet, item.pollutant, month)
    readings = next((one for one in series if len(one.known)), None)
    if not item.measured or readings is None or not np.all(readings.limits > 0):
        reason = "当月的排放量不是按监测值核算的，或没有当月的监测值或浓度限值，不减征"
        return _whole(clause, reason)
    if any(one.over.any() for one in series):
        return _whole(clause, "当月有监测值高于限值，不减征")
    if breach := _breach(dossier, month):
        forfeited = _whole(law.forfeit.clause, f"当月{breach}超标，不减征")
        return forfeited.with_caveats(*law.forfeit.caveats)
    mean, limit = float(readings.known.mean()), float(readings.limits.min())
    unit = dossier.unit(item.outlet, item.pollutant)
    inputs = (recorded("月平均浓度", mean, unit), recorded("许可排放浓度", limit, unit))
    for rule in sorted(law.reductions, key=lambda rule: rule.most):
        if mean <= ceiling(limit * float(rule.most)):
            formula = f"月平均浓度不高于限值的 {plain(rule.most * 100)}%"
            return Figure(_TITLE, rule.payable, "", rule.clause, formula=formula, inputs=inputs)
    return _whole(clause, "月平均浓度没有低到可以减征", *inputs).with_caveats(_PERMITTED)


def _whole(clause: str, reason: str, *inputs: Figure) -> Figure:
    return Figure(_TITLE, Decimal(1), "", clause, formula=reason, inputs=inputs)


def _breach(dossier: Dossier, month: Period) -> str:
    """An exceedance by a taxable pollutant anywhere in the plant."""
    found = (
        f" {dossier.outlet_label(finding.outlet)} 的{dossier.title(finding.pollutant)}"
        for finding in dossier.findings
        if finding.start_time.startswith(month.label)
        and (finding.category, finding.verdict) == ("concentration", VERDICT_NON_COMPLIANT)
        and finding.kind != "rate"
        and is_taxable(dossier, finding.outlet, finding.pollutant)
    )
    return next(found, "")
