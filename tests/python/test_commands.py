"""Each call gives what its command does, as typed results."""

import inspect
import pickle
import re
import subprocess
from collections.abc import Callable
from datetime import timedelta
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from support import FORMATS, HUGE, PROGRAM, command, comparable, keys_without_attributes, ours

import rulewright
from rulewright import GAMES


def assert_as_command(result: Any, *words: object) -> None:
    lines = result.json if isinstance(result.json, list) else [result.json]
    assert comparable(lines) == comparable(command(*words))
    assert list(keys_without_attributes(result)) == []
    assert pickle.loads(pickle.dumps(result)) == result
    assert " at 0x" not in repr(result)


@pytest.mark.parametrize("name", FORMATS)
def test_every_format_gives_what_the_commands_do(name: str) -> None:
    game, path = ours(name), GAMES / name
    solution = game.solve(level=1, algorithm="bfs", threads=1)
    assert solution.moves
    assert_as_command(solution, "solve", path, "--level=1", "--algorithm=bfs", "--threads=1")
    assert_as_command(game.check(anatomy=True), "check", path, "--anatomy")
    assert_as_command(game.run(solution.moves), "run", path, "--moves", solution.moves)
    assert_as_command(game.verify(1, max_states=9000), "verify", path, "--level=1", "--max-states=9000")
    assert_as_command(game.measure(1), "measure", path, "--level=1")
    assert_as_command(game.review(1, max_states=9000), "review", path, "--level=1", "--max-states=9000")
    assert_as_command(game.diff(game), "diff", path, path)
    assert game.run(solution.moves).outcome == "won"
    assert game.replay(solution)[0].won


#: Flags that have a keyword of another name, or that only a command line needs.
RENAMED = {
    **dict.fromkeys(["json", "help", "no-mpi", "details", "format", "levels", "lenient", "set"]),
    **{"no-reduce": "reduce", "repair": "aim", "shrink": "aim", "gate": "gates", "class": "viability"},
}


@pytest.mark.parametrize(
    "name",
    "run solve replay verify measure review diff render bench evolve_levels evolve_pack evolve_rules "
    "evolve_game generate_sokoban generate_maze generate_race generate_dungeon export_promela export_pnml "
    "export_dot export_dungeon".split(),
)
def test_every_flag_has_a_keyword(name: str) -> None:
    function = getattr(rulewright.Game, name, None) or getattr(rulewright, name)
    usage = subprocess.check_output([PROGRAM, *name.split("_"), "--help"], text=True)
    flags = re.findall(r"^ +(?:-\w, ?)?--([\w-]+)", usage, re.MULTILINE)
    renamed = RENAMED | ({"weight": "weights"} if name.startswith("evolve") else {})
    wanted = {keyword.replace("-", "_") for flag in flags if (keyword := renamed.get(flag, flag))}
    if name in ("run", "replay") or name.startswith("export"):
        # These accept the flags that every command has, and have no use for them.
        wanted -= {"threads", "max_states"}
    assert wanted
    assert wanted <= inspect.signature(function).parameters.keys()
    assert function.__doc__


def test_one_level_gives_one_result_and_several_a_sequence() -> None:
    game = ours("crates.txt")
    assert game.solve(level=3, algorithm="bfs").length == 37
    assert game.solve(np.int64(2)).level == 2  # type: ignore[call-overload]
    for levels in ([2, 3], range(2, 4), "2-3", np.array([2, 3])):
        assert [one.level for one in game.solve(levels)] == [2, 3]
    seen: list[rulewright.Solution] = []
    everything = game.solve(on_level=seen.append, time=timedelta(seconds=30), memory="1G")
    assert everything.verdict == "done"
    assert list(everything) == seen and len(seen) == game.level_count == 5
    assert [one.won for one in game.replay(everything.json_lines())] == [True] * 5
    assert [one.won for one in game.replay({1: "RR"})] == [False]


