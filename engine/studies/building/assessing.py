"""Sizes and verifies a block of members. It needs nothing but what it holds, so it can go to a core or a cluster."""

from dataclasses import dataclass, field

import numpy as np

from ...errors import Problem
from ...kinds.solve import sums_of
from ...values.types import Value
from ..batch.blocks import Block
from ..batch.outcomes import MODE
from .composite import add_critical_temperatures, at_20_degrees, mark_cold_failures, show_as_heated
from .critical import COLDEST, JUST_BELOW, TEMPERATURE, THETA_FAIL, UTILISATION, critical_sets, highest_of_each
from .diagrams import Runs
from .sizing import CHOSEN, REQUIRED, THICKNESS, Sizing, critical_and_sized
from .trials import Findings, Said, Sets, Trial, is_of_protection, no_findings

_BY_TEMPERATURE = "member.utilisation_temperature"
_FROM_THETA_FAIL = ("member.t_fi", "member.R_class", "member.utilisation_time", _BY_TEMPERATURE)
_OF_THE_WHOLE = (UTILISATION, THETA_FAIL, CHOSEN, REQUIRED, *_FROM_THETA_FAIL)
_STEEL = ("tie", "beam", "column")
_LOWER_IS_WORSE = ("theta_fail", "theta_a_cr", "theta_cr", "t_fi", "R_class")
_HIGHER_IS_WORSE = ("utilisation", "d_p_", "mu_0")
WORDS_SHOWN = ("member.role", "protection.kind")
NUMBERS_SHOWN = ("heating.sides", "heating.section_factor", TEMPERATURE, "protection.layers", "protection.L_covered")
QUANTITIES = ("protection.area", "protection.paint")
_ALMOST_UNLOADED = 1099.0
"""A critical temperature, in °C."""
UNLOADED = (
    MODE,
    "Forces in a member with almost no load",
    "The table gives it almost no load. Check its forces; if it braces others, give it the force that holds them.",
)
OTHER_ROW = (
    "caution",
    THETA_FAIL,
    "Another row than the one with the highest utilisation sets the critical temperature.",
)


@dataclass
class Assessed:
    """One member."""

    governing: int
    """Its place in the block."""
    find: list[str]
    """What its own case asks for."""
    problem: Problem | None = None
    verifies: bool = False
    checked: bool = False
    failed: bool = False
    fails_cold: bool = False
    is_steel: bool = True
    mode: str = ""
    utilisation: float = np.nan
    critical_temperature: float = np.nan
    thickness: float = np.nan
    """In m, if it was sized."""
    layers: tuple[float, ...] = ()
    shown: dict[str, Value] = field(default_factory=dict)
    """In the engine's units."""
    results: dict[str, Value] = field(default_factory=dict)
    said: list[Said] = field(default_factory=list)


def _governing_mode(utilisations: dict[str, float], role: Value) -> str:
    """A trace of force or moment lifts one mode a hair above another. The one that suits the member is named."""
    highest = max((value for value in utilisations.values() if value > 0), default=np.nan)
    equal = [mode for mode, value in utilisations.items() if value >= 0.99 * highest]
    return min(equal, key=lambda mode: (mode == "Flexural buckling") == (role == "beam"), default="")


