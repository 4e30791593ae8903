"""Long calls let other threads run, and stop on Ctrl-C or when they are cancelled.

No search here could end by itself, so a call that is not stopped ends at its limit, with another verdict.
"""

import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from typing import Any

import pytest
from support import HUGE, ours

import rulewright

EASY_THEN_HUGE = "#####\n#@$.#\n#####\n" + HUGE
ENDLESS: dict[str, Callable[..., Any]] = {
    "solve": lambda **more: rulewright.load(HUGE).solve([1], algorithm="bfs", **more),
    "verify": lambda **more: rulewright.load(HUGE).verify([1], **more),
    "review": lambda **more: rulewright.load(HUGE).review(**more),
    "evolve": lambda **more: ours("crates.txt").evolve_levels(**more),
    "fitness": lambda **more: ours("crates.txt").evolve_levels(fitness=lambda level: level.length, **more),
    "generate": lambda **more: rulewright.generate_sokoban(**more),
    "judge": lambda **more: ours("warehouse.xsb").judge_levels([HUGE] * 99, max_states=10**9, **more),
}


@pytest.mark.parametrize("name", ENDLESS)
def test_another_thread_runs_during_a_call_and_can_cancel_it(name: str) -> None:
    cancel = threading.Event()
    # The timer is Python, so it can only fire if the call has released the GIL.
    threading.Timer(0.1, cancel.set).start()
    assert ENDLESS[name](time=30, cancel=cancel).verdict == "interrupted"


@pytest.mark.parametrize("name", ENDLESS)
def test_ctrl_c_stops_a_call(name: str) -> None:
    # A test runner may have started us with the signal ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(rulewright.Interrupted) as raised:
            ENDLESS[name](time=30, cancel=CtrlCOnceWaiting())
    finally:
        signal.signal(signal.SIGINT, before)
    assert raised.value.result.verdict == "interrupted"


class CtrlCOnceWaiting(threading.Event):
    """It is never set. The first look at it shows that the call has begun, and Ctrl-C soon follows."""

    def __init__(self) -> None:
        super().__init__()
        self.timer = threading.Timer(0.1, os.kill, (os.getpid(), signal.SIGINT))

    def is_set(self) -> bool:
        if self.timer.ident is None:
            self.timer.start()
        return False


def test_ctrl_c_keeps_finished_work() -> None:
    def press_ctrl_c(_: rulewright.Solution) -> None:
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt) as raised:
        rulewright.load(EASY_THEN_HUGE).solve(algorithm="bfs", time=30, on_level=press_ctrl_c)
    assert isinstance(raised.value, rulewright.Interrupted)
    assert raised.value.result[0].moves == "R"
    assert all(one.limit == "interrupt" for one in raised.value.result[1:])


def test_threads_may_share_a_game() -> None:
    game = ours("crates.txt")
    lengths: dict[int, int | None] = {}

    def solve(level: int) -> None:
        lengths[level] = game.solve(level, algorithm="bfs").length

    threads = [threading.Thread(target=solve, args=(level,)) for level in range(1, 6)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert lengths == {one.level: one.length for one in game.solve(algorithm="bfs")}


def test_python_exits_cleanly_while_a_daemon_thread_is_in_a_call() -> None:
    code = f"""
import threading, time, rulewright

class SlowExit:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)

slow = SlowExit()
begun = threading.Event()
game = rulewright.load({EASY_THEN_HUGE!r})
options = dict(algorithm="bfs", time=30, on_level=lambda _: begun.set())
threading.Thread(target=game.solve, kwargs=options, daemon=True).start()
begun.wait()
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
