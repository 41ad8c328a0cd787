"""Functions of each item, and the operators. Where Python raises, numpy gives inf or nan."""
import math
import operator
from math import inf, nan

from ._array import SCALARS, Numeric, Scalar, asarray, common_shape, is_sequence, kind_of, ndarray, result, spread, widest


def apply(function, operands, result_kind=None, least_kind=bool):
    """Operands are first made one kind, at least `least_kind`. By default that is also the result's."""
    if not any(map(is_sequence, operands)):
        kind = widest([least_kind, *map(kind_of, operands)])
        return SCALARS[result_kind or kind](function(*map(kind, operands)))
    arrays = [asarray(operand) for operand in operands]
    kind = widest([least_kind, *(a._kind for a in arrays)])
    shape = common_shape([a.shape for a in arrays])
    return result(list(map(function, *(map(kind, spread(a, shape)) for a in arrays))), shape, result_kind or kind)


def unary(function, *kinds):
    return lambda x: apply(function, [x], *kinds)


def binary(function, *kinds):
    return lambda x1, x2: apply(function, [x1, x2], *kinds)


def real(function, at_zero=nan):
    def safe(x):
        try:
            return function(x)
        except ValueError:
            return at_zero if x == 0 else nan
        except OverflowError:
            return math.copysign(inf, x) if function is math.sinh else inf

    return unary(safe, float, float)


def whole(function):
    return lambda x: math.copysign(function(x), x) if isinstance(x, float) and math.isfinite(x) else x


def not_for_bool(function):
    def checked(*operands):
        if isinstance(operands[0], bool):
            raise TypeError('numpy has no minus for True and False')
        return function(*operands)

    return checked


def divide(a, b):
    return a / b if b else nan if a == 0 or a != a else math.copysign(inf, a) * math.copysign(1, b)


def floor_divide(a, b):
    return a // b if b else divide(a, b) if isinstance(a, float) else 0


def remainder(a, b):
    return a % b if b else nan if isinstance(a, float) else 0


def power(a, b):
    if isinstance(a, int):
        if b < 0:
            raise ValueError('Integers to negative integer powers are not allowed')
        return a**b
    try:
        return math.pow(a, b)
    except (ValueError, OverflowError):
        return nan if a < 0 and b % 1 else math.copysign(inf, a) if b % 2 == 1 else inf


def larger(a, b):
    return a if a >= b or a != a else b


def smaller(a, b):
    return a if a <= b or a != a else b


rint = whole(round)


def around(a, decimals=0):
    scale = 10.0 ** abs(int(decimals))

    def rounded(x):
        if decimals < 0:
            return rint(x / scale) * scale
        return rint(x * scale) / scale if isinstance(x, float) else x

    return apply(rounded, [a])


def clip(a, a_min=None, a_max=None):
    a = a if a_min is None else apply(larger, [a, a_min])
    return a if a_max is None else apply(smaller, [a, a_max])


def isclose(a, b, rtol=1e-5, atol=1e-8):
    return apply(lambda x, y: x == y or (math.isfinite(y) and abs(x - y) <= atol + rtol * abs(y)), [a, b], bool, float)


# By the name of Python's method.
OPERATORS = {
    'add': binary(operator.add),
    'sub': binary(not_for_bool(operator.sub)),
    'mul': binary(operator.mul),
    'truediv': binary(divide, float, float),
    'floordiv': binary(floor_divide, None, int),
    'mod': binary(remainder, None, int),
    'pow': binary(power, None, int),
    'and': binary(operator.and_),
    'or': binary(operator.or_),
    'xor': binary(operator.xor),
}
COMPARISONS = {name: binary(getattr(operator, name), bool) for name in ('eq', 'ne', 'lt', 'le', 'gt', 'ge')}

EXPORTS = {
    **dict(zip('add subtract multiply divide floor_divide mod power'.split(), OPERATORS.values())),
    **{name: real(getattr(math, name)) for name in 'sqrt exp sin cos tan sinh cosh tanh fabs radians degrees'.split()},
    **{f'arc{name}': real(getattr(math, f'a{name}')) for name in ('sin', 'cos', 'tan')},
    **{name: real(getattr(math, name), -inf) for name in ('log', 'log10', 'log2')},
    **{name: unary(whole(getattr(math, name))) for name in ('floor', 'ceil', 'trunc')},
    **{name: unary(getattr(math, name), bool) for name in ('isnan', 'isinf', 'isfinite')},
    **dict.fromkeys(['abs', 'absolute'], unary(abs)),
    **dict.fromkeys(['round', 'around'], around),
    'deg2rad': real(math.radians),
    'rad2deg': real(math.degrees),
    'rint': real(rint),
    'fix': unary(whole(math.trunc)),
    'negative': unary(not_for_bool(operator.neg)),
    'square': unary(lambda x: x * x, None, int),
    'sign': unary(lambda x: x if x != x else (x > 0) - (x < 0)),
    'arctan2': binary(math.atan2, float, float),
    'hypot': binary(math.hypot, float, float),
    'maximum': binary(larger),
    'minimum': binary(smaller),
    'logical_and': binary(lambda a, b: a and b, bool),
    'logical_or': binary(lambda a, b: a or b, bool),
    'logical_not': unary(operator.not_, bool),
    'clip': clip,
    'isclose': isclose,
}


def method(function, reflected=False):
    def call(self, other):
        # A whole number times a list repeats the list.
        repeats = function is OPERATORS['mul'] and isinstance(self, Scalar) and isinstance(other, (list, tuple))
        if repeats or not (isinstance(other, (int, float)) or is_sequence(other)):
            return NotImplemented
        return function(other, self) if reflected else function(self, other)

    return call


def in_place(function):
    def call(self, other):
        values = function(self, other)
        if values._kind is not self._kind:
            raise TypeError(f'an array of {self.dtype} cannot take {values.dtype} values in place')
        self[...] = values
        return self

    return call


for name, function in OPERATORS.items():
    setattr(Numeric, f'__{name}__', method(function))
    setattr(Numeric, f'__r{name}__', method(function, reflected=True))
    setattr(ndarray, f'__i{name}__', in_place(function))
for name, function in COMPARISONS.items():
    setattr(Numeric, f'__{name}__', method(function))
Scalar.__hash__ = lambda self: hash(self.item())
Numeric.__neg__, Numeric.__abs__, Numeric.__pos__ = EXPORTS['negative'], EXPORTS['abs'], unary(operator.pos)
Numeric.__invert__ = unary(lambda x: not x if isinstance(x, bool) else ~x)
