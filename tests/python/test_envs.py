"""The Gymnasium environments."""

from typing import Any

import gymnasium
import numpy as np
import pytest
from gymnasium.error import ResetNeeded
from gymnasium.utils.env_checker import check_env, data_equivalence
from gymnasium.vector import AutoresetMode
from support import FORMATS, HAUNTED, ours

import rulewright
from rulewright.envs import GameEnv, GameVectorEnv

NAME = "rulewright/Game-v0"
SOURCES = {name: str(rulewright.GAMES / name) for name in FORMATS} | {"chance": HAUNTED}


@pytest.mark.parametrize("name", SOURCES)
def test_gymnasium_accepts_every_format(name: str) -> None:
    check_env(gymnasium.make(NAME, game=SOURCES[name], level=1).unwrapped)


@pytest.mark.parametrize("name", FORMATS)
def test_a_solution_wins_an_episode(name: str) -> None:
    game = ours(name)
    env = GameEnv(game, score_reward=0, move_reward=-0.25, win_reward=100)
    moves = env.actions_for(game.solve(1).moves or "")
    board, _ = env.reset()
    assert np.array_equal(board, game.level(1).board)
    total = 0.0
    for action in moves:
        assert env.action_masks()[action]
        board, reward, terminated, _, info = env.step(action)
        total += reward
    assert terminated and info["is_success"] and total == 100 - len(moves) / 4
    assert np.array_equal(board, game.run(env.moves[action] for action in moves).board)
    with pytest.raises(ResetNeeded):
        env.step(0)


@pytest.mark.parametrize("mode", AutoresetMode)
@pytest.mark.parametrize("name", [*SOURCES, "short"])
def test_the_native_vector_gives_what_separate_environments_do(name: str, mode: AutoresetMode) -> None:
    source = SOURCES.get(name, "######\n#@$ .#\n######\n")
    shared: dict[str, Any] = {
        "game": source,
        "max_episode_steps": 9,
        "render_mode": "ansi",
        "move_reward": -1,
    }
    native = gymnasium.make_vec(NAME, 5, autoreset_mode=mode, **shared)
    separate = gymnasium.make_vec(NAME, 5, "sync", vector_kwargs={"autoreset_mode": mode}, **shared)
    assert isinstance(native, GameVectorEnv)
    assert (native.observation_space, native.action_space) == (
        separate.observation_space,
        separate.action_space,
    )
    assert data_equivalence(native.reset(seed=4), separate.reset(seed=4), exact=True)
    native.action_space.seed(1)
    wins = ends = 0
    for _ in range(40):
        actions = native.action_space.sample()
        step = native.step(actions)
        assert data_equivalence(step, separate.step(actions), exact=True)
        ended = step[2] | step[3]
        wins, ends = wins + step[2].sum(), ends + ended.sum()
        if mode is AutoresetMode.DISABLED and ended.any():
            with pytest.raises(ResetNeeded):
                native.step(actions)
            restarts = [envs.reset(options={"reset_mask": ended}) for envs in (native, separate)]
            assert data_equivalence(restarts[0], restarts[1], exact=True)
    assert native.render() == separate.render()
    assert ends > 0 and (wins > 0 or name != "short")


def test_more_boards_than_lanes_each_take_their_own_action() -> None:
    game = ours("curling.txt")
    lanes = GameVectorEnv(game, 2, num_envs=1100, max_episode_steps=15)
    plain = GameVectorEnv(game, 2, num_envs=1100, max_episode_steps=15, engine="plain", copy=False)
    assert data_equivalence(lanes.reset(), plain.reset(), exact=True)
    for actions in np.random.default_rng(0).integers(len(lanes.moves), size=(20, 1100)):
        assert data_equivalence(lanes.step(actions), plain.step(actions), exact=True)


def test_seeds_decide_chance() -> None:
    game = rulewright.load(HAUNTED)

    def episode(env: GameEnv, seed: int | None) -> bytes:
        env.reset(seed=seed)
        return b"".join(env.step(env.moves.index("U"))[0].tobytes() for _ in range(12))

    env = GameEnv(game)
    first, second = episode(env, 7), episode(env, None)
    assert first.endswith(game.run("12U", seed=7).board.tobytes())
    assert len({first, second, episode(env, 8)}) == 3
    assert (episode(env, 7), episode(env, None)) == (first, second)
    assert episode(GameEnv(game), None) != episode(GameEnv(game), None)
    assert episode(GameEnv(game, fixed_seed=7), 8) == first


def test_boards_are_rendered() -> None:
    envs = gymnasium.make_vec(NAME, 2, game=ours("crates.txt"), render_mode="rgb_array", scale=2)
    envs.reset()
    envs.step(np.array([0, 1]))
    first, second = np.array(envs.render())
    assert first.shape == (60, 70, 3) and not np.array_equal(first, second)


def test_bad_actions_are_refused() -> None:
    envs = GameVectorEnv(ours("crates.txt"), num_envs=2)
    with pytest.raises(ResetNeeded):
        envs.step([0, 0])
    envs.reset()
    for actions in ([0], [0, 9], [0, -1], [0.5, 0]):
        with pytest.raises(rulewright.InputError):
            envs.step(actions)
    with pytest.raises(rulewright.InputError, match="no level 9"):
        GameEnv(ours("crates.txt"), 9)
