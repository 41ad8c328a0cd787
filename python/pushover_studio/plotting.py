"""Modules that draw or show progress. Here they do nothing."""
import dis
import itertools
import sys

from .studio import ARITHMETIC

PACKAGES = set("""matplotlib matplotlib_inline mpl_toolkits pylab cycler seaborn plotly bokeh pyvista scienceplots opsvis
    vfo IPython tqdm colorama termcolor""".split())
SUBPACKAGES = ('openseespy.postprocessing', 'google.colab', 'opstool.vis', 'opstool.post')
PYPLOT_NAMES = """annotate axhline axis axvline close clf figure gca grid legend plot rc rcParams savefig scatter show
    subplot text tight_layout title xlabel xlim xticks ylabel ylim yticks""".split()


def draws(name):
    return name.partition('.')[0] in PACKAGES or name.startswith(SUBPACKAGES)


class Nothing:
    """Any figure, axis or setting. It is no number, so it cannot reach the column unseen."""

    def _same(self, *args, **options):
        return self

    def __getattr__(self, name):
        if name.startswith('__'):
            raise AttributeError(name)
        return self

    def __iter__(self):
        """As many items as the caller unpacks, as in `figure, (left, right) = subplots(1, 2)`."""
        frame = sys._getframe(1)
        operation, count = frame.f_code.co_code[frame.f_lasti:frame.f_lasti + 2]
        return iter([self] * (count if dis.opname[operation] == 'UNPACK_SEQUENCE' else len(self)))

    def _false(self, *args):
        return False

    __exit__ = __lt__ = __le__ = __gt__ = __ge__ = _false

    def __len__(self):
        return 1

    def __mro_entries__(self, bases):
        return ()

    def __format__(self, form):
        return str(self)

    def __repr__(self):
        return '<a value from a plotting module>'


for method in ARITHMETIC + ['__call__', '__getitem__', '__setitem__', '__enter__']:
    setattr(Nothing, method, Nothing._same)
NOTHING = Nothing()


class Axes(Nothing):
    """A grid of plots. A script may run one analysis in each."""

    def __init__(self, rows, columns):
        self.rows, self.columns = (rows, columns) if rows > 1 else (columns, 1)

    def __len__(self):
        return self.rows

    def __iter__(self):
        return iter([Axes(1, self.columns)] * self.rows)

    def flatten(self):
        return Axes(1, self.rows * self.columns)

    ravel, flat = flatten, property(flatten)


def subplots(nrows=1, ncols=1, *args, **options):
    return NOTHING, Axes(nrows, ncols)


class Zip(zip):
    """Stands for `zip`, so that a list of colors never cuts short a loop over loads or targets."""

    def __new__(cls, *rows, **options):
        if len({row is NOTHING for row in rows}) == 2:
            rows, options = [itertools.repeat(row) if row is NOTHING else row for row in rows], {}
        return super().__new__(cls, *rows, **options)


class Progress(Nothing):
    def __init__(self, iterable=(), *args, **options):
        self.iterable = iterable

    def __iter__(self):
        return iter(self.iterable)


def define_section(commands):
    """opsvis draws a section from a list of commands, and this function of it also runs them."""
    for name, *args in commands:
        getattr(sys.modules['opensees'], name)(*args)


def contents_of(name):
    """The few names that must do something."""
    if name.startswith('tqdm'):
        return {'tqdm': Progress, 'trange': lambda *args, **options: Progress(range(*args))}
    if name.startswith('opsvis'):
        return {'fib_sec_list_to_cmds': define_section}
    if name not in ('pylab', 'matplotlib.pyplot', 'matplotlib.pylab'):
        return {}
    names = {**dict.fromkeys(PYPLOT_NAMES, NOTHING), 'subplots': subplots}
    if name.endswith('pylab'):
        import numpy

        names.update({key: getattr(numpy, key) for key in numpy.__all__ if key not in ('max', 'min', 'round')})
    return names
