#!/usr/bin/env python3
"""Measures the vector environment's steps a second, observations included, under random actions.

    python examples/environment_speed.py GAME...

docs/python.md has the results.
"""

import sys
import time

import numpy as np

import rulewright
from rulewright.envs import GameVectorEnv

BATCH_SIZES = (128, 1024, 4096)
SECONDS = 0.5


def steps_a_second(game: rulewright.Game, boards: int) -> float:
    """The step that only restarts a board is no move, so it takes time but does not count."""
    envs = GameVectorEnv(game, level=1, num_envs=boards, max_episode_steps=100)
    envs.reset(seed=0)
    random = np.random.default_rng(0)
    moves = 0
    began = time.perf_counter()
    while (seconds := time.perf_counter() - began) < SECONDS:
        _, _, terminated, truncated, _ = envs.step(random.integers(len(envs.moves), size=boards))
        moves += boards - int(np.count_nonzero(terminated | truncated))
    return moves / seconds


def main() -> None:
    for path in sys.argv[1:] or [str(rulewright.GAMES / "crates.txt")]:
        game = rulewright.load(path)
        rates = {size: max(steps_a_second(game, size) for _ in range(3)) for size in BATCH_SIZES}
        print(path, *(f"{rate:,.0f} with {size} boards" for size, rate in rates.items()), sep="\n  ")


if __name__ == "__main__":
    main()
