"""Why an input cannot be charted or solved for, and what to change so that it can."""

from typing import Any

from core.errors import InputError, MissingInput
from core.sheet.probing import Probe
from core.sheet.result import Remark, Result
from core.sheet.sweeping import can_change, changes_anything
from core.writing.text import Text, listed

ANOTHER = "Choose another input to vary."


def ruled_out(probe: Probe, result: Result[Any]) -> Text | None:
    why, noun = result.inputs.ruled_out().get(probe.name), probe.inputs.noun(probe.name)
    return Text("The {} is not an input here: {}. {}", noun, why, ANOTHER) if why else None


def to_charting(probe: Probe, result: Result[Any]) -> InputError | None:
    name, noun, present = probe.name, probe.inputs.noun(probe.name), probe.present(result)
    if present is not None and can_change(probe, present):
        return None
    if why := ruled_out(probe, result):
        return InputError("vary" if present is not None else name, why)
    if present is None:
        instead = f" in place of the {rivals(probe)}" if probe.displaced else ""
        words = f"Enter a value to chart it from{instead}."
        return MissingInput(name, words)
    if probe.refusal and probe.refusal.name in probe.inputs.given.keys() - {name}:
        words = "The {0} that you entered leaves the {1} no room to change. Clear the {0}, or {2}"
        other = probe.inputs.noun(probe.refusal.name)
        return InputError("vary", Text(words, other, noun, ANOTHER.lower()))
    reason = Text("{} ", probe.refusal.message) if probe.refusal else ""
    words = "The other inputs leave the {} no room to change. {}{}"
    return InputError("vary", Text(words, noun, reason, ANOTHER))


def displacements(probe: Probe) -> dict[str, Text]:
    """For each input that gave way to the one solved for, why it plays no part."""
    why = Text("Not used: it follows from the solved value, which takes its place.")
    return dict.fromkeys(probe.displaced, why)


def idleness(probe: Probe, result: Result[Any]) -> Remark | None:
    """A chart of an input that plays no part is a flat line, which needs its reason."""
    present = probe.present(result)
    if present is None or changes_anything(probe, present):
        return None
    name, inputs = probe.name, probe.inputs.changed({probe.name: present})
    waits = [check.needs for check in result.checks.values() if name in check.topic.uses]
    if why := inputs.ruled_out().get(name):
        reason = Text(": {}", why)
    elif needs := min(filter(None, waits), key=len, default=()):
        reason = Text(" until you add {}", inputs.wanted(needs))
    else:
        reason = Text("")
    words = "Nothing here changes with the {}{}. {}"
    return Remark(Text(words, inputs.noun(name), reason, ANOTHER), "vary")


def rivals(probe: Probe) -> str:
    """By name, since two rivals may share a noun."""
    return listed(name.replace("_", " ") for name in probe.displaced)
