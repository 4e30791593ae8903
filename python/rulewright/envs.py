"""Gymnasium environments for a level of any game. Importing `rulewright` registers them.

    env = gymnasium.make("rulewright/Game-v0", game="crates.txt", level=1)
    envs = gymnasium.make_vec("rulewright/Game-v0", num_envs=1024, game="crates.txt", level=1)

An observation is a board: planes by object, row and column, with 1 where the object is. An action is
a position in `moves`. A win or a loss terminates an episode, and `info["is_success"]` tells which.
"""

import json
import re
from collections.abc import Sequence
from typing import Any, Literal, TypeAlias

import gymnasium
import numpy as np
from gymnasium import spaces
from gymnasium.error import ResetNeeded
from gymnasium.vector import AutoresetMode, VectorEnv
from gymnasium.vector.utils import batch_space
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._calls import as_words, keywords
from ._errors import InputError
from ._game import Game
from ._loading import load
from ._types import Board, Engine, Path, Seed, Time

__all__ = ["GameEnv", "GameVectorEnv"]

RenderMode: TypeAlias = Literal["rgb_array", "ansi"]
Flags: TypeAlias = NDArray[np.bool_]

_METADATA = {"render_modes": ["rgb_array", "ansi"], "render_fps": 6}
_MEANINGS = {"U": "up", "D": "down", "L": "left", "R": "right", "A": "action", "W": "wait", "S": "restart"}


class _Boards:
    """The native boards, as both kinds of environment use them. See api/environment.hpp."""

    def __init__(self, options: dict[str, Any]) -> None:
        game = options.pop("game")
        self.game: Game = game if isinstance(game, Game) else load(game)
        self.render_mode = options.pop("render_mode")
        self.scale = options.pop("scale")
        if self.render_mode not in (None, "rgb_array", "ansi"):
            raise InputError(f'render_mode: {self.render_mode!r} is not "rgb_array" or "ansi"')
        self.native = _core.Environment(self.game._native, as_words(options))
        self.count = int(options["num_envs"])
        facts = json.loads(self.native.describe())
        self.shape: tuple[int, ...] = tuple(facts["shape"])
        self.is_random: bool = facts["is_random"]
        self.moves: list[str] = facts["moves"]
        self.meanings: list[str] = [
            meaning or _MEANINGS.get(move, move)
            for move, meaning in zip(self.moves, facts["meanings"], strict=True)
        ]
        self.is_seeded = np.zeros(self.count, bool)

    def reset(self, chosen: Flags, seeds: Sequence[int | None], random: np.random.Generator) -> None:
        boards = np.flatnonzero(chosen).astype(np.int64)
        for board in boards.tolist() if self.is_random else []:
            if seeds[board] is not None:
                self.native.seed(board, str(seeds[board]))
            elif not self.is_seeded[board]:
                self.native.seed(board, str(random.integers(2**63)))
        self.is_seeded |= chosen
        self.native.reset(boards)

    def step(self, actions: ArrayLike) -> tuple[NDArray[np.float64], Flags]:
        """The rewards, and three rows: which boards are terminated, truncated and won."""
        given = np.asarray(actions)
        if given.dtype.kind not in "iu":
            raise InputError(f"actions are whole numbers, not {given.dtype}")
        rewards = np.empty(self.count)
        ends = np.empty((3, self.count), bool)
        self.native.step(np.ascontiguousarray(given, np.int64), rewards, ends)
        return rewards, ends

    def observe(self, planes: Board | None = None) -> Board:
        if planes is None:
            planes = np.empty((self.count, *self.shape), np.uint8)
        self.native.observe(planes)
        return planes

    def legal_actions(self) -> Flags:
        legal = np.empty((self.count, len(self.moves)), np.uint8)
        self.native.find_legal_actions(legal)
        return legal.view(bool)

    def frames(self) -> tuple[Any, ...] | None:
        if self.render_mode is None:
            return None
        if self.render_mode == "ansi":
            return tuple(self.game.board_text(board) for board in self.observe())
        return tuple(self.game.pixels(board, scale=self.scale) for board in self.observe())


