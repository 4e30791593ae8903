#!/usr/bin/env python3
"""Repeats Experiments 1 to 3 of Tekik's thesis on model checking maze-like puzzle levels.

  1  how many of 100 mazes of each size each search solves
  2  whether breadth-first search and A* agree on 450 mazes
  3  breadth-first search against MCTS on Maze and Race

Breadth-first search stands for the thesis's model checker. docs/vgdl.md has the results.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import Any

Line = dict[str, Any]

SIZES = range(8, 25, 2)
MCTS_TIME_FACTOR = 100
# The thesis's Tables 5 and 6.
THESIS_LENGTHS = {
    "maze": {8: 13.54, 16: 27.72, 24: 44.32},
    "race": {8: 6.11, 16: 16.14, 24: 27.06},
}


@dataclass
class Lab:
    binary: str
    folder: Path
    seed: str

    def run(self, *words: object) -> list[Line]:
        command = [self.binary, *map(str, words), "--seed", self.seed, "--json"]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode not in (0, 3):
            sys.exit(f"{' '.join(command)} ended with {done.returncode}:\n{done.stderr}")
        return [json.loads(line) for line in done.stdout.splitlines()]

    def search_all(self, game: str, side: int, count: int) -> dict[str, list[Line]]:
        """Each algorithm's results on the same new levels."""
        out = self.folder / f"{game}-{side}-{count}"
        made = self.run("generate", game, "--size", f"{side}x{side}", "--count", count, "--out", out)
        if len(made) != count:
            sys.exit(f"only {len(made)} of {count} levels of side {side} were made")
        solve = ("solve", out / f"{game}.txt", "--threads", 1, "--algorithm")
        results = {name: self.run(*solve, name) for name in ("bfs", "astar")}
        allowed = MCTS_TIME_FACTOR * mean_seconds(results["bfs"])
        return {**results, "mcts": self.run(*solve, "mcts", "--time", f"{allowed:.6f}")}


def lengths(results: list[Line]) -> list[int]:
    return [line["length"] for line in results if line["status"] == "solved"]


def share_solved(results: list[Line]) -> str:
    return f"{len(lengths(results)) / len(results):.0%}"


def mean_length(results: list[Line]) -> str:
    return f"{mean(lengths(results)):.2f}" if lengths(results) else "-"


def mean_seconds(results: list[Line]) -> float:
    return mean(float(line.get("seconds", 0)) for line in results)


def print_row(*cells: object) -> None:
    print("".join(f"{cell!s:>13}" for cell in cells), flush=True)


def experiment_1(lab: Lab) -> None:
    print("Experiment 1: mazes solved, of 100")
    print_row("side", "bfs", "astar", "mcts")
    for side in SIZES:
        print_row(side, *map(share_solved, lab.search_all("maze", side, 100).values()))


def experiment_2(lab: Lab) -> bool:
    print("\nExperiment 2: mean length and time on 50 mazes")
    print_row("side", "bfs", "astar", "mcts", "bfs ms", "astar ms", "mcts ms")
    agreed = total = 0
    for side in SIZES:
        results = lab.search_all("maze", side, 50)
        times = [f"{1000 * mean_seconds(lines):.3f}" for lines in results.values()]
        print_row(side, *map(mean_length, results.values()), *times)
        for bfs, astar in zip(results["bfs"], results["astar"], strict=True):
            total += 1
            agreed += bfs["status"] == "solved" and bfs["length"] == astar.get("length")
    print(f"Breadth-first search and A* agree on {agreed} of {total} mazes.")
    return agreed == total


def experiment_3(lab: Lab) -> None:
    print("\nExperiment 3: solved and mean length on 50 levels")
    print_row("game", "side", "bfs", "mcts", "bfs length", "mcts length", "thesis")
    for game, by_side in THESIS_LENGTHS.items():
        for side, in_thesis in by_side.items():
            results = lab.search_all(game, side, 50)
            both = [results["bfs"], results["mcts"]]
            print_row(game, side, *map(share_solved, both), *map(mean_length, both), in_thesis)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("binary", nargs="?", default="rulewright")
    parser.add_argument("--seed", default="0")
    args = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        lab = Lab(args.binary, Path(folder), args.seed)
        experiment_1(lab)
        agreed = experiment_2(lab)
        experiment_3(lab)
    return 0 if agreed else 1


if __name__ == "__main__":
    sys.exit(main())
