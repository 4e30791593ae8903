#pragma once

#include <memory>

#include "interpreter/sokoban/collection_game.hpp"
#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {

/// A collection, played as the levels of a built-in PuzzleScript game.
class SokobanGame final : public CollectionGame {
public:
    /// Takes the boards as they are: `check_boards` finds their faults.
    explicit SokobanGame(const Collection& collection, LevelFaults faults = {});

    [[nodiscard]] const GameInfo& info() const override { return info_; }
    /// The level's title, unless that only numbers it.
    [[nodiscard]] std::vector<std::string> messages_before(LevelId level) const override;

    [[nodiscard]] std::unique_ptr<GridGame> with_levels(std::vector<Layout> layouts) const override;
    /// One `.xsb` file.
    [[nodiscard]] std::vector<TextFile> files(const std::string& stem) const override;

private:
    GameInfo info_;
    std::vector<std::string> titles_;
};

}  // namespace rulewright::sokoban
