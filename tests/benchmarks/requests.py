"""Varied requests, in the form in which a browser sends them."""

import random
from urllib.parse import urlencode

from calculators.common.calculation.evaluate import evaluate
from calculators.common.presentation import fields
from calculators.common.query.parameters import Query

LIVE = {"HX-Request": "true", "Accept-Encoding": "gzip"}
VARIED = (
    "load",
    "mass",
    "length",
    "friction",
    "linear_speed",
    "speed",
    "handle_force",
    "nut_length",
)


def queries(calculator, seed=1):
    """Endless whole-form queries: each example in turn, its main numbers scaled by 0.7 to 1.3."""
    dice = random.Random(seed)
    forms = [_whole_form(evaluate(calculator, Query(e.query))) for e in calculator.examples]
    while True:
        for form in forms:
            scaled = {
                name: f"{float(form[name]) * dice.uniform(0.7, 1.3):.5g}"
                for name in VARIED
                if form.get(name)
            }
            yield urlencode(form | scaled)


def _whole_form(outcome):
    form = {"units": "metric"} | fields.memory(outcome)
    for name, entry in outcome.entries.items():
        default = outcome.form.defaults().get(name)
        form[name] = entry.text or (default if isinstance(default, str) else "")
        if entry.unit and outcome.fields[name].kind.menu:
            form[f"{name}_unit"] = entry.unit.key
    return form
