"""Saving samples in each file format, and reading them back."""

import csv
import datetime as dt
import io
import struct
import zipfile
from xml.sax.saxutils import escape

import pyarrow as pa
import pyarrow.parquet as pq
import xlsxwriter

from ukdemog.readers import READERS, InputFolder


def csv_text(rows, delimiter=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **{"lineterminator": "\n", **options}).writerows(rows)
    return text.getvalue()


def xlsx_bytes(sheets):
    data = io.BytesIO()
    options = {"in_memory": True, "default_date_format": "dd/mm/yyyy"}
    with xlsxwriter.Workbook(data, options) as workbook:
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return data.getvalue()


def spreadsheetml_text(sheets):
    def cell(position, value):
        kind = "Number" if isinstance(value, int | float) else "String"
        if isinstance(value, dt.date):
            kind, value = "DateTime", f"{value}T00:00:00.000"
        data = f'<Data ss:Type="{kind}">{escape(str(value))}</Data>'
        return f'<Cell ss:Index="{position}">{data}</Cell>'

    def row(values):
        cells = (cell(at, value) for at, value in enumerate(values, 1) if value is not None)
        return f"<Row>{''.join(cells)}</Row>"

    namespace = "urn:schemas-microsoft-com:office:spreadsheet"
    body = "".join(
        f'<Worksheet ss:Name="{name}"><Table>{"".join(map(row, rows))}</Table></Worksheet>'
        for name, rows in sheets.items()
    )
    root = f'<Workbook xmlns="{namespace}" xmlns:ss="{namespace}">'
    return f'<?xml version="1.0"?>\n{root}{body}</Workbook>'


def ods_bytes(sheets):
    def cell(value):
        if value is None:
            return "<table:table-cell/>"
        kind = '"string"'
        if isinstance(value, int | float):
            kind = f'"float" office:value="{value}"'
        elif isinstance(value, dt.date):
            kind = f'"date" office:date-value="{value}"'
        text = "".join(f"<text:p>{escape(line)}</text:p>" for line in str(value).split("\n"))
        return f"<table:table-cell office:value-type={kind}>{text}</table:table-cell>"

    def table(name, rows):
        body = "".join(f"<table:table-row>{''.join(map(cell, r))}</table:table-row>" for r in rows)
        return f'<table:table table:name="{name}">{body}</table:table>'

    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    tables = "".join(table(name, rows) for name, rows in sheets.items())
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:body><office:spreadsheet>{tables}"
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return data.getvalue()


def parquet_bytes(rows):
    columns = {}
    for name, *cells in zip(*rows, strict=True):
        is_text = any(isinstance(cell, str) for cell in cells)
        columns[str(name)] = [str(c) if is_text and c is not None else c for c in cells]
    data = io.BytesIO()
    pq.write_table(pa.table(columns), data)
    return data.getvalue()


def as_bytes(suffix, content):
    if isinstance(content, bytes):
        return content
    if isinstance(content, str):
        return content.encode()
    sheets = content if isinstance(content, dict) else {"Sheet1": content}
    writers = {
        ".xlsx": lambda: xlsx_bytes(sheets),
        ".ods": lambda: ods_bytes(sheets),
        ".xml": lambda: spreadsheetml_text(sheets).encode(),
        ".parquet": lambda: parquet_bytes(content),
        ".csv": lambda: csv_text(content).encode(),
    }
    return writers[suffix.lower()]()


def save(root, files):
    for path, content in files.items():
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        (root / path).write_bytes(as_bytes((root / path).suffix, content))
    return InputFolder(root)


def read_alone(folder, reader):
    """One reader's table, without the other inputs that its subject needs."""
    return READERS[reader].read(folder)


def rds_bytes(columns):
    def integers(*values):
        return struct.pack(f">{len(values)}i", *values)

    def string(text):
        return integers(9, -1) if text is None else integers(0x40009, len(text)) + text.encode()

    def strings(texts):
        return integers(16, len(texts)) + b"".join(map(string, texts))

    def attribute(name, texts):
        return integers(0x402, 1) + string(name) + strings(texts)

    start = b"X\n" + integers(2, 0, 0, 0x213, len(columns))
    attributes = attribute("names", list(columns)) + attribute("class", ["data.frame"])
    return start + b"".join(map(strings, columns.values())) + attributes + integers(254)
