"""Changing samples."""

from pathlib import PurePosixPath

from readers import samples


def sample(reader):
    return getattr(samples, reader)()


def edited(reader, edit, suffix=None):
    """The reader's sample with `edit` applied to its first file."""
    files = sample(reader)
    path = next(iter(files))
    content = edit(files.pop(path))
    return {str(PurePosixPath(path).with_suffix(suffix)) if suffix else path: content, **files}


def with_cell(row, column, value):
    """An edit that sets one cell. Rows are numbered as a spreadsheet shows them."""

    def edit(rows):
        rows[row - 1][rows[0].index(column)] = value
        return rows

    return edit


def with_column(column, change):
    def edit(rows):
        at = rows[0].index(column)
        return [rows[0], *([*row[:at], change(row[at]), *row[at + 1 :]] for row in rows[1:])]

    return edit


def without_column(column):
    def edit(rows):
        at = rows[0].index(column)
        return [row[:at] + row[at + 1 :] for row in rows]

    return edit


def in_sheet(name, edit):
    return lambda sheets: {**sheets, name: edit(sheets[name])}


def value_at(rows, column, **key):
    [row] = [row for row in rows if key.items() <= row.items()]
    return row[column]
