"""The selection as tables and as JSON. Each screw links to its own full calculation."""

from collections.abc import Sequence
from typing import Any

from calculators.common.declaration.layout import Scene, Table
from calculators.common.presentation.result import STATUS_WORDS, percent
from calculators.lead_screw_torque.calculator import CALCULATOR as FULL_CALCULATION
from core.screw_selector import JOB, SLIDING_NUT, Model, Trial
from core.units import LENGTH, ROTATION, TORQUE
from core.writing.digits import typeable

SHORT_LIST = 10
SHORT_LIST_OF_CAUTIONS = 4

_ROWS = {
    "type": "array",
    "items": {
        "type": "object",
        "required": ["screw", "status", "governing_check", "utilization", "permalink"],
        "properties": {
            **{
                name: {"type": "string"}
                for name in ("screw", "status", "governing_check", "message", "permalink")
            },
            **{name: {"type": ["number", "null"]} for name in ("utilization", "nut_length")},
            **{name: {"type": "number"} for name in ("required_torque", "speed", "efficiency")},
            "nut_checked": {"type": "boolean"},
        },
    },
}
SCHEMAS = dict.fromkeys(("candidates", "marginal", "rejected", "compared"), _ROWS)


def inputs_of(scene: Scene[Model], trial: Trial) -> dict[str, str]:
    inputs, size = scene.model.inputs, trial.size
    given = {name: scene.given[name] for name in JOB if name in scene.given}
    given |= {"screw": size.name, "must_hold": inputs.must_hold}
    if not size.ball:
        given |= {name: scene.given[name] for name in SLIDING_NUT if name in scene.given}
        nut_length = typeable(inputs.nut_length_ratio * size.diameter, 12) + size.unit.key
        given |= {"nut": inputs.nut, "lubrication": inputs.lubrication, "nut_length": nut_length}
    return given


def link(scene: Scene[Model], trial: Trial) -> str:
    return FULL_CALCULATION.link(inputs_of(scene, trial), scene.system)


def _margin(utilization: float | None) -> str:
    return "–" if utilization is None else percent(max(1 - utilization, 0))


def _figures(scene: Scene[Model], caption: str, trials: Sequence[Trial]) -> Table | None:
    system = scene.system

    def row(trial: Trial) -> tuple[str, ...]:
        length = trial.job.nut_length
        nut = LENGTH(length).number(system, trim=True) if length else "ball"
        return (
            trial.size.name,
            _margin(trial.utilization),
            trial.governing.title,
            TORQUE(trial.model.torque).number(system),
            ROTATION(trial.model.demand.speed or 0).number(system, trim=True),
            f"{trial.efficiency:.0%}",
            f"{nut}, unchecked" if trial.nut_unchecked else nut,
        )

    torque, length = TORQUE.unit(system).label, LENGTH.unit(system).label
    head = (
        "Screw",
        "Margin",
        "Governed by",
        f"Torque, {torque}",
        "rpm",
        "Efficiency",
        f"Nut, {length}",
    )
    links = [link(scene, trial) for trial in trials]
    return Table(caption, head, [row(trial) for trial in trials], links, (0, 2)) if trials else None


def _reasons(scene: Scene[Model], caption: str, trials: Sequence[Trial]) -> Table | None:
    def reason(trial: Trial) -> str:
        others = [check.title.lower() for check in trial.faults if check is not trial.governing]
        also = f" Also {', '.join(others)}." if others else ""
        return f"{trial.governing.title}. {trial.governing.message.render(scene.system)}{also}"

    rows = [
        (
            trial.size.name,
            f"{STATUS_WORDS[trial.verdict.status]} {percent(trial.utilization)}".strip(),
            reason(trial),
        )
        for trial in trials
    ]
    links = [link(scene, trial) for trial in trials]
    return Table(caption, ("Screw", "Verdict", "Why"), rows, links, (0, 1, 2)) if rows else None


def _first(scene: Scene[Model], trials: Sequence[Trial], count: int) -> Sequence[Trial]:
    return trials if scene.model.inputs.show == "all" else trials[:count]


def compared(scene: Scene[Model]) -> Table | None:
    trial = scene.model.compared
    return _reasons(scene, "The screw that you named.", [trial] if trial else [])


def candidates(scene: Scene[Model]) -> Table | None:
    every = scene.model.candidates
    listed = _first(scene, every, SHORT_LIST)
    count = (
        f"The first {len(listed)} of {len(every)} that pass"
        if len(listed) < len(every)
        else "All that pass"
    )
    return _figures(scene, f"{count}, smallest and commonest first.", listed)


def marginal(scene: Scene[Model]) -> Table | None:
    trials = _first(scene, scene.model.marginal, SHORT_LIST_OF_CAUTIONS)
    return _reasons(scene, f"With a caution: {len(trials)} of {len(scene.model.marginal)}.", trials)


def rejected(scene: Scene[Model]) -> Table | None:
    return _reasons(scene, "The nearest misses.", scene.model.rejected)


def as_data(scene: Scene[Model]) -> dict[str, Any]:
    def row(trial: Trial) -> dict[str, Any]:
        return {
            "screw": trial.size.name,
            "status": trial.verdict.status,
            "governing_check": trial.governing.name,
            "utilization": trial.utilization,
            "message": trial.governing.message.render(scene.system),
            "required_torque": trial.model.torque,
            "speed": ROTATION(trial.model.demand.speed or 0).api_value,
            "efficiency": trial.efficiency,
            "nut_length": trial.job.nut_length,
            "nut_checked": not trial.nut_unchecked,
            "permalink": scene.site + link(scene, trial),
        }

    model = scene.model
    lists = (
        model.candidates,
        model.marginal,
        model.rejected,
        [model.compared] if model.compared else [],
    )
    return {
        name: [row(trial) for trial in trials] for name, trials in zip(SCHEMAS, lists, strict=True)
    }
