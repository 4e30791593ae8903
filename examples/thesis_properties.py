#!/usr/bin/env python3
"""Repeats Experiments 4 to 6 of Tekik's thesis on model checking maze-like puzzle levels.

  4     move-level against push-level search on Sokoban levels
  5     how many Race levels can be won, and how many in a second way
  6     how many mazes have a solution with 20% turns within 55 moves
  spin  `verify` beside Spin on the thesis's move-level model of one Sokoban level

docs/verification.md has the results.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean
from typing import Any

Line = dict[str, Any]

TWISTY = "F (win && moves <= 55 && turns >= 20% * moves)"

PLAIN_SOKOBAN = """
byte crate[{cells}] = {{ {crates} }};
hidden byte wall[{cells}] = {{ {walls} }};
hidden byte target[{cells}] = {{ {targets} }};
short player = {player};
byte left = {left};

#define WALK(d) d_step {{ left && !wall[player + d] && !crate[player + d] -> player = player + d }}
#define PUSH(d) d_step {{ \\
  left && crate[player + d] && !wall[player + 2 * d] && !crate[player + 2 * d] -> \\
  player = player + d; crate[player] = 0; crate[player + d] = 1; \\
  left = left + target[player] - target[player + d] }}

active proctype play() {{
end: do
  :: WALK(1) :: WALK(-1) :: WALK({width}) :: WALK(-{width})
  :: PUSH(1) :: PUSH(-1) :: PUSH({width}) :: PUSH(-{width})
  od
}}
"""


def rulewright(binary: Path, *words: object) -> list[Line]:
    """Exits 1 and 3 are answers too: a proved no, and undecided."""
    done = subprocess.run([binary, *map(str, words), "--json"], capture_output=True, text=True)
    if done.returncode not in (0, 1, 3):
        sys.exit(done.stderr)
    return [json.loads(line) for line in done.stdout.splitlines()]


def generated(args: argparse.Namespace, kind: str, folder: Path, *more: str) -> Path:
    rulewright(args.binary, "generate", kind, "--size", args.size, "--count", args.count,
               "--seed", args.seed, "--out", folder, *more)
    return folder / f"{kind}.txt"


def move_level_and_push_level(args: argparse.Namespace, _: Path) -> None:
    print(f"Experiment 4: levels {args.levels} of {args.sokoban.name}, {args.max_states:,} states each")
    results = {
        algorithm: rulewright(args.binary, "solve", args.sokoban, "--level", args.levels,
                              "--algorithm", algorithm, "--max-states", args.max_states,
                              "--threads", 1)
        for algorithm in ("bfs", "push")
    }
    both = [all(line["status"] == "solved" for line in pair) for pair in zip(*results.values())]
    for algorithm, lines in results.items():
        lengths = [line["length"] for line, shared in zip(lines, both) if shared]
        print(f"  {algorithm:4} solved {sum(line['status'] == 'solved' for line in lines)}"
              f" of {len(lines)}, {mean(line.get('seconds', 0) for line in lines):.3f} s a level,"
              f" {mean(lengths or [0]):.1f} moves on the {len(lengths)} that both solved")


def second_ways(args: argparse.Namespace, folder: Path) -> None:
    game = generated(args, "race", folder, "--keep-unsolvable")
    won = [line for line in rulewright(args.binary, "verify", game) if line["solution"] is not None]

    def has_slower_win(line: Line) -> bool:
        """Spin finds one trail for each winning state, so routes of one length count as one. The
        thesis's player never stands still, so a slower win must be by more steps."""
        slower = f"F (win && turns + straights > {len(line['solution'])})"
        answer = rulewright(args.binary, "verify", game, "--level", line["level"], "--exists", slower)
        return answer[0]["holds"] is True

    slower = [has_slower_win(line) for line in won]
    any_other = sum(late or line["shortest_solutions"] > 1 for late, line in zip(slower, won))
    print(f"Experiment 5: {args.count} races (thesis: of 200, 113 winnable and 95 with a second way)")
    print(f"  {len(won)} winnable; {sum(slower)} also by a longer route, {any_other} by any other route,"
          f" {sum(line['different_solution'] is not None for line in won)} by a really different one")


