#include "api/text.hpp"

#include <fmt/format.h>

namespace rulewright::api {

std::string describe_limit(Limit limit) {
    switch (limit) {
        case Limit::Time: return "the time limit was reached (--time)";
        case Limit::States: return "the limit on states was reached (--max-states)";
        case Limit::Expansions: return "the limit on expansions was reached";
        case Limit::Memory: return "the memory limit was reached (--memory)";
        case Limit::Work: return "the limit on work was reached";
        case Limit::Interrupt: return "interrupted";
        case Limit::Moves: return "the level's limit on moves cut the search short";
        case Limit::AgainTurns: return "a move passed the limit on `again` turns";
        case Limit::Matches: return "a rule passed the limit on matches";
        case Limit::Tokens:
            return "a place passed the limit on tokens (--set token-limit=N): the net may be "
                   "unbounded";
        case Limit::Incomplete: break;
    }
    return "this algorithm ran out of things to try, which proves nothing";
}

std::string with_commas(std::uint64_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
    return digits;
}

std::string counted(std::uint64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", with_commas(count), noun, count == 1 ? "" : "s");
}

}  // namespace rulewright::api
