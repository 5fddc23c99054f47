"""What a program can rely on, as flat facts. Wording is left out, since it may improve.

`python -m tests.release.facts` rewrites the recorded facts that differ from today's. Run it only
to correct a wrong result, in a commit that says why. With subjects as arguments, it adds what is
not yet recorded of those, and changes nothing.
"""

import csv
import io
import json
import math
import os
import re
import sys
from dataclasses import MISSING, fields
from importlib import import_module
from inspect import signature
from pathlib import Path

import django
from django.test import Client

from core.units import Kind, Unit

RECORD = Path(__file__).with_name("record.json")
WORDING = {"message", "warnings", "notes", "read_as"}
ROWS_KEPT = 3  # of each of the selector's lists


def flattened(value, path=""):
    if path.rpartition(".")[2] in WORDING or path.startswith(("json.unused.", "json.errors.")):
        return {path: type(value).__name__}
    if isinstance(value, dict):
        items = value.items()
    elif isinstance(value, list):
        if path.endswith(".fixes"):
            return {path: "list"} | flattened({fix["input"]: fix for fix in value}, path)
        items = enumerate(value[:ROWS_KEPT])
    else:
        return {path: float(f"{value:.10g}") if isinstance(value, float) else value}
    facts = {path: type(value).__name__} if isinstance(value, list) else {}
    for key, item in items:
        facts |= flattened(item, f"{path}.{key}".lstrip("."))
    return facts


def answer(link):
    """The JSON, the CSV and the other routes of one permalink."""
    client, (path, _, query) = Client(), link.partition("?")
    facts = flattened(client.get(f"/api/v1{link}").json(), "json")
    sheet = client.get(f"{path}results.csv?{query}").content.decode("utf-8-sig")
    head, *rows = csv.reader(io.StringIO(sheet))
    facts["csv.columns"] = ",".join(head)
    for section, name, _, value, unit, _ in rows:
        if section in ("About", "Input", "Result"):
            is_figure = section != "About" and value.lstrip("-")[:1].isdigit() and name != "screw"
            if re.fullmatch(r"[-+\d.e]+", value):  # a trailing zero changes no figure
                value = f"{float(value):.10g}"
            facts[f"csv.{section}.{name}"] = f"{value} {unit}" if is_figure else "text"
    for name, route in (("page", link), ("widget", f"/embed{link}")):
        facts[name] = route_of(route)
    return facts


def data(link):
    """The JSON alone, refusals too."""
    return flattened(Client().get(f"/api/v1{link}").json(), "json")


def posted(link):
    path, _, query = link.partition("?")
    reply = Client().post(f"/api/v1{path}", query, "application/x-www-form-urlencoded")
    return flattened(reply.json(), "json")


def table(address):
    """A CSV's separator, first columns, and the Name of each row."""
    text = Client().get(address).content.decode("utf-8-sig")
    head, *rows = csv.reader(io.StringIO(text), delimiter=text[len('"Section"')])
    return {"begins": text[: text.index("Label")]} | {f"row.{r[1]}": len(head) for r in rows}


def controls(address):
    """The inputs that a program can fill by name, and the figure that it reads."""
    solving = {"vary": "friction", "until": "efficiency"}  # which brings out the rest
    html = "".join(Client().get(address, query).content.decode() for query in ({}, solving))
    names = re.findall(r'<(?:input|select|textarea) [^>]*?name="(\w+)"', html)
    return dict.fromkeys(names, "") | {"#headline": 'id="headline"' in html}


def route_of(address, **headers):
    response = Client().get(address, headers=headers)
    return f"{response.status_code} {response['Content-Type'].partition(';')[0]}"


def parameters(slug):
    description = Client().get("/api/v1/openapi.json").json()
    facts = {}
    for parameter in description["paths"][f"/api/v1/{slug}/"]["get"]["parameters"]:
        name, schema = parameter["name"], parameter["schema"]
        facts[name] = schema.get("default", "")
        facts |= {f"{name}={option}": "" for option in schema.get("enum", ())}
    return facts


def python_names(module):
    found = import_module(f"core.{module}")
    if hasattr(found, "Inputs"):
        defaults = {field.name: field.default for field in fields(found.Inputs)}
        facts = {f"Inputs.{n}": None if d is MISSING else d for n, d in defaults.items()}
        return facts | {"calculate": callable(found.calculate)} | _signature(found.calculate)
    return {
        name: _described(value)
        for name, value in vars(found).items()
        if name[0].isupper() or getattr(value, "__module__", "") == found.__name__
        if not name.startswith("_") and _is_own(value, found)
    }


def _signature(function):
    return {f"calculate.{n}": name for n, name in enumerate(signature(function).parameters)}


def _is_own(value, module):
    return not isinstance(value, type) or value.__module__ == module.__name__


def _described(value):
    if isinstance(value, type):
        return value.__base__.__name__
    if isinstance(value, Kind):
        return f"{value.metric.key} {value.inch.key} {value.api_unit}"
    return value.to_si(1) if isinstance(value, Unit) else ""


SOURCES = {
    "answer": answer,
    "data": data,
    "posted": posted,
    "table": table,
    "controls": controls,
    "live": lambda address: {"gives": route_of(address, HX_Request="true")},
    "route": lambda address: {"gives": route_of(address)},
    "parameters": parameters,
    "python": python_names,
}


def today(subject):
    kind, _, argument = subject.partition(" ")
    return SOURCES[kind](argument)


def agrees(recorded, now):
    if isinstance(recorded, float) and isinstance(now, float | int):
        return math.isclose(recorded, now, rel_tol=1e-8, abs_tol=1e-15)
    return recorded == now


def read():
    return json.loads(RECORD.read_text(encoding="utf-8"))


def write(record):
    RECORD.write_text(json.dumps(record, indent=0, ensure_ascii=False) + "\n", encoding="utf-8")


def corrected(subject, facts):
    now = today(subject)
    for name in facts.keys() - now.keys():
        print(f"Gone from {subject[:60]}: {name}")
    return {n: old if agrees(old, now[n]) else now[n] for n, old in facts.items() if n in now}


def _extended(recorded, now):
    return recorded | {name: fact for name, fact in now.items() if name not in recorded}


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "calculators.settings"
    django.setup()
    record = read()
    if subjects := sys.argv[1:]:
        write(record | {each: _extended(record.get(each, {}), today(each)) for each in subjects})
    else:
        write({subject: corrected(subject, facts) for subject, facts in record.items()})