def twistiness(args: argparse.Namespace, folder: Path) -> None:
    game = generated(args, "maze", folder)
    twisty = rulewright(args.binary, "verify", game, "--exists", TWISTY)
    lengths = [line["length"] for line in rulewright(args.binary, "solve", game, "--algorithm", "bfs")]
    print(f"Experiment 6: {args.count} mazes (thesis: 196 of 200)")
    print(f"  {sum(line['holds'] is True for line in twisty)} twisty enough;"
          f" {sum(length > 55 for length in lengths)} cannot be won in 55 moves at all;"
          f" shortest solutions average {mean(lengths):.1f} moves")


def plain_model(board: Line) -> str:
    objects = {name: set(cells) for name, cells in board["objects"].items()}
    cells = board["width"] * board["height"]

    def flags(name: str) -> str:
        return ",".join(str(int(cell in objects[name])) for cell in range(cells))

    return PLAIN_SOKOBAN.format(
        cells=cells, width=board["width"], crates=flags("crate"), walls=flags("wall"),
        targets=flags("target"), player=min(objects["player"]),
        left=len(objects["target"] - objects["crate"]))


def measured(command: str, folder: Path) -> tuple[str, float, float]:
    """The output, CPU seconds and peak megabytes."""
    done = subprocess.run(["/usr/bin/time", "-f", "%U %S %M", "sh", "-c", command], cwd=folder,
                          capture_output=True, text=True)
    user, system, kilobytes = map(float, done.stderr.split()[-3:])
    return done.stdout, user + system, kilobytes / 1024


def beside_spin(args: argparse.Namespace, folder: Path) -> None:
    board = rulewright(args.binary, "run", args.sokoban, "--level", args.spin_level, "--moves", "")[0]
    (folder / "model.pml").write_text(plain_model(board))
    print(f"Level {args.spin_level} of {args.sokoban.name}")
    for name, command, states in (
        ("spin", "spin -a model.pml && cc -w -O2 -DSAFETY -o pan pan.c && ./pan -m1000000",
         r"(\d+) states, stored"),
        ("verify", f"'{args.binary}' verify '{args.sokoban}' --level {args.spin_level} --json",
         r'"states":(\d+)'),
    ):
        output, seconds, megabytes = measured(command, folder)
        found = re.search(states, output)
        if found is None or "depth too small" in output:
            sys.exit(f"{name} did not finish:\n{output}")
        print(f"  {name:6} {int(found[1]):,} states, {seconds:.2f} CPU-seconds, {megabytes:.0f} MB")


EXPERIMENTS = {"4": move_level_and_push_level, "5": second_ways, "6": twistiness, "spin": beside_spin}


def main() -> None:
    def absolute(text: str) -> Path:
        return Path(text).resolve()

    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("binary", type=absolute, help="the rulewright program")
    parser.add_argument("--only", nargs="+", choices=EXPERIMENTS, default=["4", "5", "6"])
    parser.add_argument("--sokoban", type=absolute, default="../shared/sokoban/Microban_155.xsb")
    parser.add_argument("--levels", default="136-155", help="for experiment 4")
    parser.add_argument("--max-states", type=int, default=1_000_000, help="for experiment 4")
    parser.add_argument("--spin-level", type=int, default=97)
    parser.add_argument("--count", type=int, default=200, help="races, and mazes")
    parser.add_argument("--size", default="24x24")
    parser.add_argument("--seed", default="0")
    args = parser.parse_args()
    for name in args.only:
        with tempfile.TemporaryDirectory() as folder:
            EXPERIMENTS[name](args, Path(folder))


if __name__ == "__main__":
    main()
