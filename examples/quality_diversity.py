#!/usr/bin/env python3
"""pyribs searches for hard and varied levels, and Rulewright judges each batch that it proposes.

    pip install ribs
    python examples/quality_diversity.py

The archive keeps the hardest level for each solution length and number of walls (MAP-Elites).
"""

import numpy as np
from numpy.typing import NDArray
from ribs.archives import GridArchive
from ribs.emitters import GaussianEmitter
from ribs.schedulers import Scheduler

import rulewright

WIDTH, HEIGHT = 6, 5
PIECES = "p**oo"
GENERATIONS = 40


def level_of(genes: NDArray[np.float64]) -> NDArray[np.str_]:
    """A gene for each cell says whether it is a wall, and two for each piece say where it stands."""
    walls, places = np.split(genes.clip(0, 0.999), [WIDTH * HEIGHT])
    room = np.where(walls > 0.7, "#", ".").reshape(HEIGHT, WIDTH)
    for piece, (x, y) in zip(PIECES, places.reshape(-1, 2), strict=True):
        room[int(y * HEIGHT), int(x * WIDTH)] = piece
    return np.pad(room, 1, constant_values="#")


def main() -> None:
    game = rulewright.load(rulewright.GAMES / "crates.txt")
    genes = WIDTH * HEIGHT + 2 * len(PIECES)
    archive = GridArchive(
        solution_dim=genes, dims=[10, 6], ranges=[(0, 60), (0, 18)], threshold_min=0, learning_rate=1, seed=1
    )
    emitter = GaussianEmitter(archive, sigma=0.15, x0=np.full(genes, 0.5), batch_size=100, seed=1)
    scheduler = Scheduler(archive, [emitter])

    history = []
    for _ in range(GENERATIONS):
        levels = [level_of(solution) for solution in scheduler.ask()]
        judgements = game.judge_levels(levels)
        # A level that cannot be won has no hardness, and stays below the archive's threshold.
        hardness = [judged.hardness or -1 for judged in judgements]
        lengths = [judged.length or 0 for judged in judgements]
        walls = [np.sum(level[1:-1, 1:-1] == "#") for level in levels]
        scheduler.tell(hardness, np.column_stack([lengths, walls]))
        history.append((len(archive), archive.stats.obj_max or 0))

    (first_niches, first_best), (niches, best) = history[0], history[-1]
    print(f"niches: {first_niches} -> {niches}; greatest hardness: {first_best:.1f} -> {best:.1f}")
    hardest = game.with_levels([level_of(archive.best_elite["solution"])])
    print(hardest.level(1), hardest.solve(level=1), sep="")
    assert niches > first_niches and best > first_best and hardest.solve(level=1).solved


if __name__ == "__main__":
    main()
