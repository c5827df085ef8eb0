"""One factor's samples as values and states, with Cou checked against each mean."""

import math
from dataclasses import dataclass, field

import numpy as np

from paiwu.common.errors import quoted
from paiwu.intake.cells import marks
from paiwu.intake.hj212.amounts import exceeds_any_stack, fitting
from paiwu.intake.hj212.content import flag_state, number
from paiwu.intake.hj212.extremes import broken_extremes
from paiwu.intake.hj212.factors import Factor
from paiwu.intake.hj212.notices import Notices
from paiwu.intake.hj212.profile import Profile
from paiwu.intake.hj212.samples import Sample
from paiwu.intake.hj212.suffixes import tell_absent, tell_unknown_suffixes
from paiwu.intake.model import AIR, Channel
from paiwu.intake.shapes import rises_of_a_total
from paiwu.intake.standard_units import FLOW, HIGHEST, MAY_BE_NEGATIVE, conversion
from paiwu.rulebooks.vocabulary import Vocabulary

_Cell = tuple[float, int]  # a value as it was sent, and its state
_RISES_OF_A_METER = 11
_ABSENT: _Cell = math.nan, marks.MISSING


@dataclass(frozen=True)
class ColumnReader:
    """For the factors of one interval. Give it the flow first."""

    minutes: int
    times: list[int]
    profile: Profile
    vocabulary: Vocabulary
    receipt: Notices
    _volumes: dict[int, float] = field(default_factory=dict)  # m³ by time

    def channels(self, code: str, factor: Factor, samples: dict[int, Sample]) -> list[Channel]:
        """The measured values, and the corrected ones if there are any."""
        suffix = "Avg" if self.minutes else "Rtd"
        key = suffix.lower()
        measured = {time: self._cell(code, factor, s, key) for time, s in samples.items()}
        if factor.parameter == FLOW:
            measured = {t: self._flow(code, factor, t, samples[t], c) for t, c in measured.items()}
            measured = self._unless_a_meter(code, samples, measured)
        else:
            self._check_masses(code, factor, samples, measured)
        absent = [samples[time] for time, (_, state) in measured.items() if state == marks.MISSING]
        tell_absent(code, suffix, absent, self.receipt)
        tell_unknown_suffixes(code, samples.values(), self.receipt)
        mapping = self.profile.mappings.get(code)
        is_corrected = mapping is not None and mapping.corrected
        channels = [self._channel(f"{code}-{suffix}", factor, measured, is_corrected)]
        if factor.medium == AIR and factor.parameter in self.vocabulary.pollutants:
            corrected = self._corrected(code, factor, samples, f"Zs{suffix}")
            channels.append(self._channel(f"{code}-Zs{suffix}", factor, corrected, True))
        return [channel for channel in channels if channel.states.any()]

    def _cell(self, code: str, factor: Factor, sample: Sample, key: str) -> _Cell:
        """`key` is the suffix in lower case."""
        basis, flag = key[: -len("avg")], sample.texts.get("flag", "")
        # ZsFlag can mark a corrected value, but cannot clear the factor's own mark.
        if basis and sample.texts.get("zsflag", "N").upper() != "N":
            flag = sample.texts["zsflag"]
        text = sample.texts.get(key, "")
        state = marks.VALID if flag == "N" else self._state(code, flag, sample)
        value = number(text)
        if state != marks.VALID:
            return value, state
        if not text:
            return _ABSENT
        if math.isnan(value):
            description = f"{quoted(code)}的数值{quoted(text, 20)}不是数字，按无效计"
            self.receipt.warn("BAD_NUMBER", description, sample.row)
        if self.minutes and broken_extremes(sample.texts, basis):
            if self._has_sound_volume(factor, sample):
                self._tell_extremes(code, basis, sample, "改按与两者相符的 Cou 计算")
                return _ABSENT  # as a flow without a mean
            self._tell_extremes(code, basis, sample, "按无效计")
            return value, marks.INVALID
        lowest = -math.inf if factor.parameter in MAY_BE_NEGATIVE else 0
        is_sound = lowest <= value <= HIGHEST.get(factor.parameter, math.inf)
        return value, marks.VALID if is_sound else marks.INVALID

    def _has_sound_volume(self, factor: Factor, sample: Sample) -> bool:
        """Whether a flow's Cou agrees with both Min and Max, though Avg does not."""
        extremes = broken_extremes(sample.texts) if factor.parameter == FLOW else None
        is_bounded = extremes is not None and math.isfinite(extremes.high - extremes.low)
        return is_bounded and bool(fitting(factor.units[:1], sample.texts, self.minutes * 60))

    def _tell_extremes(self, code: str, basis: str, sample: Sample, outcome: str) -> None:
        names = (f"{basis.title()}{suffix}" for suffix in ("Avg", "Min", "Max"))
        figures = ",".join(f"{name}={sample.texts.get(name.lower(), '')}" for name in names)
        description = f"{quoted(code)}的均值不在最小值与最大值之间（{quoted(figures)}），{outcome}"
        self.receipt.warn("MEAN_OUTSIDE_EXTREMES", f"{description}；请检查数采仪", sample.row)

    def _state(self, code: str, flag: str, sample: Sample) -> int:
        f_is_stop = self.profile.f_is_stop
        f_is_stop = sample.edition == 2005 if f_is_stop is None else f_is_stop
        if (state := flag_state(flag, f_is_stop=f_is_stop)) is None:
            description = f"{quoted(code)}的标记{quoted(flag, 20)}含义不明，按无效计"
            self.receipt.warn("UNKNOWN_FLAG", description, sample.row)
            return marks.INVALID
        if flag.upper() == "F" and self.profile.f_is_stop is None and not f_is_stop:
            description = "标记 F 按监测仪器停运（无效）计；污染源停运须另行申报，或在设备上登记"
            self.receipt.note("F_IS_INSTRUMENT", description, sample.row)
        return state

    def _corrected(
        self, code: str, factor: Factor, samples: dict[int, Sample], suffix: str
    ) -> dict[int, _Cell]:
        key = suffix.lower()
        return {
            time: self._cell(code, factor, sample, key)
            for time, sample in samples.items()
            if key in sample.texts
            # A logger that corrects nothing may send 0 beside a measured value.
            and not (number(sample.texts[key]) == 0 < number(sample.texts.get(key[2:], "")))
        }

    def _flow(self, code: str, factor: Factor, time: int, sample: Sample, cell: _Cell) -> _Cell:
        """A flow that is evidently in another unit is invalid: its masses would be far off."""
        (value, state), unit, seconds = cell, factor.units[0], self.minutes * 60
        volume = number(sample.texts.get("cou", ""))
        if state == marks.MISSING and seconds and volume > 0:
            value, state = volume / seconds / unit.amount, marks.VALID
        if state != marks.VALID:
            return cell
        fits = fitting(factor.units, sample.texts, seconds)
        told = f"{quoted(code)}按 {unit.name} 读取"
        if fits and unit not in fits:
            cause = f"按 {fits[0].name} 才与 Cou 相符"
        elif not fits and factor.medium == AIR and exceeds_any_stack(value * unit.amount, 0):
            cause = "这样它大于任何排气筒的流量"
        else:
            if fits == []:
                description = f"{told}，均值 × 时长与 Cou 不符；请核对单位和数据间隔"
                self.receipt.warn("COU_MISMATCH", description, sample.row)
            else:  # A doubtful volume must not cast doubt on the masses.
                self._volumes[time] = value * unit.amount * seconds
            return value, state
        self.receipt.warn("WRONG_UNIT", f"{told}，而{cause}；这些流量按无效计", sample.row)
        return value, marks.INVALID

    def _unless_a_meter(
        self, code: str, samples: dict[int, Sample], cells: dict[int, _Cell]
    ) -> dict[int, _Cell]:
        """With no Avg beside it, only its growth shows that a Cou is the meter's running total."""
        times = sorted(time for time, sample in samples.items() if "avg" not in sample.texts)
        if (
            not self.minutes
            or rises_of_a_total(np.array([cells[t][0] for t in times])) < _RISES_OF_A_METER
        ):
            return cells
        description = f"{quoted(code)}的 Cou 只增不减，像是流量计的表底数；这些流量按无效计"
        self.receipt.warn("METER_READINGS", description, [samples[time].row for time in times])
        return cells | {time: (cells[time][0], marks.INVALID) for time in times}

    def _check_masses(
        self, code: str, factor: Factor, samples: dict[int, Sample], cells: dict[int, _Cell]
    ) -> None:
        """Only a warning: the misfit may as well lie in the unit of Cou, which is not used."""
        rows = [
            sample.row
            for time, sample in samples.items()
            if time in self._volumes
            and cells[time][1] == marks.VALID
            and fitting(factor.units[:1], sample.texts, self._volumes[time]) == []
        ]
        if rows:
            told = f"{quoted(code)}按 {factor.units[0].name} 读取"
            self.receipt.warn("COU_MISMATCH", f"{told}，均值 × 体积与 Cou 不符；请核对单位", rows)

    def _channel(
        self, heading: str, factor: Factor, cells: dict[int, _Cell], corrected: bool
    ) -> Channel:
        standard = conversion(self.vocabulary, factor.parameter, factor.units[0].name)
        table = np.array([cells.get(time, _ABSENT) for time in self.times]).reshape(-1, 2)
        values = table[:, 0] * standard.ratio.numerator / standard.ratio.denominator
        states = table[:, 1].astype(np.int8)
        return Channel(
            factor.parameter, values, states, standard.unit, heading, corrected, factor.medium
        )
