"""Arrays, their scalars, indexing and broadcasting. A kind is one of Python's bool, int and float."""
import math
import operator

from pushover_studio.studio import Unavailable, refuse

KINDS = (bool, int, float)


class dtype:
    def __init__(self, kind):
        self._kind = kind
        self.name = {bool: 'bool', int: 'int64', float: 'float64'}[kind]

    def __eq__(self, other):
        return self._kind is kind_named(other)

    def __str__(self):
        return self.name


class Numeric:
    """What arrays and scalars share. _elementwise adds the operators."""

    __slots__ = ()
    dtype = property(lambda self: dtype(self._kind))
    ndim = property(lambda self: len(self.shape))
    size = property(lambda self: math.prod(self.shape))

    def __getattr__(self, name):
        if name.startswith('_'):
            raise AttributeError(name)
        return Unavailable(f'numpy.ndarray.{name}')


class Scalar(Numeric):
    __slots__ = ()
    shape = ()

    def item(self):
        return self._kind(self)

    tolist = item

    def astype(self, kind):
        return asarray(self, kind)[()]

    def __repr__(self):
        return repr(self.item())

    def __round__(self, digits=None):
        return round(self.item()) if digits is None else self.round(digits)


class float64(Scalar, float):
    _kind = float

    def __new__(cls, value=0):
        return asarray(value, float) if is_sequence(value) else float.__new__(cls, value)


class int64(Scalar, int):
    _kind = int

    def __new__(cls, value=0):
        return asarray(value, int) if is_sequence(value) else int.__new__(cls, to_int64(value))


class bool_(Scalar, int):
    _kind = bool

    def __new__(cls, value=False):
        return asarray(value, bool) if is_sequence(value) else int.__new__(cls, bool(value))


def to_int64(value):
    value = int(value)
    return value if -(2**63) <= value < 2**63 else refuse('An integer of more than 64 bits in numpy')


SCALARS = {bool: bool_, int: int64, float: float64}
CASTS = {bool: bool, int: to_int64, float: float}
KIND_NAMES = {
    'bool': bool,
    **dict.fromkeys(['int', 'int64', 'i8'], int),
    **dict.fromkeys(['float', 'float64', 'f8', 'double', 'd'], float),
}


def kind_named(name):
    if isinstance(name, dtype) or (isinstance(name, type) and issubclass(name, Scalar)):
        return name._kind
    if isinstance(name, str) and name in KIND_NAMES:
        return KIND_NAMES[name]
    if isinstance(name, type) and name in KINDS:
        return name
    return refuse(f"The numpy type {getattr(name, '__name__', name)}")


def kind_of(value):
    if isinstance(value, Numeric):
        return value._kind
    for kind in KINDS:
        if isinstance(value, kind):
            return kind
    return refuse(str(value) if isinstance(value, Unavailable) else f'A numpy array of {type(value).__name__}')


def widest(kinds):
    return max(kinds, key=KINDS.index, default=float)


def is_sequence(value):
    return isinstance(value, (list, tuple, range, ndarray))


def holding(data, shape, kind):
    """An array over a list whose items are already of that kind."""
    return ndarray._over(data, range(len(data)), shape, kind)


def filled(values, shape, kind):
    return holding(list(map(CASTS[kind], values)), shape, kind)


def result(values, shape, kind):
    """An array, or a scalar if it has no axes."""
    return filled(values, shape, kind) if shape else SCALARS[kind](values[0])


def asarray(a, dtype=None):
    kind = None if dtype is None else kind_named(dtype)
    if isinstance(a, ndarray):
        return a if kind in (None, a._kind) else filled(a._values(), a.shape, kind)
    if not is_sequence(a):
        return filled([a], (), kind or kind_of(a))
    if not any(map(is_sequence, a)):
        return filled(a, (len(a),), kind or widest(set(map(kind_of, a))))
    rows = [asarray(row, kind) for row in a]
    if len({row.shape for row in rows}) > 1:
        raise ValueError('the rows of an array must all have one length')
    values = [value for row in rows for value in row._values()]
    return filled(values, (len(rows), *rows[0].shape), widest(row._kind for row in rows))


def strides_of(shape):
    return [math.prod(shape[axis + 1:]) for axis in range(len(shape))]


def positions_of(axes):
    """Every sum of one offset from each axis, with the last axis changing fastest."""
    positions = [0]
    for offsets in axes:
        positions = [position + offset for position in positions for offset in offsets]
    return positions


def common_shape(shapes):
    ndim = max(map(len, shapes))
    sizes = [set(column) - {1} for column in zip(*((1,) * (ndim - len(own)) + own for own in shapes))]
    if any(len(own) > 1 for own in sizes):
        raise ValueError(f"the shapes {' and '.join(map(str, shapes))} do not fit together")
    return tuple(own.pop() if own else 1 for own in sizes)


def spread(a, shape):
    """The values of `a`, broadcast to `shape`."""
    values = a._values()
    if a.shape == shape:
        return values
    if len(values) == 1:
        return values * math.prod(shape)
    own = (1,) * (len(shape) - a.ndim) + a.shape
    if common_shape([own, shape])[-len(shape):] != shape or math.prod(own[:-len(shape)]) > 1 or not shape:
        raise ValueError(f'an array of shape {a.shape} does not fit into shape {shape}')
    own = own[-len(shape):]
    axes = [[i * step * (size > 1) for i in range(n)] for n, size, step in zip(shape, own, strides_of(own))]
    return [values[position] for position in positions_of(axes)]


