"""HiGHS stops when it is told to, and none of its errors passes unseen."""

import signal
import subprocess
import sys

import psutil
import pytest

import ftgs
from ftgs.errors import AlgorithmError
from ftgs.generators import generate
from ftgs.run import Run, Stopped
from ftgs.subroutines import linear
from ftgs.subroutines.highs import native
from ftgs.subroutines.highs.native import new_solver

# Sends itself Ctrl-C from a thread, at a moment when the main thread is inside HiGHS or waits for it.
_INTERRUPTED = """
import os, signal, sys, threading, time
import ftgs, psutil
from ftgs.generators import generate
from ftgs.subroutines.highs import native

native._MOST_NONZEROS_UNWATCHED = 0

def inside_highs():
    return sys._current_frames()[threading.main_thread().ident].f_code.co_name == "_run_until_stopped"

def interrupt(when):
    while not when():
        time.sleep(0.005)
    os.kill(os.getpid(), signal.SIGINT)

signal.signal(signal.SIGINT, signal.default_int_handler)
instance = generate("grid", 144, groups=20)
for when, options in (
    (inside_highs, {"algorithm": "exact"}),
    (inside_highs, {"connectivity": "vertex", "density": "lp"}),
    (lambda: threading.active_count() > 2, {"steiner": "exact"}),
):
    threading.Thread(target=interrupt, args=[when], daemon=True).start()
    try:
        ftgs.solve(instance, **options)
    except KeyboardInterrupt:
        print("interrupted", signal.getsignal(signal.SIGINT).__name__, psutil.Process().children())
"""


@pytest.mark.skipif(not hasattr(signal, "pthread_kill"), reason="needs POSIX signals")
def test_ctrl_c_inside_highs_raises_keyboard_interrupt_and_leaves_nothing_behind():
    done = subprocess.run([sys.executable, "-c", _INTERRUPTED], capture_output=True, text=True, timeout=240)
    assert (done.returncode, done.stdout) == (0, "interrupted default_int_handler []\n" * 3), done.stderr


def ring_cover(whole):
    program = linear.Program()
    columns = [program.variable(3 + place % 5, whole=whole) for place in range(31)]
    for column in columns:
        program.require([((column + step) % 31, 1) for step in (0, 1, 5)], low=1)
    return program


@pytest.mark.parametrize("whole", [False, True], ids=["linear", "integer"])
def test_highs_asks_whether_to_stop_and_passes_on_what_the_question_raises(whole, monkeypatch):
    monkeypatch.setattr(native, "_MOST_NONZEROS_UNWATCHED", 0)
    answers = iter([False])
    with pytest.raises(Stopped):
        ring_cover(whole).solve(Run(cancelled=lambda: next(answers, True)))
    divisors = iter([1])
    with pytest.raises(ZeroDivisionError):
        ring_cover(whole).solve(Run(cancelled=lambda: 1 / next(divisors, 0) < 0))


def test_a_process_of_its_own_gives_the_same_answer(monkeypatch):
    instance = generate("grid", 25)
    here = ftgs.solve(instance, steiner="exact")
    monkeypatch.setattr(native, "_MOST_NONZEROS_IN_PROCESS", 0)
    assert ftgs.solve(instance, steiner="exact") == here


def test_a_cancel_ends_that_process_and_its_sudden_death_is_an_error(monkeypatch):
    monkeypatch.setattr(native, "_MOST_NONZEROS_IN_PROCESS", 0)
    others = set(psutil.Process().children())

    def solvers():
        return set(psutil.Process().children()) - others

    def kill_the_solver():
        for process in solvers():
            process.kill()
        return False

    with pytest.raises(Stopped):
        ring_cover(True).solve(Run(cancelled=lambda: bool(solvers())))
    assert not solvers()
    with pytest.raises(AlgorithmError, match="ended without an answer"):
        ring_cover(True).solve(Run(cancelled=kill_the_solver))


def test_a_call_that_highs_refuses_is_an_error():
    with pytest.raises(AlgorithmError):
        new_solver(no_such_option=1)
    program = ring_cover(False)
    program.require([(99, 1)], low=1)
    with pytest.raises(AlgorithmError):
        program.solve(Run())