def test_options_reach_the_search() -> None:
    game = ours("crates.txt")
    assert game.solve(1, without="D").status == "unsolvable"
    assert game.solve(3, max_moves=36).status == "unsolvable"
    assert game.solve(1, fewest_pushes=True).fewest_pushes
    stopped = rulewright.load(HUGE).solve(1, algorithm="bfs", max_states=100)
    assert (stopped.status, stopped.limit, stopped.moves) == ("unknown", "states", None)
    assert ours("vgdl/maze.txt").solve(1, most="score").value == 1
    never_won = game.verify(1, ltl="G !win")
    assert never_won.holds is False and game.run(never_won.moves or "").outcome == "won"
    assert game.verify(1, exists="F win").holds
    assert game.verify(1).viability == "nonviable"
    assert list(keys_without_attributes(never_won)) == []


def test_a_run_has_boards_and_can_be_traced() -> None:
    game = ours("crates.txt")
    run = game.run("RR", explain=True)
    assert run.board.shape == (len(game.objects), 6, 7) and run.board.dtype == np.uint8
    crate = game.objects.index("crate")
    assert [np.argwhere(one.board[crate]).tolist() for one in run.trace] == [[[2, 3]], [[2, 4]], [[2, 5]]]
    assert game.rules[0].line in [event.line for event in run.trace[1].events]
    assert list(keys_without_attributes(run)) == []
    assert str(run).splitlines()[2].lower() == "#...p*#"


def test_a_diff_tells_what_broke() -> None:
    old = ours("crates.txt")
    changes = old.diff(rulewright.load(old.source.replace("[ > Player | > Crate ]", "[ Player | Crate ]")))
    assert changes.verdict == "proved-no"
    assert changes[0].change == "broken" and changes[0].old and changes[0].old.solved
    assert list(keys_without_attributes(changes)) == []


def test_files_are_written_only_when_asked_and_never_over_other_work(tmp_path: Path) -> None:
    game = ours("crates.txt")
    game.solve(1, report=tmp_path / "page.html")
    assert "<html" in (tmp_path / "page.html").read_text()
    picture = game.render(out=tmp_path / "won.gif")
    assert picture.kind == "gif" and picture.data == (tmp_path / "won.gif").read_bytes()
    assert game.export_promela(out=tmp_path / "model.pml") == (tmp_path / "model.pml").read_text()
    (tmp_path / "work.txt").write_text("my own work")
    with pytest.raises(rulewright.InputError, match="work.txt"):
        game.solve(report=tmp_path / "work.txt")
    assert (tmp_path / "work.txt").read_text() == "my own work"


def test_a_dungeon_is_exported_and_read_back() -> None:
    game = ours("dungeons/crypt.xml")
    for text in (game.export_pnml(), game.export_dungeon(prune=True)):
        assert rulewright.load(text).solve(1).length == game.solve(1).length
    assert game.export_dot(net=True) != game.export_dot()


@pytest.mark.parametrize(
    ("generate", "words"),
    [
        (
            lambda: rulewright.generate_sokoban(2, size=(5, 4), boxes=2, candidates=9, by="pushes", seed=3),
            "sokoban --size=5x4 --boxes=2 --candidates=9 --by=pushes",
        ),
        (lambda: rulewright.generate_maze(2, size="8x8", seed=3), "maze --size=8x8"),
        (lambda: rulewright.generate_race(2, size="8x8", seed=3), "race --size=8x8"),
        (
            lambda: rulewright.generate_dungeon(2, viability="nonviable", rooms=9, keys=1, one_way=1, seed=3),
            "dungeon --class=nonviable --rooms=9 --keys=1 --one-way=1",
        ),
    ],
)
def test_generators_give_games(generate: Callable[[], Any], words: str, tmp_path: Path) -> None:
    made = generate()
    assert_as_command(made, "generate", *words.split(), "--count=2", "--seed=3", "--out", tmp_path / "made")
    game = made.game if isinstance(made, rulewright.Generated) else made[0].game
    assert game is not None and pickle.loads(pickle.dumps(game)).solve().verdict == "done"


def test_mazes_that_go_to_files_still_give_their_game(tmp_path: Path) -> None:
    made = rulewright.generate_maze(3, size=(8, 8), out=tmp_path)
    assert made.game and made.game.level_count == 3 and Path(made[2].file).exists()


def test_bench_measures_each_engine() -> None:
    speeds = rulewright.bench(time="1ms")
    assert len(speeds) > 1 and len({speed.nodes for speed in speeds}) == 1
