"""Tables in text files."""
import contextlib
import math
import os

from ._array import asarray, is_sequence, kind_named


def opened(file, mode, encoding):
    is_path = isinstance(file, (str, os.PathLike))
    return open(file, mode, encoding=encoding) if is_path else contextlib.nullcontext(file)


def rows_of(lines, comments, delimiter, usecols):
    rows = []
    for line in lines:
        for mark in [comments] if isinstance(comments, str) else comments or []:
            line = line.partition(mark)[0]
        if line.strip():
            cells = line.strip(' \r\n').split(delimiter)
            columns = range(len(cells)) if usecols is None else usecols if is_sequence(usecols) else [usecols]
            rows.append([cells[column] for column in columns])
    return rows


def shaped(table, unpack, ndmin=0):
    if ndmin < 2:
        table = table.squeeze()
    if table.ndim < ndmin:
        table = table.reshape((-1, 1)[:ndmin])
    return table.T if unpack else table


def loadtxt(
    fname, dtype=float, comments='#', delimiter=None, *, skiprows=0, usecols=None, unpack=False, ndmin=0,
    encoding=None, max_rows=None,
):
    with opened(fname, 'r', encoding) as file:
        rows = rows_of(list(file)[skiprows:], comments, delimiter, usecols)[:max_rows]
    number = float if kind_named(dtype) is float else int
    return shaped(asarray([list(map(number, row)) for row in rows], dtype), unpack, ndmin)


def genfromtxt(fname, *, comments='#', delimiter=None, skip_header=0, usecols=None, unpack=False, encoding=None):
    def number(cell):
        try:
            return float(cell)
        except ValueError:
            return math.nan

    with opened(fname, 'r', encoding) as file:
        rows = rows_of(list(file)[skip_header:], comments, delimiter, usecols)
    return shaped(asarray([list(map(number, row)) for row in rows]), unpack)


def savetxt(fname, X, fmt='%.18e', delimiter=' ', newline='\n', header='', footer='', comments='# ', encoding=None):
    table = asarray(X)
    table = table.reshape(-1, 1) if table.ndim == 1 else table
    if not isinstance(fmt, str) or fmt.count('%') == 1:
        fmt = delimiter.join([fmt] * table.shape[1] if isinstance(fmt, str) else fmt)
    top, bottom = ([comments + line for line in text.split('\n')] if text else [] for text in (header, footer))
    with opened(fname, 'w', encoding) as file:
        file.write(''.join(line + newline for line in [*top, *(fmt % tuple(row) for row in table.tolist()), *bottom]))


EXPORTS = {'loadtxt': loadtxt, 'genfromtxt': genfromtxt, 'savetxt': savetxt}
