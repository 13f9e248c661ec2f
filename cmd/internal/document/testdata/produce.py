"""Writes one made-up exhibit into a folder, with python-docx and with ReportLab.

The table runs over a page, and has merged headings, a merged mode and a raised footnote mark.
Its power densities are P G / (4 pi 25^2), except that the last one leaves out the gain.
"""
import math
import sys

import docx
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table

TEXT = ["RF exposure report, FCC ID: 2ZZZZ-X", "Antenna gain: 3 dBi", "The separation distance is 25 cm."]
ROWS = [["Mode", "Frequency (MHz)", "Tune-up power", "", "Power density (mW/cm2)"], ["", "", "(dBm)", "(mW)", ""]]
for i in range(60):
    dbm = 15 + i / 10
    gain = 1 if i == 59 else 10**0.3
    density = 10 ** (dbm / 10) * gain / (4 * math.pi * 25**2)
    ROWS.append(["" if i % 2 else f"Mode {i}", str(2412 + i), f"{dbm:.1f}", f"{10 ** (dbm / 10):.2f}", f"{density:.5f}"])
MERGED = [((0, 0), (0, 1)), ((1, 0), (1, 1)), ((2, 0), (3, 0)), ((4, 0), (4, 1))]
MERGED += [((0, row), (0, row + 1)) for row in range(2, 62, 2)]

document = docx.Document()
for line in TEXT:
    document.add_paragraph(line)
table = document.add_table(len(ROWS), 5, style="Table Grid")
for row, texts in zip(table.rows, ROWS):
    for cell, text in zip(row.cells, texts):
        cell.text = text
for (x1, y1), (x2, y2) in MERGED:
    table.cell(y1, x1).merge(table.cell(y2, x2))
table.cell(2, 2).paragraphs[0].add_run("1").font.superscript = True
document.save(sys.argv[1] + "/python-docx.docx")

body = getSampleStyleSheet()["BodyText"]
ROWS[2][2] = Paragraph(ROWS[2][2] + "<super>1</super>", body)
style = [("GRID", (0, 0), (-1, -1), 0.5, "black")] + [("SPAN", *corners) for corners in MERGED]
table = Table(ROWS, colWidths=[70, 95, 60, 60, 140], style=style, repeatRows=2)
SimpleDocTemplate(sys.argv[1] + "/reportlab.pdf").build([Paragraph(line, body) for line in TEXT] + [table])
