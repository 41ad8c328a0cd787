"""Runs scripts and notebooks, with the magic commands of Jupyter that either may hold."""
import ast
import json
import os
import re
import shlex

from . import studio
from .folder import slashed
from .syntax import CELLS_LEFT, TREES

MAGIC = re.compile(r'(\s*)([%!].*|(?:pip3?|conda) install .*|\??[\w.]+\?\??|\?\??[\w.]+)$')
HARMLESS = re.compile(
    r'[%!]?\s*(python3? -m )?(pip3?|conda|mamba|apt|apt-get|ls|dir|pwd|cat|head|echo|mkdir|cls|clear)\b'
    r'|%(matplotlib|config|load_ext|reload_ext|autoreload|reset|whos?|precision)\b|.*\?$|\?'
)
RUNS_ITS_BODY = ('time', 'timeit', 'capture', 'prun')
PROSE = ('markdown', 'latex', 'html', 'HTML', 'svg', 'javascript', 'js')


def read_text(path):
    with open(path, newline='') as file:
        return re.sub(r'\r{1,3}\n|\r', '\n', file.read()).lstrip('\ufeff')


def python_for(magic):
    word, _, rest = magic.partition(' ')
    if word in ('%time', '%timeit'):
        return rest
    if word == '%pylab':
        return 'from pylab import *'
    return 'pass' if HARMLESS.match(magic) else f'__magic__({word!r}, {rest.strip()!r}, globals())'


def compile_source(text, file):
    """A line is taken for a magic command only if Python rejects it, since `%` may also continue an expression."""
    lines = text.split('\n')
    while True:
        try:
            TREES[file] = ast.parse('\n'.join(lines), file)
            return compile(TREES[file], file, 'exec')
        except SyntaxError as error:
            magic = 0 < (error.lineno or 0) <= len(lines) and MAGIC.match(lines[error.lineno - 1].rstrip())
            if not magic:
                raise
            lines[error.lineno - 1] = magic[1] + python_for(magic[2])


def run_magic(word, rest, names):
    args = [arg.strip('"\'') for arg in shlex.split(rest, posix=False) if not arg.startswith('-')]
    if word == '%run' and args:
        run_file(args[0] if os.path.splitext(args[0])[1] else f'{args[0]}.py', names)
    elif word == '%cd' and args:
        os.chdir(' '.join(args))
    else:
        studio.notice('ignored', f'"{word} {rest}" is not run.')


def cells_of(path):
    """The number and text of each code cell. Cells of every kind are counted."""
    try:
        cells = enumerate(json.loads(read_text(path))['cells'], 1)
        return [(number, ''.join(cell['source'])) for number, cell in cells if cell['cell_type'] == 'code']
    except (ValueError, KeyError, TypeError):
        studio.stop('this is not a Jupyter notebook, or it is cut short.', studio.place_in(path, 1))


def run_cell(text, file, names):
    magic = re.match(r'\s*%%(\w+)(.*)', text)
    if magic and magic[1] in ('writefile', 'file'):
        *flags, path = shlex.split(magic[2])
        with open(path, 'a' if flags else 'w') as written:
            written.write(text[magic.end() + 1:])
    elif magic and magic[1] not in RUNS_ITS_BODY:
        if magic[1] not in PROSE:
            studio.notice('ignored', f'This %%{magic[1]} cell is not run.', studio.place_in(file, 1))
    else:
        code = '\n' * magic[0].count('\n') + text[magic.end():] if magic else text
        # Jupyter takes off the indentation of a cell's first line.
        indent = re.match(r'\n*([ \t]*)', code)[1]
        exec(compile_source(re.sub(f'(?m)^{indent}', '', code), file), names)


def run_file(path, names):
    with open(path) as opened:
        file = slashed(os.path.abspath(opened.name))
    if not file.lower().endswith('.ipynb'):
        return exec(compile_source(read_text(file), file), names)
    cells = cells_of(file)
    for number, text in cells:
        cell = f'{file}, cell {number}'
        CELLS_LEFT[cell] = [later for own, later in cells if own > number]
        run_cell(text.replace('\r\n', '\n'), cell, names)
