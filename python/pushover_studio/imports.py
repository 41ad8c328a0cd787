"""What a script can import: its own modules, our OpenSees, idle plotting modules, and Python's library."""
import importlib.abc
import importlib.util
import os
import sys
import types

from . import plotting, studio
from .folder import LOOK, slashed
from .source import compile_source, read_text
from .syntax import is_tried

OPENSEES = ('opensees', 'openseespy.opensees', 'openseespylinux.opensees', 'openseespywin.opensees')
# Often imported for the results alone. Such a script is stopped only where it uses one.
LIBRARIES = set("""pandas scipy sympy openpyxl xlsxwriter xlrd xlwt tabulate prettytable h5py PIL imageio opstool sklearn
    joblib numba ipywidgets tkinter winsound""".split())


class Filler(importlib.abc.Loader):
    def __init__(self, fill):
        self.exec_module = fill


def package(name, contents=dict, other=None):
    """A module with what `contents` gives, in which `other` gives any other name."""

    def get(key):
        if key.startswith('__') or not other:
            raise AttributeError(f"module '{name}' has no attribute '{key}'")
        return other(key)

    filler = Filler(lambda module: vars(module).update(contents(), __getattr__=get))
    return importlib.util.spec_from_loader(name, filler, is_package=True)


def is_optional():
    """Whether the script is importing inside `try`, and so has a way to do without."""
    frame = studio.script_frame()
    return frame and is_tried(frame.f_code.co_filename, frame.f_lineno)


def stand_in(name):
    return plotting.NOTHING if plotting.draws(name) else studio.Unavailable(name)


class FirstFinder(importlib.abc.MetaPathFinder):
    def __init__(self, folder):
        self.folder = folder

    def find_spec(self, name, path=None, target=None):
        if plotting.draws(name):
            return package(name, lambda: plotting.contents_of(name), lambda key: plotting.NOTHING)
        if name in sys.builtin_module_names:
            return None
        stem = name.rpartition('.')[2]
        for entry in map(slashed, path or sys.path):
            inside = self.folder.given_folder(entry)
            for file in (f'{inside}/{stem}/__init__.py', f'{inside}/{stem}.py') if inside else ():
                if os.path.isfile(file) and self.folder.locate(file, LOOK) == file:
                    return self.spec_of(name, file)
        return None

    @staticmethod
    def spec_of(name, file):
        filler = Filler(lambda module: exec(compile_source(read_text(file), file), vars(module)))
        below = [os.path.dirname(file)] if file.endswith('/__init__.py') else None
        return importlib.util.spec_from_file_location(name, file, loader=filler, submodule_search_locations=below)


class LastFinder(importlib.abc.MetaPathFinder):
    def __init__(self, own_python):
        self.own_python = own_python

    def find_spec(self, name, path=None, target=None):
        top = name.partition('.')[0]
        if name == 'google':
            return package(name)
        if self.own_python or not (top in LIBRARIES or name.startswith('numpy.')) or is_optional():
            return None
        if name == top:
            studio.notice('note', f'{name} is not available here. The script runs until it uses it.')
        return package(name, other=lambda key: stand_in(f'{name}.{key}'))


def install(folder, opensees, own_python):
    for name in OPENSEES:
        sys.modules[name] = opensees
        parent = name.rpartition('.')[0]
        if parent:
            sys.modules[parent] = types.ModuleType(parent)
            vars(sys.modules[parent]).update(opensees=opensees, __path__=[])
    sys.meta_path[:] = [FirstFinder(folder), *sys.meta_path, LastFinder(own_python)]
    # Last, so that a real numpy comes first.
    sys.path.append(os.path.join(os.path.dirname(os.path.dirname(__file__)), 'fallback'))
    sys.path.insert(0, folder.home)
