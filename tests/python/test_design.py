"""Evolution, with and without a fitness in Python, and the batch judge."""

import pickle
import threading
import traceback
from pathlib import Path

import numpy as np
import pytest
from support import command, comparable, keys_without_attributes, ours

import rulewright
from rulewright import GAMES, Candidate


def turns(moves: str) -> int:
    return sum(move != before for before, move in zip(moves, moves[1:], strict=False))


def test_evolution_gives_what_the_command_does_and_resumes(tmp_path: Path) -> None:
    game = ours("crates.txt")
    seen: list[rulewright.Generation] = []
    game.evolve_levels(
        2, generations=2, keep=[(1, 1), "target"], out=tmp_path / "a", on_generation=seen.append
    )
    designs = game.evolve_levels(2, generations=4, keep=[(1, 1), "target"], out=tmp_path / "a", resume=True)
    words = ["--level=2", "--generations=4", "--keep", "1,1", "target", "--out", tmp_path / "b"]
    assert comparable(designs.json) == comparable(command("evolve", "levels", GAMES / "crates.txt", *words))
    assert designs.history[: len(seen)] == seen and len(seen) >= 2
    assert list(keys_without_attributes(designs)) == []
    best = pickle.loads(pickle.dumps(designs))[0]
    assert best.game.replay(best.solutions)[0].won
    assert best.game.level(1).text == best.levels[0].text
    assert "<img" in designs._repr_html_()


def test_rules_are_borrowed_from_the_stock_in_the_package() -> None:
    game = ours("crates.txt")
    options = {"generations": 1, "islands": 1, "population": 4, "gates": {"levels": 1, "moves": 1}}
    designs = game.evolve_game(1, **options)  # type: ignore[arg-type]
    origins = [rule.origin for design in designs for rule in design.rules if rule.origin]
    assert origins and set(origins) != {"invented"}
    assert pickle.loads(pickle.dumps(designs[0].game)).run(designs[0].levels[0].moves).outcome == "won"


def test_rules_and_packs_evolve() -> None:
    game = ours("crates.txt")
    variations = game.evolve_rules([1, 2], generations=2, islands=1, stock=False)
    assert all(rule.origin in (None, "invented") for design in variations for rule in design.rules)
    assert sum(generation.candidates for generation in variations.history) > 0
    pack = game.evolve_pack(1, generations=1, islands=1, population=2)
    assert sum(generation.candidates for generation in pack.history) > 0
    assert not any("--" in note for note in variations.notes + pack.notes)


def test_a_python_fitness_is_climbed_on_the_callers_thread_and_repeats() -> None:
    threads = set()

    def fitness(level: Candidate) -> tuple[int, dict[str, int]]:
        threads.add(threading.get_ident())
        return turns(level.moves), {"walls": int(np.sum(level.glyphs == "#"))}

    game = ours("crates.txt")
    designs = game.evolve_levels(fitness=fitness, generations=5, threads=2)
    best = designs[0].levels[0]
    assert threads == {threading.get_ident()}
    assert designs[0].fitness == turns(best.moves) > turns(game.solve(1).moves or "")
    assert best.scores["walls"] == best.text.count("#")
    assert designs == game.evolve_levels(fitness=fitness, generations=5, threads=1)


def test_a_fitness_may_call_the_library_and_turn_levels_down() -> None:
    def fitness(level: Candidate) -> float | None:
        assert level.game.solve(1).solved and level.board.shape[1:] == level.glyphs.shape
        return level.length if level.length % 2 == 0 else None

    designs = ours("crates.txt").evolve_levels(fitness=fitness, generations=2, population=8)
    assert designs and all(len(design.levels[0].moves) % 2 == 0 for design in designs)


@pytest.mark.parametrize("calls_before", [0, 25])
def test_an_exception_in_a_fitness_comes_out_intact(calls_before: int) -> None:
    thrown = LookupError("mine")
    calls = 0

    def fitness(level: Candidate) -> float:
        nonlocal calls
        calls += 1
        if calls > calls_before:
            raise thrown
        return level.hardness

    with pytest.raises(LookupError) as raised:
        ours("crates.txt").evolve_levels(fitness=fitness, generations=10**6)
    assert raised.value is thrown and calls == calls_before + 1
    assert traceback.extract_tb(thrown.__traceback__)[-1].name == "fitness"


def test_a_fitness_must_give_a_number() -> None:
    with pytest.raises(TypeError, match="must return a number"):
        ours("crates.txt").evolve_levels(fitness=lambda level: level.moves)  # type: ignore[arg-type,return-value]
    with pytest.raises(rulewright.InputError, match="takes the place"):
        ours("crates.txt").evolve_levels(fitness=lambda level: 1, aim="shrink")


def test_a_batch_of_levels_is_judged_in_order() -> None:
    game = ours("crates.txt")
    judged = game.judge_levels(["P*.O", ["*PO", "..."], np.array([list("P?")]), game.level(3).glyphs])
    assert [one.status for one in judged] == ["solved", "unsolvable", "invalid", "solved"]
    assert [one.length for one in judged] == [2, None, None, 37]
    assert judged[3].hardness == game.measure(3).hardness
    assert judged[2].game is None and (judged[2].error or "").startswith("<candidate 3>:1:2: error")
    assert list(keys_without_attributes(judged)) == []
    assert pickle.loads(pickle.dumps(judged))[0].game.solve(1).moves == "RR"
    assert game.judge_levels([game.level(3).text], max_states=5)[0].status == "unknown"
    assert len(game.judge_levels([])) == 0
    with pytest.raises(TypeError):
        game.judge_levels("P*O")


def test_a_batch_of_games_is_judged_in_order() -> None:
    game = ours("crates.txt")
    pulling = game.source.replace("[ > Player | Crate ] -> [ > Player | > Crate ]", "")
    judged = rulewright.judge_games(
        [pulling, game, "games/crates.txt", game.source, "\ud800"], hardness=False
    )
    assert [one.status for one in judged] == ["unsolvable", "solved", "invalid", "solved", "invalid"]
    assert judged[1].game is game and len(judged[1].levels) == 5 and judged[1].hardness is None
    assert judged[3].game and judged[3].game.source == game.source
    maze = ours("vgdl/maze.txt")
    assert rulewright.judge_games([maze.source], levels=maze.level(1).text)[0].solved
    assert rulewright.judge_games([maze.source])[0].status == "invalid"