class GameEnv(gymnasium.Env[Board, np.int64]):
    """One board of a level.

    In a game with chance, the episode after `reset(seed=7)` plays as `Game.run(seed=7)` does, and
    each later one has a seed of its own.

    Args:
        game: A `Game`, or anything that `load` takes.
        level: From 1.
        win_reward: For the move that wins. A step's reward is the sum of those that apply.
        loss_reward: For the move that loses.
        move_reward: For every move.
        score_reward: For each point that a move adds to the game's own score.
        fixed_seed: Play every episode with this seed, whatever `reset` is given.
        time: For each step, so that rules that never end raise `LimitReached`. By default, a minute.
        scale: For "rgb_array", the pixels for each pixel of a sprite.

    Attributes:
        game: The game. Its `objects` name the planes of an observation.
        moves: The move of each action, as `Game.run` takes it and `Game.solve` gives it.
        meanings: The same in words.
    """

    metadata = _METADATA

    def __init__(
        self,
        game: Game | Path,
        level: int = 1,
        *,
        win_reward: float = 1,
        loss_reward: float = -1,
        move_reward: float = 0,
        score_reward: float = 1,
        fixed_seed: Seed | None = None,
        engine: Engine = "fastest",
        time: Time | None = None,
        render_mode: RenderMode | None = None,
        scale: int | None = None,
    ) -> None:
        self._boards = _Boards(keywords(locals()) | {"num_envs": 1})
        self._needs_reset = True
        self.game = self._boards.game
        self.moves = self._boards.moves
        self.meanings = self._boards.meanings
        self.render_mode = render_mode
        self.observation_space = spaces.Box(0, 1, self._boards.shape, np.uint8)
        self.action_space = spaces.Discrete(len(self.moves))

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Board, dict[str, Any]]:
        super().reset(seed=seed)
        self._boards.reset(np.ones(1, bool), [seed], self.np_random)
        self._needs_reset = False
        return self._boards.observe()[0], {"is_success": False}

    def step(self, action: np.int64 | int) -> tuple[Board, float, bool, bool, dict[str, Any]]:
        if self._needs_reset:
            raise ResetNeeded("call reset() first, and again after an episode has ended")
        rewards, ends = self._boards.step(action)
        terminated, truncated, won = ends[:, 0].tolist()
        self._needs_reset = terminated or truncated
        return self._boards.observe()[0], float(rewards[0]), terminated, truncated, {"is_success": won}

    def actions_for(self, moves: str) -> list[int]:
        """The actions that make these moves, as `Game.solve` writes them."""
        written = re.findall(r"\[\d+\]|\S", moves.upper())
        if unknown := [move for move in written if move not in self.moves]:
            raise InputError(f"there is no action for {unknown[0]}; the moves are {''.join(self.moves)}")
        return [self.moves.index(move) for move in written]

    def action_masks(self) -> Flags:
        """Which actions can be made now. The others leave the board as it is."""
        return self._boards.legal_actions().reshape(-1)

    def render(self) -> Any:
        frames = self._boards.frames()
        return None if frames is None else frames[0]


