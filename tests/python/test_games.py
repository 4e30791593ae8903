"""Loading, errors, boards, pictures and pickling."""

import multiprocessing
import pickle
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from support import FORMATS, HUGE, ROOT, ours

import rulewright
from rulewright import GAMES, InputError

CRATES = (GAMES / "crates.txt").read_text()
MISSPELT = CRATES.replace("| Crate ] ->", "| Crat ] ->")


def test_a_game_loads_from_a_path_or_a_text() -> None:
    games = [rulewright.load(str(GAMES / "crates.txt")), rulewright.load(CRATES)]
    games.append(rulewright.loads(CRATES.replace("\n", "\r\n").encode("utf-16")))
    for game in games:
        assert repr(game) == "<Game 'Crates': 5 levels>"
        assert game.source == CRATES
        assert game.legend["*"] == ["crate"]
    assert rulewright.load(CRATES, levels="P*O\n").solve(1).moves == "R"
    assert rulewright.load(GAMES / "dungeons/toll.pnml", settings={"goal": "Castle"}).solve(1).solved


def test_an_error_holds_its_diagnostics() -> None:
    with pytest.raises(InputError, match='did you mean "Crate"') as raised:
        rulewright.loads(MISSPELT, name="mine.txt")
    error = pickle.loads(pickle.dumps(raised.value))
    first = error.diagnostics[0]
    assert (first.file, first.line, first.severity) == ("mine.txt", ours("crates.txt").rules[0].line, "error")
    assert "Crat ]" in first.source_line and str(error).startswith(f"mine.txt:{first.line}:{first.column}: ")
    checked = rulewright.check(MISSPELT)
    assert not checked.ok and checked.levels == 0 and checked.diagnostics[0].message == first.message


def test_a_faulty_level_warns_and_leaves_the_others() -> None:
    with pytest.warns(rulewright.GameWarning, match="player"):
        game = rulewright.load("#####\n#@$.#\n#####\n\n#####\n# $.#\n#####\n")
    solutions = game.solve()
    assert [one.level for one in solutions] == [1]
    assert solutions.verdict == "bad-input" and solutions.faults[0].line
    with pytest.raises(InputError):
        game.solve(2)
    assert game._repr_html_().count("<img") == 1
    assert pickle.loads(pickle.dumps(game)).level_count == 2


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda game: game.solve(0), "level"),
        (lambda game: game.solve(6), "no level 6"),
        (lambda game: game.solve([]), "level: the list is empty"),
        (lambda game: game.solve(True), "level"),
        (lambda game: game.level(0), "no level 0"),
        (lambda game: game.solve(algorithm="bsf"), "algorithm: .* not one of auto, bfs"),
        (lambda game: game.solve(time=-1), "time: "),
        (lambda game: game.solve(time=float("nan")), "time: "),
        (lambda game: game.solve(threads=1.5), "threads: "),
        (lambda game: game.solve(max_states=[1, 2]), "max_states: expected one value"),
        (lambda game: game.solve(report=""), "report: "),
        (lambda game: game.run("RQ"), "Q"),
        (lambda game: game.verify(ltl="G (", exists="F win"), "either `ltl` or `exists`"),
        (lambda game: game.verify(ltl="G ("), "<ltl>:1:4"),
        (lambda game: game.evolve_levels(resume=True), "`resume` needs `out`"),
        (lambda game: game.evolve_levels(weights={"luck": 1}), "weights: "),
        (lambda game: game.evolve_levels(size=(3, 4, 5)), "size: "),
        (lambda game: game.evolve_rules(borrow="no game\nat all"), "no known format"),
        (lambda game: game.render(animate=True, out="won.png"), "must end in .gif"),
        (lambda game: game.export_pnml(), "is no dungeon"),
        (lambda game: game.with_levels(["P?"]), "<level 1>:1:2"),
        (lambda game: game.draw(np.zeros((2, 2))), "shape"),
        (lambda game: game.draw(np.zeros((5, 0, 2))), "at least one cell"),
        (lambda _: rulewright.load("no/such/file"), "no/such/file"),
        (lambda _: rulewright.loads(""), "empty"),
        (lambda _: rulewright.load(GAMES / "dungeons/toll.pnml"), 'settings={"goal": "NAME"}'),
        (lambda _: ours("dungeons/crypt.xml").level(1).text, "not grids"),
    ],
)
def test_bad_input_is_told_in_terms_of_keywords(attempt: Callable[[Any], object], words: str) -> None:
    with pytest.raises(InputError, match=words) as raised:
        attempt(ours("crates.txt"))
    assert "--" not in str(raised.value)


