#pragma once

#include <memory>

#include "cli/command.hpp"
#include "interpreter/game.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright::cli {

/// `--without`, `--max-moves` and `--max-game-time`.
class RestrictionFlags {
public:
    void add_to(const Command& command);

    [[nodiscard]] const Restrictions& restrictions() const { return restrictions_; }
    /// Without any of the flags, the game itself.
    [[nodiscard]] std::shared_ptr<const Game> apply(std::shared_ptr<const Game> game) const;

private:
    Restrictions restrictions_;
};

}  // namespace rulewright::cli