class GameVectorEnv(VectorEnv[Board, NDArray[np.int64], NDArray[Any]]):
    """Many boards of a level, each with its own action, stepped together without the GIL.

    It gives what a `SyncVectorEnv` of `GameEnv` would. The other options and attributes are those
    of `GameEnv`.

    Args:
        num_envs: How many boards. The lane engine steps up to 512 at once.
        max_episode_steps: Truncate an episode after this many steps. None or -1 for no limit.
        autoreset_mode: When a board that has ended starts afresh. By default, on the next step.
        copy: False fills the same array with each observation, rather than a new one.
    """

    def __init__(
        self,
        game: Game | Path,
        level: int = 1,
        *,
        num_envs: int = 1,
        max_episode_steps: int | None = None,
        autoreset_mode: AutoresetMode | str = AutoresetMode.NEXT_STEP,
        copy: bool = True,
        win_reward: float = 1,
        loss_reward: float = -1,
        move_reward: float = 0,
        score_reward: float = 1,
        fixed_seed: Seed | None = None,
        engine: Engine = "fastest",
        time: Time | None = None,
        render_mode: RenderMode | None = None,
        scale: int | None = None,
    ) -> None:
        if max_episode_steps == -1:
            max_episode_steps = None
        self._boards = _Boards(keywords(locals(), "autoreset_mode", "copy"))
        self._planes = None if copy else self._boards.observe()
        self._needs_reset = np.ones(self._boards.count, bool)
        self.autoreset_mode = AutoresetMode(autoreset_mode)
        self.metadata = {**_METADATA, "autoreset_mode": self.autoreset_mode}
        self.game = self._boards.game
        self.moves = self._boards.moves
        self.meanings = self._boards.meanings
        self.num_envs = self._boards.count
        self.render_mode = render_mode
        self.single_observation_space = spaces.Box(0, 1, self._boards.shape, np.uint8)
        self.single_action_space = spaces.Discrete(len(self.moves))
        self.observation_space = batch_space(self.single_observation_space, self.num_envs)
        self.action_space = batch_space(self.single_action_space, self.num_envs)

    def reset(
        self, *, seed: int | Sequence[int | None] | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Board, dict[str, Any]]:
        """Board `i` gets the seed `seed + i`. `options={"reset_mask": mask}` resets only some boards."""
        seeds: Sequence[int | None]
        if seed is None:
            seeds = [None] * self.num_envs
        elif isinstance(seed, int | np.integer):
            super().reset(seed=int(seed))
            seeds = range(seed, int(seed) + self.num_envs)
        else:
            seeds = seed
        chosen = np.array((options or {}).get("reset_mask", np.ones(self.num_envs, bool)))
        if len(seeds) != self.num_envs or chosen.shape != (self.num_envs,) or chosen.dtype != bool:
            raise InputError(
                f"expected a seed and a boolean of `reset_mask` for each of {self.num_envs} boards"
            )
        self._boards.reset(chosen, seeds, self.np_random)
        self._needs_reset &= ~chosen
        return self._boards.observe(self._planes), _success(np.zeros(self.num_envs, bool), chosen)

    def step(self, actions: ArrayLike) -> tuple[Board, NDArray[np.float64], Flags, Flags, dict[str, Any]]:
        if self._needs_reset.any():
            raise ResetNeeded(
                "call reset() first, and for each board that has ended if autoreset is disabled"
            )
        rewards, (terminated, truncated, won) = self._boards.step(actions)
        info = _success(won, np.ones(self.num_envs, bool))
        if self.autoreset_mode is AutoresetMode.DISABLED:
            self._needs_reset = terminated | truncated
        elif self.autoreset_mode is AutoresetMode.SAME_STEP and (ended := terminated | truncated).any():
            info = self._reset_at_once(ended, won)
        return self._boards.observe(self._planes), rewards, terminated, truncated, info

    def _reset_at_once(self, ended: Flags, won: Flags) -> dict[str, Any]:
        """Starts the boards afresh, and gives the info that keeps how they ended."""
        final = np.full(self.num_envs, None, object)
        for board, planes in zip(np.flatnonzero(ended), self._boards.observe()[ended], strict=True):
            final[board] = planes
        self._boards.reset(ended, [None] * self.num_envs, self.np_random)
        return {
            "final_obs": final,
            "_final_obs": ended,
            "final_info": _success(won, ended.copy()),
            "_final_info": ended.copy(),
            **_success(np.zeros(self.num_envs, bool), np.ones(self.num_envs, bool)),
        }

    def action_masks(self) -> Flags:
        """For each board, which actions can be made now. The others leave it as it is."""
        return self._boards.legal_actions()

    def render(self) -> tuple[Any, ...] | None:
        return self._boards.frames()


def _success(won: Flags, told: Flags) -> dict[str, Any]:
    return {"is_success": won, "_is_success": told}
