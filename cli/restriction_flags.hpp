#pragma once

#include "cli/command.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright::cli {

/// `--without`, `--max-moves` and `--max-game-time`.
class RestrictionFlags {
public:
    void add_to(const Command& command);

    [[nodiscard]] const Restrictions& restrictions() const { return restrictions_; }

private:
    Restrictions restrictions_;
};

}  // namespace rulewright::cli
