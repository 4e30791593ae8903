#include "evolve/design.hpp"

#include <fmt/format.h>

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

std::string_view name_of(Standing standing) {
    return std::array{"kept", "new", "changed", "was", "dropped"}[index(standing)];
}

std::uint64_t Tally::candidates() const {
    std::uint64_t sum = 0;
    for (const auto& [name, field] : tally_counts) sum += this->*field;
    return sum;
}

void Tally::count(Status status) {
    ++(status == Status::Solved ? solved : status == Status::Unsolvable ? unsolvable : undecided);
}

Tally& Tally::operator+=(const Tally& other) {
    for (const auto& [name, field] : tally_counts) this->*field += other.*field;
    for (const auto& [gate, count] : other.stopped) stopped[gate] += count;
    return *this;
}

}  // namespace rulewright::evolve
