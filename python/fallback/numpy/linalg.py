from pushover_studio import studio as _studio

from ._array import asarray as _asarray
from ._elementwise import EXPORTS as _ELEMENTWISE
from ._reduce import total as _total


def norm(x, ord=None, axis=None):
    if ord is not None:
        _studio.refuse('The option "ord" of numpy.linalg.norm')
    return _ELEMENTWISE['sqrt'](_total(_asarray(x, float) ** 2, axis))


def __getattr__(name):
    if name.startswith('__'):
        raise AttributeError(name)
    return _studio.Unavailable(f'numpy.linalg.{name}')
