"""The baseline for a proof: PDFium alone draws every page of a PDF, at the given scale."""

import sys

import pypdfium2

for page in pypdfium2.PdfDocument(sys.argv[1]):
    page.render(float(sys.argv[2])).to_numpy()
