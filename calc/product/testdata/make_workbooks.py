"""Writes the test workbooks with programs other than the library that reads them.

Needs openpyxl, XlsxWriter and LibreOffice. Run it in this folder.
"""
import datetime
import os
import subprocess

import openpyxl
import xlsxwriter
from openpyxl.chart import BarChart, Reference

HEADING = ["Name", "Radio", "Frequency (MHz)", "Power (dBm)", "Gain (dBi)", "Duty cycle"]


def with_openpyxl(name, power, duty, duty_format):
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (HEADING, ["B2", "Cell", "1850-1910", 23.5, 1.25], ["GSM", None, 824.2, power, -1, duty]):
        sheet.append(row)
    sheet.merge_cells("B2:B3")
    sheet["C3"].number_format, sheet["D2"].number_format, sheet["F3"].number_format = '0.0," GHz"', '0" dBm"', duty_format
    chart = BarChart()
    chart.add_data(Reference(sheet, min_col=4, min_row=2, max_row=3))
    book.create_chartsheet("Chart", 0).add_chart(chart)
    book.save(name)


def with_xlsxwriter(name, write_power):
    with xlsxwriter.Workbook(name) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADING)
        sheet.write_row(1, 0, ["B2", None, "1850-1910", 23.5, 1.25])
        sheet.write_row(2, 0, ["GSM", None, 824.2, None, -1])
        sheet.write_rich_string("A3", "G", book.add_format({"bold": True}), "SM")
        sheet.merge_range("B2:B3", "Cell")
        sheet.write("F3", 12.5, book.add_format({"num_format": '0.0" %"'}))
        sheet.write_blank("XFD900000", None, book.add_format({"bold": True}))
        write_power(sheet)


with_openpyxl("openpyxl.xlsx", 33, 0.125, "?/?")
with_openpyxl("openpyxl-date.xlsx", 33, datetime.date(2026, 1, 8), "m/d")
with_openpyxl("openpyxl-formula.xlsx", "=30+3", "=1/8", "0.0%")
with_xlsxwriter("xlsxwriter.xlsx", lambda sheet: sheet.write("D3", 33))
with_xlsxwriter("xlsxwriter-formula.xlsx", lambda sheet: sheet.write("D3", "=30+3"))
with_xlsxwriter("xlsxwriter-array.xlsx", lambda sheet: sheet.write_array_formula("D2:D3", "{={23.5;33}}"))

# LibreOffice calculates the formulas, and stores their results.
with_openpyxl("source-error.xlsx", "=1/0", 0.125, "0%")
for source, name in (("openpyxl-formula.xlsx", "libreoffice.xlsx"), ("source-error.xlsx", "libreoffice-error.xlsx")):
    subprocess.run(["soffice", "--headless", "--convert-to", "xlsx", "--outdir", "converted", source], check=True)
    os.replace("converted/" + source, name)
os.rmdir("converted")
os.remove("source-error.xlsx")
