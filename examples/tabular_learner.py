#!/usr/bin/env python3
"""Q-learning with a table comes to win a small level, from many boards at once.

    pip install gymnasium
    python examples/tabular_learner.py
"""

from collections import defaultdict

import gymnasium
import numpy as np
from numpy.typing import NDArray

import rulewright
from rulewright.envs import GameEnv

BOARDS, STEPS = 64, 1500
DISCOUNT, EXPLORATION = 0.95, 0.3

Table = defaultdict[bytes, NDArray[np.float64]]


def learn(game: rulewright.Game, table: Table) -> None:
    envs = gymnasium.make_vec("rulewright/Game-v0", BOARDS, game=game, level=1, max_episode_steps=40)
    random = np.random.default_rng(0)
    boards, _ = envs.reset(seed=0)
    restarting = np.zeros(BOARDS, bool)
    for _ in range(STEPS):
        rows = [table[board.tobytes()] for board in boards]
        # The noise breaks ties, and now and then outweighs what has been learnt.
        noise = np.where(random.random((BOARDS, 1)) < EXPLORATION, 1e3, 1e-6)
        actions = np.argmax(rows + noise * random.random(np.shape(rows)), axis=1)
        boards, rewards, terminated, truncated, _ = envs.step(actions)
        # The step after an episode's end only starts the next, so it teaches nothing.
        for i in np.flatnonzero(~restarting):
            future = 0 if terminated[i] else table[boards[i].tobytes()].max()
            rows[i][actions[i]] = rewards[i] + DISCOUNT * future
        restarting = terminated | truncated


def play_greedily(env: GameEnv, table: Table) -> str:
    board, _ = env.reset()
    moves, ended = "", False
    while not ended and len(moves) < 40:
        action = table[board.tobytes()].argmax()
        board, _, ended, _, _ = env.step(action)
        moves += env.moves[action]
    return moves


def main() -> None:
    game = rulewright.load(rulewright.GAMES / "crates.txt")
    env = GameEnv(game, level=1)
    table: Table = defaultdict(lambda: np.zeros(len(env.moves)))
    assert game.run(play_greedily(env, table)).outcome != "won"
    learn(game, table)
    moves = play_greedily(env, table)
    shortest = game.solve(level=1, algorithm="bfs").length
    print(f"{game.level(1)}learnt {moves} from {len(table)} states; the shortest has {shortest} moves")
    assert game.run(moves).outcome == "won"


if __name__ == "__main__":
    main()
