"""Prints what python-docx finds in a Word file, one fact on each line."""
import sys

import docx

document = docx.Document(sys.argv[1])
print("title:", document.core_properties.title)
normal = document.styles.element.xpath("//w:rPrDefault//w:rFonts/@w:ascii | //w:rPrDefault//w:sz/@w:val")
print("font:", *normal)
print("heading colour:", document.styles["Heading 1"].font.color.rgb)
for section in document.sections:
    print("left margin:", section.left_margin.pt)
    for paragraph in section.header.paragraphs:
        print("header", paragraph.style.name + ":", paragraph.text)
    for table in section.header.tables:
        print("header table:", " | ".join(cell.text for row in table.rows for cell in row.cells))
for paragraph in document.paragraphs:
    print(paragraph.style.name + ":", paragraph.text)
for table in document.tables:
    for row in table.rows:
        repeats = row._tr.xpath("w:trPr/w:tblHeader")
        print("repeated row:" if repeats else "row:", " | ".join(cell.text for cell in row.cells))
print("pictures:", len(document.inline_shapes))
