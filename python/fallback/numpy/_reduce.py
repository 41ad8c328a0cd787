"""Functions of whole rows: sums, extremes, sorting, products and interpolation."""
import bisect
import functools
import itertools
import math
import operator

from pushover_studio.studio import refuse

from ._array import asarray, checked_index, filled, ndarray, result, widest
from ._build import along, concatenate, flat_unless, full, transpose
from ._elementwise import apply, isclose, larger, smaller


def rows_along(a, axis):
    """The lists of values along an axis, and the axes in an order that has it last."""
    order = [own for own in range(a.ndim) if own != axis] + [axis]
    values, size = (a if axis == a.ndim - 1 else transpose(a, order))._values(), a.shape[axis]
    count = math.prod(a.shape[own] for own in order[:-1])
    return [values[i * size:(i + 1) * size] for i in range(count)], order


def reduction(function, result_kind=None, least_kind=bool):
    def reduce(a, axis=None):
        a, axis = flat_unless(a, axis)
        rows, order = rows_along(a, axis)
        kind = result_kind or widest([a._kind, least_kind])
        return result(list(map(function, rows)), tuple(a.shape[own] for own in order[:-1]), kind)

    return reduce


def map_rows(function, a, axis, result_kind=None, least_kind=bool):
    a, axis = flat_unless(a, axis)
    rows, order = rows_along(a, axis)
    values = [value for row in rows for value in function(row)]
    mapped = filled(values, [a.shape[own] for own in order], result_kind or widest([a._kind, least_kind]))
    return transpose(mapped, [order.index(own) for own in range(a.ndim)])


def add_up(values):
    """In numpy's order for one row, since a script may turn the sum into a number of steps."""
    if len(values) > 128:
        half = len(values) // 16 * 8
        return add_up(values[:half]) + add_up(values[half:])
    whole = len(values) // 8 * 8
    s = [functools.reduce(operator.add, values[i:whole:8], 0) for i in range(8)]
    return functools.reduce(operator.add, values[whole:], s[0] + s[1] + (s[2] + s[3]) + (s[4] + s[5] + (s[6] + s[7])))


def average(values):
    return add_up(values) / len(values) if values else math.nan


def deviation(values):
    center = average(values)
    return math.sqrt(average([(value - center) ** 2 for value in values]))


def extreme(choose):
    def find(values):
        if not values:
            raise ValueError('an empty array has no largest or smallest item')
        return functools.reduce(choose, values)

    return find


def index_of(choose):
    def find(values):
        best = extreme(choose)(values)
        return next(i for i, value in enumerate(values) if value == best or value != value)

    return find


def nan_last(value):
    return value != value, value


def order_of(values):
    return sorted(range(len(values)), key=lambda i: nan_last(values[i]))


def unique(ar):
    a = asarray(ar)
    return asarray(sorted({value if value == value else math.nan for value in a._values()}, key=nan_last), a.dtype)


def diff(a, n=1, axis=-1, prepend=None, append=None):
    a = asarray(a)
    edge = [1 if own == checked_index(axis, a.ndim) else size for own, size in enumerate(a.shape)]
    parts = [asarray(part) for part in (prepend, a, append) if part is not None]
    a = concatenate([part if part.ndim else full(edge, part) for part in parts], axis)
    for _ in range(n):
        after, before = along(a, axis, slice(1, None)), along(a, axis, slice(-1))
        a = after != before if a._kind is bool else after - before
    return a


def dot(a, b):
    a, b = asarray(a), asarray(b)
    if not a.ndim or not b.ndim:
        return a * b
    if a.ndim > 2 or b.ndim > 2:
        refuse('A product of numpy arrays with more than two axes')
    if a.shape[-1] != b.shape[0]:
        raise ValueError(f'the shapes {a.shape} and {b.shape} are not aligned')
    rows, columns = rows_along(a, a.ndim - 1)[0], rows_along(b, 0)[0]
    values = [sum(map(operator.mul, row, column)) for row in rows for column in columns]
    return result(values, a.shape[:-1] + b.shape[1:], widest([a._kind, b._kind]))


def interp(x, xp, fp, left=None, right=None):
    xp, fp = asarray(xp, float).tolist(), asarray(fp, float).tolist()
    if len(xp) != len(fp):
        raise ValueError('fp and xp are not of the same length')
    if xp != sorted(xp):
        refuse('numpy.interp over points that do not increase')

    def at(x):
        if x != x:
            return x
        if x < xp[0]:
            return fp[0] if left is None else left
        if x > xp[-1]:
            return fp[-1] if right is None else right
        i = bisect.bisect_right(xp, x) - 1
        return fp[i] if x == xp[i] else (fp[i + 1] - fp[i]) / (xp[i + 1] - xp[i]) * (x - xp[i]) + fp[i]

    return apply(at, [x], float, float)


def trapezoid(y, x=None, dx=1.0):
    y = asarray(y)
    return total((dx if x is None else diff(x)) * (y[..., 1:] + y[..., :-1]) / 2.0, -1)


total = reduction(add_up, least_kind=int)
every = reduction(all, bool)
ndarray.__matmul__, ndarray.__rmatmul__ = dot, lambda self, other: dot(other, self)

EXPORTS = {
    **dict.fromkeys(['max', 'amax'], reduction(extreme(larger))),
    **dict.fromkeys(['min', 'amin'], reduction(extreme(smaller))),
    **dict.fromkeys(['trapezoid', 'trapz'], trapezoid),
    **dict.fromkeys(['dot', 'matmul'], dot),
    'sum': total,
    'all': every,
    'any': reduction(any, bool),
    'prod': reduction(math.prod, least_kind=int),
    'mean': reduction(average, float),
    'std': reduction(deviation, float),
    'argmax': reduction(index_of(larger), int),
    'argmin': reduction(index_of(smaller), int),
    'count_nonzero': reduction(lambda values: sum(map(bool, values)), int),
    'cumsum': lambda a, axis=None: map_rows(itertools.accumulate, a, axis, least_kind=int),
    'sort': lambda a, axis=-1: map_rows(functools.partial(sorted, key=nan_last), a, axis),
    'argsort': lambda a, axis=-1: map_rows(order_of, a, axis, int),
    'unique': unique,
    'diff': diff,
    'interp': interp,
    'outer': lambda a, b: asarray(a).reshape(-1, 1) * asarray(b).ravel(),
    'allclose': lambda a, b, rtol=1e-5, atol=1e-8: bool(every(isclose(a, b, rtol, atol))),
    'array_equal': lambda a1, a2: asarray(a1).shape == asarray(a2).shape and bool(every(asarray(a1) == a2)),
}
