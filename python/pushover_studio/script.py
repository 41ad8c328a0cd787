"""Runs one script from start to end."""
import builtins
import os
import re
import sys
import time
import traceback
import types

from . import commands, imports, plotting, source, studio
from .folder import Folder, slashed

NETWORK_EVENTS = ('socket.__new__', 'socket.getaddrinfo', 'socket.gethostbyname', 'urllib.Request')
PARALLEL = re.compile(r'/(multiprocessing/|concurrent/futures/|threading\.py)')


def no_input(prompt=''):
    studio.notice('warning', 'The script asks for input, and gets an empty line. Put the value in the script.')
    return ''


def no_program(command):
    if command not in ('cls', 'clear', 'pause'):
        studio.notice('ignored', f'The command "{command}" is not run.')
    return 0


def no_network(event, args):
    """Only gives the reason. What keeps a script from the network is outside Python."""
    if event in NETWORK_EVENTS:
        raise PermissionError(f'A script has no network here. {studio.WAY_OUT}')


def reason_for(error, own_python):
    if isinstance(error, commands.OpenSeesError):
        return str(error)
    if isinstance(error, FileNotFoundError) and error.filename:
        name = slashed(error.filename).replace(studio.root, '').rpartition('/elsewhere/')[2]
        return f'"{name}" is not among the files given.'
    if isinstance(error, ModuleNotFoundError) and error.name and not own_python:
        return (
            f'the module {error.name} is not among the files given, nor in the Python that comes with the studio.'
            f' {studio.WAY_OUT}'
        )
    if not own_python and any(PARALLEL.search(file) for file, _ in frames_of(error)):
        return studio.ONE_PROCESS
    detail = error.msg if isinstance(error, SyntaxError) else str(error)
    return f"{type(error).__name__}: {detail.replace(studio.root, '')[:500]}".rstrip(':. ') + '.'


def frames_of(error):
    return [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]


def place_of(error):
    frames = frames_of(error)
    if isinstance(error, SyntaxError) and error.filename:
        frames.append((error.filename, error.lineno))
    return next(filter(None, (studio.place_in(*frame) for frame in reversed(frames))), None)


def prepare(folder, path, own_python):
    """Gives the script's global names."""
    main = sys.modules['__main__'] = types.ModuleType('__main__')
    main.__file__ = path
    sys.argv = [path]
    sys.dont_write_bytecode = True
    # What a script prints about its results would be placeholders.
    sys.stdout = sys.stderr = open(os.devnull, 'w', encoding='utf-8', errors='replace')
    time.sleep = lambda seconds: None
    vars(builtins).update(input=no_input, exit=sys.exit, quit=sys.exit, __magic__=source.run_magic)
    vars(builtins).update(display=plotting.NOTHING, get_ipython=plotting.NOTHING, zip=plotting.Zip)
    if not own_python:
        os.system = no_program
        sys.addaudithook(no_network)
    folder.home = os.path.dirname(path)
    folder.install()
    os.chdir(folder.home)
    imports.install(folder, commands.create_module(folder, vars(main)), own_python)
    return vars(main)


def run(exchange, scratch='/scratch', own_python=False):
    folder = Folder(scratch)
    studio.exchange, studio.root = exchange, f'{folder.root}/'
    try:
        path = studio.root + studio.ask('start')['main']
        try:
            source.run_file(path, prepare(folder, path, own_python))
        except SystemExit as error:
            if error.code:
                studio.stop(f'the script exits with "{error.code}".', place_of(error))
        except (Exception, KeyboardInterrupt) as error:
            lacks_file = isinstance(error, (FileNotFoundError, ModuleNotFoundError))
            studio.stop(reason_for(error, own_python), place_of(error), lacks_file, frames_of(error))
        studio.ask('end')
    except studio.Ended:
        pass
