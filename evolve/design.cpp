#include "evolve/design.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

namespace rulewright::evolve {

double score_of(const Scores& scores, std::string_view name) {
    const auto found = std::ranges::find(scores, name, &Score::name);
    return found == scores.end() ? 0 : found->value;
}

std::string format_score(double value) {
    return fmt::format("{:.{}f}", value, value == std::round(value) ? 0 : 2);
}

void Tally::count(Status status) {
    ++(status == Status::Solved ? solved : status == Status::Unsolvable ? unsolvable : undecided);
}

Tally& Tally::operator+=(const Tally& other) {
    invalid += other.invalid;
    unsolvable += other.unsolvable;
    undecided += other.undecided;
    trivial += other.trivial;
    solved += other.solved;
    return *this;
}

}  // namespace rulewright::evolve