def nonzero(a):
    a = asarray(a)
    found = [i for i, value in enumerate(a._values()) if value]
    return tuple(asarray([i // step % size for i in found], int) for size, step in zip(a.shape, strides_of(a.shape)))


def checked_index(index, size):
    index = operator.index(index)
    if not -size <= index < size:
        raise IndexError(f'index {index} is out of bounds for an axis of size {size}')
    return index % size


def expanded(key, shape):
    """One index for each axis, besides any None. A mask becomes arrays of indexes."""
    parts = [asarray(part) if is_sequence(part) else part for part in (key if isinstance(key, tuple) else [key])]
    if any(isinstance(part, (bool, bool_)) for part in parts):
        refuse('True or False as the index of a numpy array')
    is_mask = [isinstance(part, ndarray) and part._kind is bool for part in parts]
    taken = sum(part.ndim if mask else part is not None and part is not ... for part, mask in zip(parts, is_mask))
    if taken > len(shape):
        raise IndexError(f'too many indices for an array of shape {shape}')
    rest, indexes = [slice(None)] * (len(shape) - taken), []
    for part, mask in zip(parts, is_mask):
        axis = sum(index is not None for index in indexes)
        if mask and part.shape != shape[axis:axis + part.ndim]:
            raise IndexError(f'a mask of shape {part.shape} does not fit an array of shape {shape}')
        indexes += nonzero(part) if mask else rest if part is ... else [part]
        rest = [] if part is ... else rest
    return indexes + rest


def select(shape, key):
    """The positions and the shape that `key` picks, and whether numpy gives a copy of them."""
    indexes = expanded(key, shape)
    arrays = [index for index in indexes if isinstance(index, ndarray)]
    picked_shape = common_shape([(), *(index.shape for index in arrays)])
    picked, picked_at, axes = [0] * math.prod(picked_shape), [], []
    sizes = zip(shape, strides_of(shape))
    for number, index in enumerate(indexes):
        size, step = (1, 0) if index is None else next(sizes)
        if index is None or isinstance(index, slice):
            axes.append([i * step for i in range(size)[index or slice(None)]])
        else:
            items = spread(asarray(index), picked_shape)
            picked = [sum_ + checked_index(i, size) * step for sum_, i in zip(picked, items)]
            picked_at.append(number)
    # Axes that arrays pick stay in place if they are neighbors, and otherwise come first.
    at = picked_at[0] if picked_at and picked_at[-1] - picked_at[0] < len(picked_at) else 0
    lengths = tuple(map(len, axes))
    return positions_of([*axes[:at], picked, *axes[at:]]), lengths[:at] + picked_shape + lengths[at:], bool(arrays)


class ndarray(Numeric):
    """Its items are `_data[i] for i in _at`, in row order. Views share `_data`."""

    __slots__ = ('_data', '_at', '_shape', '_kind')
    __hash__ = None
    shape = property(lambda self: self._shape)
    T = property(lambda self: self.transpose())
    flat = property(lambda self: self.ravel() if self._is_whole() else refuse('"flat" on a part of a numpy array'))

    def __init__(self, *args, **options):
        refuse('Calling numpy.ndarray')

    @classmethod
    def _over(cls, data, at, shape, kind):
        self = object.__new__(cls)
        self._data, self._at, self._shape, self._kind = data, at, tuple(shape), kind
        return self

    def _is_whole(self):
        """Such an array is copied in one go, since scripts call `append` at each of thousands of steps."""
        return self._at == range(len(self._data))

    def _values(self):
        return self._data[:] if self._is_whole() else [self._data[i] for i in self._at]

    def _view(self, positions, shape):
        return self._over(self._data, [self._at[i] for i in positions], shape, self._kind)

    def _position(self, key):
        """Of the one item that whole numbers name, or else None."""
        key = key if isinstance(key, tuple) else (key,)
        if len(key) != len(self._shape) or any(type(index) not in (int, int64) for index in key):
            return None
        position = 0
        for index, size in zip(key, self._shape):
            position = position * size + checked_index(index, size)
        return position

    def __getitem__(self, key):
        position = self._position(key)
        if position is not None:
            return SCALARS[self._kind](self._data[self._at[position]])
        positions, shape, copies = select(self._shape, key)
        view = self._view(positions, shape)
        return result(view._values(), shape, self._kind) if copies else view

    def __setitem__(self, key, value):
        position = self._position(key)
        positions, shape = ([position], ()) if position is not None else select(self._shape, key)[:2]
        for position, item in zip(positions, spread(asarray(value, self._kind), shape)):
            self._data[self._at[position]] = item

    def __len__(self):
        if not self._shape:
            raise TypeError('an array without axes has no length')
        return self._shape[0]

    def __iter__(self):
        return (self[i] for i in range(len(self)))

    def __contains__(self, value):
        return bool(asarray(self == value).any())

    def item(self):
        if self.size != 1:
            raise ValueError(f'an array of {self.size} items is not one value')
        return self._data[self._at[0]]

    def __bool__(self):
        return bool(self.item())

    def __float__(self):
        return float(self.item())

    def __int__(self):
        return int(self.item())

    def tolist(self):
        return [row.tolist() for row in self] if self.ndim > 1 else self._values() if self.ndim else self.item()

    def astype(self, dtype):
        return filled(self._values(), self._shape, kind_named(dtype))

    def flatten(self):
        return filled(self._values(), (self.size,), self._kind)

    def fill(self, value):
        self[...] = value

    def __copy__(self, memo=None):
        return self.astype(self._kind)

    __deepcopy__ = __copy__

    def __format__(self, form):
        return format(str(self) if self._shape else self.item(), form)

    def __repr__(self):
        return str(self.tolist()).replace(',', '')
