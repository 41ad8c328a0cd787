"""A small part of numpy, for arrays of float64, int64 and bool. It gives numpy's answer, or refuses by name."""
import contextlib as _contextlib
import functools as _functools
import math as _math
import types as _types

from pushover_studio import plotting as _plotting
from pushover_studio import studio as _studio

from . import _build, _elementwise, _reduce, _text
from ._array import bool_, float64, int64, ndarray
from ._build import c_, r_

__version__ = '2.0.0'
pi, e, inf, nan, newaxis = _math.pi, _math.e, _math.inf, _math.nan, None
double = float_ = float64
int_ = int64
Inf, NaN = inf, nan
VisibleDeprecationWarning = RankWarning = UserWarning
# Scripts for older releases use these, but `import *` must not give them.
_OLD_NAMES = {'float': float, 'int': int, 'bool': bool_, 'math': _math}


def _checked(name, function):
    code = function.__code__
    known = code.co_varnames[:code.co_argcount + code.co_kwonlyargcount]

    @_functools.wraps(function)
    def checked(*args, **options):
        if [arg for arg in args if isinstance(arg, _plotting.Nothing)]:
            return _plotting.NOTHING
        for option in options.keys() - known:
            _studio.refuse(f'The option "{option}" of numpy.{name}')
        if len(args) > code.co_argcount and not code.co_flags & 4:
            _studio.refuse(f'numpy.{name} with {len(args)} arguments')
        return function(*args, **options)

    return checked


for _module in _build, _elementwise, _reduce, _text:
    globals().update({name: _checked(name, function) for name, function in _module.EXPORTS.items()})


def set_printoptions(*args, **options):
    pass


# Nothing can read what the last two would write, since `load` is refused.
seterr = save = savez = set_printoptions


def errstate(**options):
    return _contextlib.nullcontext()


def __getattr__(name):
    if name.startswith('__'):
        raise AttributeError(name)
    return _OLD_NAMES.get(name) or _studio.Unavailable(f'numpy.{name}')


_METHODS = """sum prod mean std max min argmax argmin all any cumsum dot clip round nonzero argsort reshape ravel
    transpose squeeze repeat copy""".split()
for _name in _METHODS:
    for _type in ndarray, float64, int64, bool_:
        setattr(_type, _name, globals()[_name])
ndarray.reshape = lambda self, *shape: reshape(self, shape[0] if len(shape) == 1 else shape)
ndarray.sort = lambda self, axis=-1: self.__setitem__(..., sort(self, axis))

__all__ = [name for name, value in globals().items() if name[0] != '_' and not isinstance(value, _types.ModuleType)]

import numpy.linalg as linalg

__all__.append('linalg')
