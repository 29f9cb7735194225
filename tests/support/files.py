"""Read saved files with parsers that are not ours."""

import io
import xml.etree.ElementTree as ET

import numpy as np
import openpyxl
from PIL import Image
from pypdf import PdfReader


def pixels(data):
    return np.asarray(Image.open(io.BytesIO(data)).convert("RGBA")).astype(int)


def check_figure(data, form, *phrases):
    """The file is a valid figure with a curve in it; vector forms must hold the phrases."""
    if form == "png":
        image = pixels(data)[..., :3]
        assert min(image.shape[:2]) > 400
        assert (np.ptp(image, axis=2) > 60).sum() > 300
        return
    if form == "pdf":
        text = PdfReader(io.BytesIO(data), strict=True).pages[0].extract_text()
        # matplotlib draws Greek letters as shapes, which are not part of the text.
        phrases = [phrase.encode("latin-1", "ignore").decode("latin-1") for phrase in phrases]
    else:
        assert len(ET.fromstring(data).findall(".//{http://www.w3.org/2000/svg}path")) > 20
        text = data.decode()  # text is drawn as outlines, and named in comments
    for phrase in phrases:
        assert phrase in " ".join(text.split())  # a caption has no-break spaces


def workbook(**sheets):
    """An Excel workbook, given the rows of each sheet."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()
