"""The things that people ask of a calculator, which its Find menu lists.

Each stands for some of `find`, `solve_for`, `vary` and `until`. The menu's last choice, `other`,
takes any result or any input in `other`.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from calculators.common.declaration.layout import Figure, Scene
from calculators.common.forms.question import LIMIT
from calculators.common.query.parameters import Query

OTHER = "other"
AN_INPUT = "input:"  # begins a value of `other` that is solved for


class Ask(NamedTuple):
    key: str  # its value of `find`, which is permanent
    words: str
    fields: Sequence[str] = ()  # those in front, if not the form's own
    means: Mapping[str, str] | None = None  # if it is more than a result's name
    needs: Sequence[str] = ()  # without these there is nothing to solve against
    example: Mapping[str, str] | None = None  # if the calculator's first will not do
    question: str = ""  # as the home page puts it
    prefers: Mapping[str, str] | None = None  # for a usual headline, one that says more if known
    drawing: Callable[[Scene[Any]], Figure | None] | None = None

    @property
    def parameters(self) -> Mapping[str, str]:
        return {"find": self.key} if self.means is None else {"find": "", **self.means}


def limit_of(name: str) -> dict[str, str]:
    return {"vary": name, "until": LIMIT}


def resolved(asks: Sequence[Ask], query: Query, usual_mode: str) -> tuple[Query, Ask | None]:
    """The query in the form's own terms, and what it asks unless that is something else."""
    find, other = query.get("find"), query.get(OTHER)
    if find == OTHER and other.startswith(AN_INPUT):
        solve = {"vary": other.removeprefix(AN_INPUT), "until": query.get("until") or LIMIT}
        return query.changed({"find": "", **solve}), None
    if find == OTHER:
        return query.changed({"find": other, "until": ""}), None
    if OTHER in query.values:  # a browser sends the fields of that choice even as it leaves it
        query = query.changed({}, without=("until", "solve_for"))
    for ask in asks:
        if ask.key == find and ask.means is not None:
            return query.changed(ask.parameters), ask
    asked = {name: query.get(name) for name in ("find", "solve_for", "until") if query.get(name)}
    asked |= {"vary": query.get("vary")} if "until" in asked else {}
    if asked.get("solve_for") == usual_mode:
        del asked["solve_for"]
    matching = (a for a in asks if {n: v for n, v in a.parameters.items() if v} == asked)
    return query, next((ask for ask in matching if not ask.prefers), None)
