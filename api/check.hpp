#pragma once

#include <optional>

#include "api/game.hpp"
#include "api/result.hpp"
#include "interpreter/anatomy.hpp"

namespace rulewright::api {

struct CheckOptions {
    /// Also work out the game's mechanics, decoration, roles and habits.
    bool anatomy = false;
};

struct CheckResult : CallResult {
    OpenedGame game;
    /// 0 if the game was refused.
    std::size_t levels = 0;
    std::optional<Anatomy> anatomy;
    /// The anatomy in words, a line each.
    std::vector<std::string> anatomy_lines;
};

/// The one call that also takes a refused game, as `try_open_file` gives.
[[nodiscard]] CheckResult check(const OpenedGame& game, const CheckOptions& options = {});

[[nodiscard]] Json json_of(const Diagnostic& diagnostic);
[[nodiscard]] std::vector<Json> json_lines(const CheckResult& result);

}  // namespace rulewright::api
