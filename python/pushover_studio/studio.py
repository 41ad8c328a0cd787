"""Requests to the studio. Each is one line of JSON, and so is its answer."""
import json
import os
import sys
import threading
import traceback

from .syntax import analyzes_again

WAY_OUT = 'To run the script in your own Python, use "pushover-studio import SCRIPT --python" on the command line.'
ONE_PROCESS = 'the script works in several processes or threads. Call the function that builds the column directly.'

exchange = None
process = os.getpid()
# The script's folder, with a final slash.
root = None


class Ended(BaseException):
    """The studio has heard all that it needs."""


def ask(*request):
    if os.getpid() != process or threading.current_thread() is not threading.main_thread():
        request = 'stop', ONE_PROCESS, place()
    answer = json.loads(exchange(json.dumps(request)))
    if 'ended' in answer:
        raise Ended
    return answer


def place_in(file, line):
    """None for a file that is not the user's."""
    file = file.replace('\\', '/')
    return {'file': file[len(root):], 'line': line or 1} if file.startswith(root) else None


def script_frame():
    frame = sys._getframe(1)
    while frame and not place_in(frame.f_code.co_filename, 1):
        frame = frame.f_back
    return frame


def place():
    frame = script_frame()
    return frame and place_in(frame.f_code.co_filename, frame.f_lineno)


def notice(kind, message, where=None):
    ask('notice', kind, message, where or place())


def stop(reason, where=None, lacks_file=False, frames=None):
    """Ends the script. No `except` can hide it. `frames` are the files and lines that were running."""
    frames = frames or [(frame.f_code.co_filename, line) for frame, line in traceback.walk_stack(sys._getframe())]
    ask('stop', reason, where or place(), lacks_file, analyzes_again(frames))


def refuse(what):
    stop(f'{what} is not available in the Python that comes with the studio. {WAY_OUT}')


class Unavailable:
    """A name that may be imported or passed on, but that stops the script when it is used."""

    def __init__(self, name):
        self._name = name

    def __getattr__(self, name):
        if name.startswith('__'):
            raise AttributeError(name)
        return Unavailable(f'{self._name}.{name}')

    def _refuse(self, *args, **options):
        refuse(self._name)


OPERATORS = 'add sub mul truediv floordiv mod pow matmul and or'.split()
ARITHMETIC = [f'__{side}{name}__' for name in OPERATORS for side in ('', 'r')] + ['__neg__', '__abs__']

for method in ARITHMETIC + [f'__{name}__' for name in 'call getitem iter bool float int str eq lt gt le ge'.split()]:
    setattr(Unavailable, method, Unavailable._refuse)
