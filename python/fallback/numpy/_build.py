"""Making, reshaping and joining arrays."""
import math
import operator

from pushover_studio.studio import refuse

from ._array import (
    asarray, checked_index, common_shape, filled, holding, is_sequence, kind_named, kind_of, nonzero, positions_of,
    spread, strides_of, widest,
)


def shape_from(shape):
    return tuple(map(operator.index, shape if is_sequence(shape) else [shape]))


def array(object, dtype=None, *, ndmin=0):
    a = at_least(asarray(object, dtype), ndmin)
    return a.astype(a._kind)


def full(shape, fill_value, dtype=None):
    shape, value = shape_from(shape), asarray(fill_value, dtype)
    if min(shape, default=0) < 0:
        raise ValueError('negative dimensions are not allowed')
    return filled(spread(value, shape), shape, value._kind)


def full_like(a, fill_value, dtype=None):
    return full(asarray(a).shape, fill_value, asarray(a).dtype if dtype is None else dtype)


def arange(start=0, stop=None, step=1, dtype=None):
    start, stop = (0, start) if stop is None else (start, stop)
    kind = widest([int, *map(kind_of, (start, stop, step))])
    start, stop, step = map(kind, (start, stop, step))
    count = max(0, math.ceil((stop - start) / step))
    kind = kind if dtype is None else kind_named(dtype)
    first, second = kind(start), kind(start + step)
    return filled([second if i == 1 else first + i * (second - first) for i in range(count)], (count,), kind)


def linspace(start, stop, num=50, endpoint=True, *, dtype=float):
    if is_sequence(start) or is_sequence(stop):
        refuse('numpy.linspace between arrays')
    start, stop, num = float(start), float(stop), full(num, 0).size
    step = (stop - start) / max(1, num - bool(endpoint))
    values = [stop if endpoint and 0 < i == num - 1 else i * step + start for i in range(num)]
    return asarray(list(map(math.floor, values)) if kind_named(dtype) is int else values, dtype)


def eye(N, *, dtype=float):
    return filled([i == j for i in range(N) for j in range(N)], (N, N), kind_named(dtype))


