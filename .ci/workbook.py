"""Write an edge list as the smallest Excel workbook that holds it.

usage: workbook.py EDGE_LIST OUTPUT.xlsx
"""

import sys
import zipfile

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def main(source: str, output: str) -> None:
    with open(source, encoding="utf-8") as lines:
        edges = [["source", "target"], *(line.split() for line in lines if line[0].isdigit())]
    rows = "".join(
        "<row>" + "".join(f'<c t="inlineStr"><is><t>{cell}</t></is></c>' for cell in edge) + "</row>" for edge in edges
    )
    with zipfile.ZipFile(output, "w") as book:
        book.writestr(
            "xl/workbook.xml",
            f'<workbook {MAIN} xmlns:r="{LINKS}"><sheets><sheet name="Edges" sheetId="1" r:id="a"/></sheets></workbook>',
        )
        book.writestr(
            "xl/_rels/workbook.xml.rels",
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            f'<Relationship Id="a" Type="{LINKS}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>',
        )
        book.writestr("xl/worksheets/sheet1.xml", f"<worksheet {MAIN}><sheetData>{rows}</sheetData></worksheet>")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2])
