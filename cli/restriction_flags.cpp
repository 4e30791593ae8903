#include "cli/restriction_flags.hpp"

#include "cli/values.hpp"

namespace rulewright::cli {

void RestrictionFlags::add_to(const Command& command) {
    const auto limit_into = [](std::optional<std::uint32_t>& limit) {
        return [&limit](const std::string& text) {
            limit = static_cast<std::uint32_t>(
                parse_count(text, 0, std::numeric_limits<std::uint32_t>::max()));
        };
    };
    command.list("--without", "MOVES",
                 "Moves that the player never makes: letters, or words such as \"long jump\"",
                 [this](const std::string& text) { restrictions_.without.push_back(text); });
    command.option("--max-moves", "N", "The player has this many moves",
                   limit_into(restrictions_.max_moves));
    command.option("--max-game-time", "N", "The player has this much game time",
                   limit_into(restrictions_.max_game_time));
}

}  // namespace rulewright::cli
