"""Modules that draw or show progress. Here they do nothing."""
import dis
import sys

from .studio import ARITHMETIC

PACKAGES = set('matplotlib mpl_toolkits pylab seaborn plotly scienceplots opsvis vfo IPython tqdm'.split())
SUBPACKAGES = ('openseespy.postprocessing', 'google.colab')
PYPLOT_NAMES = """annotate axhline axis axvline close clf figure gca grid legend plot rc rcParams savefig scatter show
    subplot subplots text tight_layout title xlabel xlim xticks ylabel ylim yticks""".split()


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
        return iter([self] * (count if dis.opname[operation] == 'UNPACK_SEQUENCE' else 0))

    def __exit__(self, *error):
        return False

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
    names = dict.fromkeys(PYPLOT_NAMES, NOTHING) if name in ('pylab', 'matplotlib.pyplot') else {}
    if name == 'pylab':
        import numpy

        names.update({key: getattr(numpy, key) for key in numpy.__all__ if key not in ('max', 'min', 'round')})
    return names