class _Block:
    def __init__(self, block: Block, owner: np.ndarray) -> None:
        self.sets, self.members = Sets(block), Runs(owner)
        sets, self.find = self.sets, self.sets.case.file.find
        self.steel = sets.is_among("member.kind", _STEEL) | ~sets.is_given("member.kind")
        self.by_default = sets.is_given("critical.default_for")
        self.sized = [name for name in (CHOSEN, REQUIRED) if name in self.find]
        self.sizing: Sizing | None = None
        if self.sized:
            self.critical, self.sizing = critical_and_sized(sets, self.members, self.steel, self.sized)
        else:
            searched = self.steel & any(name in _OF_THE_WHOLE for name in self.find)
            self.critical = critical_sets(sets, self.members, searched, np.zeros_like(searched))
        self.thickness = self.sizing.thickness if self.sizing else np.full(sets.count, np.nan)
        self.is_verified = bool(self.sized) or UTILISATION in self.find
        self.direct = [name for name in self.find if name not in _OF_THE_WHOLE]
        self.timed = [name for name in self.find if name in _FROM_THETA_FAIL]
        self.findings = no_findings(sets, [*self.find, UTILISATION, _BY_TEMPERATURE])
        self.shown: dict[str, np.ndarray] = {name: np.full(sets.count, "", object) for name in WORDS_SHOWN}
        self.shown |= {name: np.full(sets.count, np.nan) for name in (*NUMBERS_SHOWN, *QUANTITIES)}
        if any(name in self.find for name in _OF_THE_WHOLE):
            mark_cold_failures(sets, self.members, self.critical)
        self._take_over_searches()
        self._verify()
        add_critical_temperatures(sets, self.members, self.critical, self.findings, self.is_verified)
        show_as_heated(sets, self.thickness, self.shown)

    def _of_member(self, marks: np.ndarray) -> np.ndarray:
        return self.members.any(marks)[self.members.of_row]

    def _take_over(self, other: Findings, counts: bool, said: dict[Said, np.ndarray]) -> None:
        for row in np.flatnonzero(other.refused).tolist() if counts else ():
            self.findings.refuse(row, other.problems[row])
        for (kind, name, text), rows in said.items():
            self.findings.remark(kind, name, text, rows)
        self.findings.used |= other.used
        self.findings.editions |= other.editions

    def _take_over_searches(self) -> None:
        searches, governs = self.critical.findings, self.critical.governs
        is_needed = any(name in self.find for name in _OF_THE_WHOLE[1:])
        limits = {said: rows & governs for said, rows in searches.said.items() if said[0] == "scope"}
        if THETA_FAIL not in self.find:
            # The verdict rests on the member at its own temperature, where the limit may well hold.
            limits = {
                ("caution", name, f"At the critical temperature: {text}"): r for (_, name, text), r in limits.items()
            }
        self._take_over(searches, is_needed, limits)
        self.findings.remark(*UNLOADED, self.critical.unloaded | (self.critical.temperature > _ALMOST_UNLOADED))
        if self.sizing:
            found = self.sizing.findings
            own = ("member.d_p_", "protection.", "fire.duration")
            said = {key: rows & (self.thickness > 0) for key, rows in found.said.items() if key[1].startswith(own)}
            found.refused &= ~self.critical.fails_cold
            self._take_over(found, True, said)
            self.findings.values |= found.values

    def _trials(self, rows: np.ndarray) -> list[Trial]:
        """With the protection that each member has been given."""
        bare, changes = self.thickness == 0, {THICKNESS: np.where(self.thickness > 0, self.thickness, np.nan)}
        return [
            Trial(self.sets, np.flatnonzero(rows & ~bare), changes if self.sized else None),
            Trial(self.sets, np.flatnonzero(rows & bare), bare=bare, without=is_of_protection),
        ]

    def _verify(self) -> None:
        critical, findings = self.critical, self.findings
        living = ~self._of_member(findings.refused) & ~critical.fails_cold
        for by_default, check in ((False, UTILISATION), (True, _BY_TEMPERATURE)):
            names = [check] * self.is_verified + self.direct
            for trial in self._trials(living & (self.by_default == by_default)) if names else ():
                self._show(trial, trial.ask(names, findings))
        for trial in self._trials(living & (critical.governs & ~critical.unloaded | ~self.steel)) if self.timed else ():
            trial.ask(self.timed, findings)
        if critical.fails_cold.any():
            cold = {TEMPERATURE: np.full(self.sets.count, COLDEST)}
            Trial(self.sets, np.flatnonzero(critical.fails_cold & self.steel), cold).ask([UTILISATION], findings)
            at_20_degrees(self.sets, critical.fails_cold & ~self.steel).ask([UTILISATION], findings)
        if not self.is_verified:
            self._at_critical_temperature(living & ~np.isnan(critical.temperature) & ~self.by_default)
        unshown = self._of_member(self.shown["member.role"] == "") | ~living
        for trial in self._trials(unshown & (critical.governs | ~self._of_member(critical.governs))):
            self._show(trial, None)

    def _at_critical_temperature(self, rows: np.ndarray) -> None:
        """Gives no verdict, but every set must be within scope there, and may leave modes unchecked."""
        hot = {TEMPERATURE: self.critical.temperature - JUST_BELOW}
        found = Trial(self.sets, np.flatnonzero(rows), hot).ask([UTILISATION])
        self._take_over(found, True, found.said)
        self.findings.verifying |= found.verifying
        self.findings.modes = self.findings.modes or found.modes

    def _show(self, trial: Trial, verified: Findings | None) -> None:
        is_simple = (self.steel | self.sets.is_among("member.kind", ["composite_beam"]))[trial.rows].any()
        for name, values in self.shown.items():
            if (is_simple or name == "member.role") and (name != TEMPERATURE or verified and self.is_verified):
                trial.look_up(name, values)

    def _governing(self) -> np.ndarray:
        """One set of each member: of those with its verdict, the one that is most used, or else the critical one."""
        found, critical = self.findings, self.critical
        severity = np.select([found.refused, found.outside_scope, found.failed], [3, 2, 1], 0)
        worst = severity == self.members.most(severity)[self.members.of_row]
        rank = (
            np.nan_to_num(np.minimum(found.utilisation, 1e6) * (1 + 0.005 * critical.governs), nan=-1)
            + 1e-9 * critical.governs
        )
        if np.isnan(found.utilisation).all() and not critical.governs.any():
            rank = next((ranks for name in self.find if (ranks := self._badness(name)) is not None), rank)
        return np.flatnonzero(highest_of_each(self.members, np.where(worst, np.nan_to_num(rank, nan=-1e300), np.nan)))

    def _badness(self, name: str) -> np.ndarray | None:
        key, values = name.partition(".")[2], self.findings.values[name]
        if choices := self.sets.case.library.clause(name).type.choices:
            order = {word: float(at) for at, word in enumerate(choices)}
            values = np.array([order.get(word, np.nan) for word in values])
        return -values if key in _LOWER_IS_WORSE else values if key.startswith(_HIGHER_IS_WORSE) else None

    def _results(self, name: str, governing: np.ndarray) -> np.ndarray:
        """The worst of a member's sets, where the name says which way is worse; else that of the governing set."""
        if name == THETA_FAIL:
            return self.critical.temperature[governing]
        if (badness := self._badness(name)) is not None:
            governing = np.flatnonzero(highest_of_each(self.members, np.nan_to_num(badness, nan=-1e308)))
        return self.findings.values[name][governing]

    def _own_find(self, row: int, has_temperature: bool) -> list[str]:
        check = [_BY_TEMPERATURE if self.by_default[row] else UTILISATION] * self.is_verified
        if self.critical.fails_cold[row]:
            return [UTILISATION]
        others = [name for name in self.find if name not in (UTILISATION, CHOSEN, REQUIRED, THETA_FAIL)]
        others = [name for name in others if name in self.direct or not self.critical.unloaded[row]]
        return list(dict.fromkeys([*check, *[THETA_FAIL] * has_temperature, *others])) or self.find

    def _layers(self, row: int, thickness: float) -> tuple[float, ...]:
        made, most = self.sets.value("protection.thicknesses", row), self.shown["protection.layers"][row]
        return (
            sums_of(made, int(most)).get(round(thickness, 12), (thickness,))
            if made and most > 0 and thickness > 0
            else ()
        )

    def assessed(self) -> list[Assessed]:
        found, members, critical, governing = self.findings, self.members, self.critical, self._governing()
        found.remark(
            *OTHER_ROW,
            np.isin(np.arange(self.sets.count), governing)
            & ~critical.governs
            & (critical.temperature > 0)
            & self.steel
            & found.checked
            & ~found.outside_scope,
        )
        each = [Assessed(row, []) for row in governing.tolist()]
        # Each member is checked for both signs of its moment, which one case alone cannot know.
        said = [(key, rows) for key, rows in found.said.items() if key[:2] != ("caution", "forces.other_sense")]
        unchecked = {text for kind, _, text in found.said if kind == MODE}
        said = [(key, rows) for key, rows in said if key[0] == MODE or key[2] not in unchecked]
        said.sort(key=lambda item: item[0][0] != "scope")
        for key, rows in said:
            for at in np.flatnonzero(members.any(rows)).tolist():
                each[at].said.append(key)
        results = {name: self._results(name, governing).tolist() for name in self.find}
        flags = [members.any(marks).tolist() for marks in (found.verifying, found.checked, found.failed)]
        modes = np.array([*found.modes.values(), np.zeros(self.sets.count)])[:, governing].T.tolist()
        utilisation, shown_at = members.most(found.utilisation), self._shown_at(governing)
        in_scope = ~critical.findings.outside_scope | (THETA_FAIL in self.find)
        has_temperature = (critical.temperature > 0) & in_scope & ~critical.findings.refused & self.steel
        for at, one in enumerate(each):
            row = one.governing
            one.verifies, one.checked, one.failed = (marks[at] for marks in flags)
            one.problem = found.problems[row] if found.refused[row] else None
            one.fails_cold, one.utilisation = bool(critical.fails_cold[row]), float(utilisation[at])
            one.critical_temperature, one.thickness = float(critical.temperature[row]), float(self.thickness[row])
            one.is_steel = bool(self.steel[row])
            one.find = self._own_find(row, bool(has_temperature[row]))
            one.results = {name: values[at] for name, values in results.items()}
            one.shown = {name: values[shown_at[at]] for name, values in self.shown.items()}
            one.mode = _governing_mode(dict(zip(found.modes, modes[at], strict=False)), one.shown["member.role"])
            given = self.sets.value(THICKNESS, row)
            one.layers = self._layers(shown_at[at], one.thickness if given is None else given)
        return each

    def _shown_at(self, governing: np.ndarray) -> list[int]:
        """The largest axial force tells best what kind of member it is."""
        has_values = self.shown["member.role"] != ""
        rank = has_values + 0.5 * np.isin(np.arange(self.sets.count), governing)
        if axial := self.sets.columns.get("forces.N"):
            rank = rank + 1e-3 * np.nan_to_num(np.abs(axial.values)) * has_values
        return np.flatnonzero(highest_of_each(self.members, rank)).tolist()


def assess(work: tuple[Block, np.ndarray]) -> tuple[list[Assessed], set[str], set[str]]:
    """Takes the sets of forces, and for each the number of its member. Also gives the inputs and editions used."""
    block = _Block(*work)
    return block.assessed(), block.findings.used, block.findings.editions
