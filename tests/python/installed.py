"""What scripts/check-wheel runs on an installed package. Given an address, it prints the studio's page."""

import sys
import urllib.request
from pathlib import Path

import gymnasium
from gymnasium.utils.env_checker import check_env

import rulewright


def use_package() -> None:
    package = Path(rulewright.__file__).parent
    assert package.is_relative_to(sys.prefix)
    assert (package / "py.typed").exists() and (package / "_core.pyi").exists()
    path = rulewright.GAMES / "crates.txt"
    game = rulewright.load(path)
    assert game.solve(level=3, algorithm="bfs").length == 37
    assert game.render(animate=True).kind == "gif"

    longer = game.evolve_levels(fitness=lambda level: level.length, generations=3)[0]
    assert longer.fitness > (game.solve(level=1).length or 0)
    ideas = game.evolve_game(1, generations=1, islands=1, population=4, gates={"levels": 1, "moves": 1})
    assert any((rule.origin or "").startswith("borrowed") for idea in ideas for rule in idea.rules)

    check_env(gymnasium.make("rulewright/Game-v0", game=path, level=1).unwrapped)
    envs = gymnasium.make_vec("rulewright/Game-v0", 8, game=path, level=1)
    envs.reset(seed=0)
    assert envs.step(envs.action_space.sample())[0] in envs.observation_space


def print_page(address: str) -> None:
    # The studio is on this machine, so no proxy can reach it.
    browser = urllib.request.build_opener(
        urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
    )
    print(browser.open(address, timeout=30).read().decode())


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print_page(sys.argv[1])
    else:
        use_package()