def reshape(a, shape):
    a, shape = asarray(a), shape_from(shape)
    known = math.prod(size for size in shape if size != -1)
    shape = tuple(a.size // known if size == -1 and known else size for size in shape)
    if math.prod(shape) != a.size:
        raise ValueError(f'cannot reshape an array of size {a.size} into shape {shape}')
    if a._is_whole():
        return holding(a._data, shape, a._kind)
    # Only evenly spaced items, or axes of length 1, are sure to give a view.
    is_even = len({after - before for before, after in zip(a._at, a._at[1:])}) < 2
    keeps_axes = [size for size in shape if size != 1] == [size for size in a.shape if size != 1]
    return (a if is_even or keeps_axes else array(a))._view(range(a.size), shape)


def ravel(a):
    a = asarray(a)
    is_packed = a._is_whole() or all(after - before == 1 for before, after in zip(a._at, a._at[1:]))
    return reshape(a, a.size) if is_packed else a.flatten()


def transpose(a, axes=None):
    a = asarray(a)
    axes, steps = range(a.ndim)[::-1] if axes is None else axes, strides_of(a.shape)
    positions = positions_of([i * steps[axis] for i in range(a.shape[axis])] for axis in axes)
    return a._view(positions, [a.shape[axis] for axis in axes])


def along(a, axis, index):
    """`a` indexed on one axis."""
    return a[(slice(None),) * checked_index(axis, a.ndim) + (index,)]


def flat_unless(a, axis):
    return (ravel(a), 0) if axis is None else (asarray(a), checked_index(axis, asarray(a).ndim))


def at_least(a, ndim):
    a = asarray(a)
    return reshape(a, (1,) * (ndim - a.ndim) + a.shape)


def concatenate(arrays, axis=0):
    arrays, axes = zip(*(flat_unless(a, axis) for a in arrays))
    axis, shape = axes[0], arrays[0].shape
    if len({a.shape[:axis] + a.shape[axis + 1:] for a in arrays}) > 1:
        raise ValueError(f"arrays of shapes {', '.join(str(a.shape) for a in arrays)} cannot be joined")
    kind = widest(a._kind for a in arrays)
    parts, values = [(asarray(a, kind)._values(), math.prod(a.shape[axis:])) for a in arrays], []
    for i in range(math.prod(shape[:axis])):
        for own, size in parts:
            values += own[i * size:(i + 1) * size]
    length = sum(a.shape[axis] for a in arrays)
    return holding(values, (*shape[:axis], length, *shape[axis + 1:]), kind)


def stack(arrays, axis=0):
    arrays = [asarray(a) for a in arrays]
    axis = checked_index(axis, arrays[0].ndim + 1)
    return concatenate([reshape(a, (*a.shape[:axis], 1, *a.shape[axis:])) for a in arrays], axis)


def hstack(tup):
    arrays = [at_least(a, 1) for a in tup]
    return concatenate(arrays, int(arrays[0].ndim > 1))


def column_stack(tup):
    return concatenate([a if a.ndim > 1 else reshape(a, (-1, 1)) for a in map(asarray, tup)], 1)


class Joiner:
    """`r_` and `c_`, which take their arrays in square brackets."""

    def __init__(self, join):
        self.join = join

    def __getitem__(self, key):
        return self.join([self.expand(part) for part in (key if isinstance(key, tuple) else [key])])

    @staticmethod
    def expand(part):
        if not isinstance(part, slice):
            return at_least(part, 1)
        if isinstance(part.step, complex):
            return linspace(part.start or 0, part.stop, int(abs(part.step)))
        return arange(part.start or 0, part.stop, part.step or 1)


r_, c_ = Joiner(concatenate), Joiner(column_stack)


def insert(arr, obj, values, axis=None):
    a, axis = flat_unless(arr, axis)
    if a.ndim > 1 or is_sequence(obj) or isinstance(obj, slice):
        refuse('numpy.insert at several places or into a table')
    at = len(a) if obj == len(a) else checked_index(obj, len(a))
    return concatenate([a[:at], at_least(asarray(values, a.dtype), 1), a[at:]])


def delete(arr, obj, axis=None):
    a, axis = flat_unless(arr, axis)
    kept = full(a.shape[axis], True)
    kept[asarray(obj) if is_sequence(obj) else obj] = False
    return along(a, axis, kept)


def repeat(a, repeats, axis=None):
    a, axis = flat_unless(a, axis)
    counts = spread(asarray(repeats), (a.shape[axis],))
    return along(a, axis, [i for i, count in enumerate(counts) for _ in range(count)])


def tile(A, reps):
    reps = shape_from(reps)
    a = at_least(A, len(reps))
    for axis, count in enumerate(reps, a.ndim - len(reps)):
        a = along(a, axis, list(range(a.shape[axis])) * count)
    return a


def flip(m, axis=None):
    m, backward = asarray(m), slice(None, None, -1)
    return m[(backward,) * m.ndim] if axis is None else along(m, axis, backward)


def where(condition, x=None, y=None):
    if x is None and y is None:
        return nonzero(condition)
    arrays = [asarray(a) for a in (condition, x, y)]
    shape = common_shape([a.shape for a in arrays])
    values = [first if holds else second for holds, first, second in zip(*(spread(a, shape) for a in arrays))]
    return filled(values, shape, widest(a._kind for a in arrays[1:]))


def meshgrid(x, y):
    shape = (asarray(y).size, asarray(x).size)
    return full(shape, ravel(x)), full(shape, reshape(y, (-1, 1)))


EXPORTS = {
    **{own.__name__: own for own in (
        array, asarray, full, full_like, arange, linspace, eye, reshape, ravel, transpose, concatenate, stack, hstack,
        column_stack, insert, delete, repeat, tile, flip, where, nonzero, meshgrid,
    )},
    **dict.fromkeys(['zeros', 'empty'], lambda shape, dtype=float: full(shape, 0.0, dtype)),
    **dict.fromkeys(['zeros_like', 'empty_like'], lambda a, dtype=None: full_like(a, 0, dtype)),
    'ones': lambda shape, dtype=float: full(shape, 1.0, dtype),
    'ones_like': lambda a, dtype=None: full_like(a, 1, dtype),
    'identity': lambda n, dtype=float: eye(n, dtype=dtype),
    'copy': lambda a: array(a),
    'append': lambda arr, values, axis=None: concatenate([arr, values], axis),
    'vstack': lambda tup: concatenate([at_least(a, 2) for a in tup]),
    'flipud': lambda m: flip(m, 0),
    'fliplr': lambda m: flip(m, 1),
    'squeeze': lambda a: reshape(a, [size for size in asarray(a).shape if size != 1]),
    'atleast_1d': lambda a: at_least(a, 1),
    'atleast_2d': lambda a: at_least(a, 2),
    'argwhere': lambda a: transpose(nonzero(a)),
    'shape': lambda a: asarray(a).shape,
    'ndim': lambda a: asarray(a).ndim,
    'size': lambda a, axis=None: asarray(a).size if axis is None else asarray(a).shape[axis],
    'isscalar': lambda element: isinstance(element, (int, float, str)),
}