def test_a_limit_that_leaves_no_answer_is_an_exception() -> None:
    with pytest.raises(rulewright.Error, match=r"not solved.*\(`max_states`\)"):
        rulewright.load(HUGE).render(animate=True, max_states=10)
    with pytest.raises(rulewright.LimitReached) as raised:
        ours("crates.txt").render(memory=100)
    assert pickle.loads(pickle.dumps(raised.value)).limit == "memory"


@pytest.mark.parametrize("name", FORMATS)
def test_levels_are_arrays_and_draw_themselves(name: str) -> None:
    game = ours(name)
    level = game.level(1)
    assert [one.number for one in game] == list(range(1, game.level_count + 1))
    cells = {
        name: np.flatnonzero(plane).tolist() for name, plane in zip(game.objects, level.board, strict=True)
    }
    assert {name: where for name, where in cells.items() if where} == game.run().objects
    assert level._repr_png_() == game.render()._repr_png_()
    assert len(np.unique(game.pixels(level.board, scale=1).reshape(-1, 3), axis=0)) > 1
    assert str(level)
    assert "image/png" in game._repr_html_()
    assert "image/gif" in (game.render(animate=True)._repr_html_() or "")
    assert "<td>solved</td>" in game.solve([1])._repr_html_()


def test_a_level_can_be_edited_as_an_array() -> None:
    game = ours("crates.txt")
    glyphs = game.level(1).glyphs
    assert np.array_equal(game.with_levels([glyphs]).level(1).board, game.level(1).board)
    glyphs[2, 3], glyphs[3, 2] = ".", "*"
    edited = game.with_levels([glyphs])
    assert edited.solve(1).moves == rulewright.load(edited.source).solve(1).moves == "D"


@pytest.mark.parametrize("name", FORMATS)
def test_a_pickled_game_needs_no_files(name: str, tmp_path: Path) -> None:
    shutil.copytree(GAMES, tmp_path / "games")
    game = rulewright.load(tmp_path / "games" / name)
    shutil.rmtree(tmp_path / "games")
    copy = pickle.loads(pickle.dumps(game))
    assert (copy.name, copy.title) == (game.name, game.title)
    assert [str(level) for level in copy] == [str(level) for level in game]


def test_a_pickled_game_keeps_its_settings() -> None:
    game = rulewright.load(GAMES / "platformer/meadow.txt", settings={"enemies": "ignore", "jumps": "paper"})
    expected = game.solve(1, algorithm="bfs", threads=1).states
    assert expected != ours("platformer/meadow.txt").solve(1, algorithm="bfs", threads=1).states
    for one in (game, game.with_levels([game.level(1).text])):
        assert pickle.loads(pickle.dumps(one)).solve(1, algorithm="bfs", threads=1).states == expected


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_games_and_results_pass_between_processes(start: str) -> None:
    game = ours("crates.txt")
    lengths = [one.length for one in game.measure()]
    with multiprocessing.get_context(start).Pool(1) as pool:
        measured: Any = pool.apply_async(game.measure).get(timeout=120)
    assert [one.length for one in measured] == lengths


def test_the_package_runs_as_the_command() -> None:
    def run(*words: str) -> subprocess.CompletedProcess[str]:
        return subprocess.run([sys.executable, "-m", "rulewright", *words], capture_output=True, text=True)

    assert rulewright.__version__ in run("--version").stdout
    assert run("solve", "no/such/file").returncode == 2


def test_the_manual_runs(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "games").symlink_to(GAMES)
    monkeypatch.chdir(tmp_path)
    for page in ("README.md", "docs/python.md"):
        blocks = re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
        assert blocks
        exec("\n".join(blocks), {})
