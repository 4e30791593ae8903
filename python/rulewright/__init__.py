"""Runs, solves, verifies and evolves grid games.

    >>> import rulewright
    >>> game = rulewright.load(rulewright.GAMES / "crates.txt")
    >>> game.solve(level=3, algorithm="bfs").length
    37

Start from `load`, and see the methods of `Game`. `GAMES` is the folder of the games that come with the
package. If Gymnasium is installed, this registers "rulewright/Game-v0": see `rulewright.envs`.
"""

import importlib.util

from . import _core
from ._bench import bench
from ._errors import Diagnostic, Error, GameWarning, InputError, Interrupted, LimitReached
from ._evolving import GAMES, Candidate, Design, DesignLevel, Evolution, ExplainedRule, Fitness, Generation
from ._game import Game
from ._generating import (
    Dungeon,
    Generated,
    Maze,
    SokobanLevel,
    generate_dungeon,
    generate_maze,
    generate_race,
    generate_sokoban,
)
from ._judging import JudgedLevel, Judgement
from ._level import Level
from ._loading import check, judge_games, load, loads
from ._pictures import Picture
from ._records import Record, Results
from ._results import (
    Anatomy,
    Answer,
    CellChange,
    Check,
    Decoration,
    EngineSpeed,
    Event,
    Hardness,
    LevelDiff,
    Measurement,
    Mechanic,
    Position,
    Replay,
    Rule,
    Run,
    Solution,
    Verification,
)
from ._review import DeadEnd, Finding, KeyMove, LevelReview, OptionalMechanic, Review, Shortcut
from ._types import Board

__all__ = [
    "Anatomy",
    "Answer",
    "Board",
    "Candidate",
    "CellChange",
    "Check",
    "DeadEnd",
    "Decoration",
    "Design",
    "DesignLevel",
    "Diagnostic",
    "Dungeon",
    "EngineSpeed",
    "Error",
    "Event",
    "Evolution",
    "ExplainedRule",
    "Finding",
    "Fitness",
    "GAMES",
    "Game",
    "GameWarning",
    "Generated",
    "Generation",
    "Hardness",
    "InputError",
    "Interrupted",
    "JudgedLevel",
    "Judgement",
    "KeyMove",
    "Level",
    "LevelDiff",
    "LevelReview",
    "LimitReached",
    "Maze",
    "Measurement",
    "Mechanic",
    "OptionalMechanic",
    "Picture",
    "Position",
    "Record",
    "Replay",
    "Results",
    "Review",
    "Rule",
    "Run",
    "Shortcut",
    "SokobanLevel",
    "Solution",
    "Verification",
    "bench",
    "check",
    "generate_dungeon",
    "generate_maze",
    "generate_race",
    "generate_sokoban",
    "judge_games",
    "load",
    "loads",
]
__version__: str = _core.version


def _register_environment() -> None:
    import gymnasium

    name = "rulewright/Game-v0"
    if name not in gymnasium.registry:
        # A puzzle can get stuck for good, so an episode needs a limit.
        gymnasium.register(
            name,
            entry_point="rulewright.envs:GameEnv",
            vector_entry_point="rulewright.envs:GameVectorEnv",
            max_episode_steps=500,
        )


if importlib.util.find_spec("gymnasium") is not None:
    _register_environment()
