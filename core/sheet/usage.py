"""Which of the inputs that were given played no part, and why."""

from core.sheet.inputs import CheckedInputs
from core.sheet.unknown import Names
from core.writing.text import Text


class Usage:
    def __init__(self) -> None:
        self.idle: dict[str, str] = {}
        self.ruled_out: set[str] = set()
        self._waits_for: dict[str, Names] = {}

    def wait(self, needs: Names, names: Names) -> None:
        """One way in which these inputs count. The way that lacks least is the one to tell."""
        for name in names:
            self._waits_for[name] = min(self._waits_for.get(name, needs), needs, key=len)

    def unused(self, inputs: CheckedInputs) -> dict[str, Text]:
        reasons = {}
        for name in inputs.given:
            if name in self.idle:
                reasons[name] = Text("Not used: {}.", self.idle[name])
            elif needs := self._waits_for.get(name):
                reasons[name] = Text("Not used until you add {}.", inputs.wanted(needs))
        return reasons
