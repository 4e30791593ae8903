#pragma once

// `export promela`: writes a PuzzleScript level as a program for the Spin model checker, so that
// another tool can check what `verify` finds. The idea is from Tekik's thesis, "Verifying Maze-like
// Game Levels with Model Checker SPIN" (2021).
//
// The model holds the level's compiled rules, not its state graph. Its state is the board, with a
// bit for each object in each cell, and a `win` flag. One process picks any input and plays a whole
// move as one atomic step. In outline:
//
//     active proctype play() {
//       do :: atomic { !win ->
//         if :: input = UP :: input = DOWN ... fi;
//         d_step { early rules; movement; late rules; commands; win conditions; again turns }
//       } od
//     }
//
// All other variables are `hidden`, so Spin counts the same states as `verify` does.
//
// model.cpp writes the declarations and that process, turn.hpp the steps of a move, and rules.hpp
// the matching and rewriting of each rule. code.hpp has helpers for writing Promela. They mirror
// the plain engine in interpreter/puzzlescript/plain/, so a change in how it plays must be made
// here too.

#include <string>

#include "interpreter/game.hpp"

namespace rulewright {

/// A level's rules as a model for Spin, with the states that `verify` finds. Throws `InputError`
/// unless the game is PuzzleScript or Sokoban without chance or `rigid`, and `LimitReached`.
[[nodiscard]] std::string promela_model(const std::shared_ptr<const Game>& game, LevelId level,
                                        Budget& budget);

}  // namespace rulewright
