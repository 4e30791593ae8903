#include "interpreter/budget.hpp"

#include <string>

namespace rulewright {

std::string_view limit_name(Limit limit) {
    switch (limit) {
        case Limit::Time: return "time";
        case Limit::States: return "states";
        case Limit::Expansions: return "expansions";
        case Limit::Memory: return "memory";
        case Limit::Work: return "work";
        case Limit::Interrupt: return "interrupt";
        case Limit::Moves: return "moves";
        case Limit::AgainTurns: return "again-turns";
        case Limit::Matches: return "matches";
        case Limit::Tokens: return "tokens";
        case Limit::Incomplete: break;
    }
    return "incomplete";
}

LimitReached::LimitReached(Limit limit)
    : std::runtime_error("limit reached: " + std::string(limit_name(limit))), limit_(limit) {}

Budget Budget::with_memory(std::optional<std::size_t> bytes) const {
    Budget budget = *this;
    budget.limits_.memory = bytes;
    return budget;
}

void Budget::check() {
    constexpr std::uint64_t work_between_checks = 1 << 15;
    next_check_ = spent_ + work_between_checks;
    if (limits_.work && *limits_.work < next_check_) next_check_ = *limits_.work + 1;
    if (limits_.interrupt != nullptr && *limits_.interrupt) throw LimitReached(Limit::Interrupt);
    if (limits_.work && spent_ > *limits_.work) throw LimitReached(Limit::Work);
    if (limits_.time && elapsed() >= *limits_.time) throw LimitReached(Limit::Time);
}

void Budget::check_states(std::uint64_t states) const {
    if (limits_.states && states >= *limits_.states) throw LimitReached(Limit::States);
}

void Budget::check_memory(std::size_t bytes) const {
    if (limits_.memory && bytes > *limits_.memory) throw LimitReached(Limit::Memory);
}

}  // namespace rulewright
