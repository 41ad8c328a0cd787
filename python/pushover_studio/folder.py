"""The script works in a scratch copy of its folder, which is filled as it looks around.

Whatever it writes, to any path, goes to the scratch folder. Paths of its author's computer lead there too.
"""
import base64
import builtins
import codecs
import contextlib
import functools
import io
import os
import posixpath
import re
import shutil

from . import studio

LOOK, READ, WRITE = 'look', 'read', 'write'
FUNCTIONS = {
    LOOK: [(os, name) for name in ('stat', 'lstat', 'access', 'listdir', 'scandir')]
    + [(os.path, name) for name in ('exists', 'isfile', 'isdir')],
    WRITE: [(os, name) for name in ('remove', 'unlink', 'rmdir', 'chmod', 'utime')] + [(shutil, 'rmtree')],
}


def slashed(path):
    return os.fsdecode(path).replace('\\', '/')


def is_under(path, folder):
    return f'{path}/'.startswith(f'{folder}/')


def encoding_of(data):
    """What the script's author saw, although Python's default may differ here."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return 'utf-16'
    try:
        data.decode()
        return 'utf-8-sig'
    except UnicodeDecodeError:
        return 'cp1252'


class Folder:
    def __init__(self, scratch):
        self.scratch = slashed(os.path.realpath(scratch))
        self.root = self.home = f'{self.scratch}/script'
        # Path -> what fills that file when it is next opened.
        self.unfilled = {}
        self.encodings = {}
        self.listed = set()
        # A folder of the author's -> the one that stands for it.
        self.aliases = {}
        self.busy = False
        os.makedirs(self.root)

    def locate(self, path, use):
        """The real path for one that the script gives."""
        if self.busy or not isinstance(path, (str, bytes, os.PathLike)):
            return path
        with self._directly():
            return self._locate(path, use)

    @contextlib.contextmanager
    def _directly(self):
        """Lets our own calls through to the real file system."""
        self.busy = True
        try:
            yield
        finally:
            self.busy = False

    def _absolute(self, path):
        # On Linux, `abspath` and `join` take a drive letter for a subfolder.
        path = re.sub(r'^.*/(?=[A-Za-z]:(/|$))', '', slashed(path))
        return posixpath.normpath(path if re.match('[A-Za-z]:|/', path) else f'{slashed(os.getcwd())}/{path}')

    def _locate(self, path, use):
        full = self._absolute(path)
        if full == os.devnull:
            return path
        own = self._in_scratch(full, exact=use == WRITE)
        if use == WRITE:
            os.makedirs(posixpath.dirname(own), exist_ok=True)
        elif not os.path.exists(own):
            if os.path.exists(full):
                return path
            if use == READ or not is_under(full, self.scratch):
                return self._by_ending(full, os.path.isfile, use == READ and path) or own
        # Scripts compare and print the paths that listing a folder gives.
        return path if own == full and '\\' not in os.fsdecode(path) and ':' not in os.fsdecode(path) else own

    def _in_scratch(self, full, exact=False):
        if not is_under(full, self.scratch):
            aliased = [name for name in self.aliases if is_under(full.lower(), name)]
            alias = max(aliased, key=len, default=None)
            if not alias:
                return f"{self.scratch}/elsewhere/{full.replace(':', '').lower().strip('/')}"
            full = self.aliases[alias] + full[len(alias):]
        return self._walk(full[len(self.root):].split('/')[1:], exact) if is_under(full, self.root) else full

    def _walk(self, parts, exact=False):
        """Windows ignores letter case. With `exact`, the last part keeps its own."""
        path = self.root
        for i, part in enumerate(parts, 1):
            self._list(path)
            if os.path.isdir(path) and not os.path.exists(f'{path}/{part}') and not (exact and i == len(parts)):
                part = next((name for name in os.listdir(path) if name.lower() == part.lower()), part)
            path = f'{path}/{part}'
        self._list(path)
        return path

    def _list(self, folder):
        if folder in self.listed or not os.path.isdir(folder):
            return
        self.listed.add(folder)
        for name, is_folder in studio.ask('list', folder[len(self.root) + 1:])['entries']:
            path = f'{folder}/{name}'
            if is_folder:
                os.makedirs(path, exist_ok=True)
            else:
                open(path, 'wb').close()
                self.unfilled[path] = functools.partial(self._fetch, path)

    def _fetch(self, path):
        answer = studio.ask('read', path[len(self.root) + 1:])
        if 'error' in answer:
            raise OSError(answer['error'])
        data = base64.b64decode(answer['base64'])
        self.encodings[path] = encoding_of(data)
        del self.unfilled[path]
        return data

    def _by_ending(self, full, is_wanted, typed=None):
        """What was given under the longest end of the path. A dropped file has lost its folder."""
        parts = full.split('/')
        for start in range(1, len(parts)):
            for base in dict.fromkeys([self.home, self.root]):
                path = self._in_scratch('/'.join([base, *parts[start:]]))
                if is_wanted(path):
                    if typed:
                        name = path[len(self.root) + 1:]
                        studio.notice('note', f'There is no "{os.fsdecode(typed)}" here, so {name} is read.')
                    return path
        return None

    def given_folder(self, path):
        """The folder among the script's that `path` means, or None if it is one of this computer's."""
        with self._directly():
            full = self._absolute(path)
            own = self._in_scratch(full)
            if is_under(own, self.root) and os.path.isdir(own):
                return own
            return None if os.path.exists(full) else self._by_ending(full, os.path.isdir)

    def change_to(self, path):
        with self._directly():
            full = self._absolute(path)
            own = self._in_scratch(full)
            if not is_under(full, self.scratch) and not (is_under(own, self.root) and os.path.isdir(own)):
                own = self.aliases[full.lower()] = self._by_ending(full, os.path.isdir) or self.home
            # An empty folder for results is often not among what was given.
            os.makedirs(own, exist_ok=True)
            self._chdir(own)

    def fill(self, path):
        """Gives the absolute path."""
        full = self._absolute(path)
        if full in self.unfilled:
            data = self.unfilled[full]()
            with self._open(full, 'wb') as file:
                file.write(data)
        return full

    def open(self, file, mode='r', buffering=-1, encoding=None, errors=None, *args, **options):
        if not self.busy and not isinstance(file, int):
            file = self.locate(file, WRITE if set(mode) & set('wax+') else READ)
            if 'w' in mode:
                for known in self.unfilled, self.encodings:
                    known.pop(self._absolute(file), None)
            found = self.encodings.get(self.fill(file))
            # Text that is not Unicode is in the code page that the script names, if it names one.
            is_named = (encoding or 'locale').lower() not in ('locale', 'utf-8', 'utf8')
            if found and mode in ('r', 'rt') and not (found == 'cp1252' and is_named):
                encoding, errors = found, errors or 'replace'
        return self._open(file, mode, buffering, encoding, errors, *args, **options)

    def _redirected(self, function, use):
        def redirected(path='.', *args, **options):
            if options.get('dir_fd') is None:
                path = self.locate(path, use)
            return function(path, *args, **options)

        return redirected

    def install(self):
        self._open, self._chdir = io.open, os.chdir
        mkdir, replace, getsize = os.mkdir, os.replace, os.path.getsize

        def make_folder(path, *args, **options):
            path = self.locate(path, WRITE)
            if not os.path.isdir(path):
                mkdir(path, *args, **options)

        for use, functions in FUNCTIONS.items():
            for module, name in functions:
                setattr(module, name, self._redirected(getattr(module, name), use))
        builtins.open = io.open = self.open
        os.chdir, os.mkdir = self.change_to, make_folder
        os.path.getsize = lambda path: getsize(self.fill(self.locate(path, LOOK)))
        os.rename = os.replace = lambda old, new: replace(*(self.fill(self.locate(p, WRITE)) for p in (old, new)))
