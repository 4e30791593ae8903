#pragma once

#include "api/game.hpp"
#include "api/result.hpp"
#include "grammar/dungeon/pnml.hpp"

/// Games in the forms of other tools. Each call throws `LimitReached`.
namespace rulewright::api {

[[nodiscard]] Choices<dungeon::Dialect> dialect_choices();

struct PromelaOptions {
    LevelList level;
    Limits limits;
};

struct NetOptions {
    /// Leave out the rooms of a map that no play enters.
    bool prune = false;
    /// For `export_pnml`.
    dungeon::Dialect dialect = dungeon::Dialect::PlaceTransition;
    /// For `export_dot`: draw a map's Petri net instead of its rooms.
    bool as_net = false;
    /// For pruning.
    Limits limits;
};

struct ExportResult : CallResult {
    std::string text;
};

/// A level's rules as a model for Spin. The game must be PuzzleScript or Sokoban.
[[nodiscard]] ExportResult export_promela(const OpenedGame& game,
                                          const PromelaOptions& options = {});

/// A dungeon as a Petri net, as a drawing for Graphviz, and as a map.
[[nodiscard]] ExportResult export_pnml(const OpenedGame& game, const NetOptions& options = {});
[[nodiscard]] ExportResult export_dot(const OpenedGame& game, const NetOptions& options = {});
[[nodiscard]] ExportResult export_dungeon(const OpenedGame& game, const NetOptions& options = {});

}  // namespace rulewright::api
