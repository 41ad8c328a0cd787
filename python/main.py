"""Runs one OpenSeesPy script in the user's own Python, and talks to the studio over standard input and output."""
import os
import sys

from pushover_studio.script import run

requests, answers = os.fdopen(os.dup(1), 'w'), os.fdopen(os.dup(0), encoding='utf-8')
nothing = os.open(os.devnull, os.O_RDWR)
os.dup2(nothing, 0)
os.dup2(nothing, 1)


def exchange(request):
    print(request, file=requests, flush=True)
    return answers.readline() or os._exit(1)


run(exchange, scratch=sys.argv[1], own_python=True)
