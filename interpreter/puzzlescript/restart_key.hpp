#pragma once

#include "interpreter/puzzlescript/survey.hpp"

/// When a search has to try the restart key.
///
/// A restart mostly leads back to a position that the play has passed, and then no solution needs
/// it. There are two exceptions.
///
/// - A checkpoint may hold a board on which play never rested, since `again` turns followed it.
///   Or `run_rules_on_level_start` may make something new of it. Pressing the key later leads to
///   the same place as pressing it at once, so it is a move only while the checkpoint is *fresh*:
///   until another move changes the board. After that, states need not hold the checkpoint.
/// - The official engine does not rewind its random stream, so a restart *rerolls* what chance has
///   decided. That makes states without end, so it is searched only with `WorldOptions::rerolls`.
namespace rulewright::puzzlescript {

enum class RestartKey : std::uint8_t { Never, WhileFresh, Always };

/// `fresh` says whether the World starts at a fresh checkpoint.
[[nodiscard]] RestartKey restart_key(const Switches& switches, const Features& features, bool fresh,
                                     bool rerolls);

/// Whether states must hold the checkpoint even when it is not fresh.
[[nodiscard]] bool keeps_stale_checkpoint(const Features& features, RestartKey key);

/// Adds the key to a World's moves where it is one, and notes whether it could reroll.
void describe_restart(WorldInfo& info, const Switches& switches, const Features& features,
                      RestartKey key);

}  // namespace rulewright::puzzlescript
