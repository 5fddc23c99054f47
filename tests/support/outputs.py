"""Reading the files that the site makes."""

import csv
import io

from pypdf import PdfReader

from tests.support.site import client


def pdf_of(slug, **query):
    response = client.get(f"/{slug}/report.pdf", query)
    assert response["Content-Type"] == "application/pdf"
    return PdfReader(io.BytesIO(response.content))


def text_of(pdf):
    return "\n".join(sheet.extract_text() for sheet in pdf.pages)


def csv_of(slug, **query):
    content = client.get(f"/{slug}/results.csv", query).content
    assert content.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
