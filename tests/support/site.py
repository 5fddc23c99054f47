"""Asking the site through Django's test client, and reading its pages."""

from html.parser import HTMLParser
from urllib.parse import urlsplit

from django.test import Client

from calculators.common.declaration.registry import CALCULATORS

SLUGS = list(CALCULATORS)
EXAMPLES = [(slug, example) for slug, c in CALCULATORS.items() for example in c.examples]
EXAMPLE_IDS = [f"{slug}: {example.title}" for slug, example in EXAMPLES]

client = Client()


def api(slug, **query):
    return client.get(f"/api/v1/{slug}/", query).json()


def example_link(slug):
    """The page with its first example in the fields."""
    return CALCULATORS[slug].link(CALCULATORS[slug].examples[0].query)


def api_at(link):
    parts = urlsplit(link)
    return client.get(f"/api/v1{parts.path}?{parts.query}").json()


def is_green(body):
    return body["verdict"]["status"] == "pass" and body["verdict"]["complete"]


def results(slug, **query):
    body = api(slug, **query)
    assert "errors" not in body, body
    return {name: result["value"] for name, result in body["results"].items()}


class Page(HTMLParser):
    """A page's tags with their attributes, and its text."""

    def __init__(self, response):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(response.content.decode())

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data

    def all(self, tag, **wanted):
        return [a for name, a in self.tags if name == tag and wanted.items() <= a.items()]

    def one(self, tag, **wanted):
        (found,) = self.all(tag, **wanted)
        return found


def page(path, **query):
    return Page(client.get(path, query) if query else client.get(path))
