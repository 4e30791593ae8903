#include "evolve/rules/distinct_results.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <sstream>

#include "evolve/levels/solutions.hpp"

namespace rulewright::evolve {
namespace {

/// In units of fitness.
constexpr double cost_of_common_traits = 2;

struct ChosenDesign {
    const Design* design = nullptr;
    Result result;
    std::set<std::string> effects;
};

/// The words of a niche that say what the rules do. Those that say when they fire are left out,
/// since the same effect on another key is not a new idea.
std::vector<std::string> traits_in(const std::string& niche) {
    std::istringstream words(niche.substr(0, niche.find(',')));
    std::vector<std::string> traits{std::istream_iterator<std::string>(words), {}};
    for (const char* manner : {"action", "again", "early", "halt", "late", "remote"}) {
        if (traits.size() > 1) std::erase(traits, manner);
    }
    return traits;
}

/// Whether most of the design's solutions also win under the other's rules.
bool plays_as(const Design& design, const GridGame& other) {
    const auto won = std::ranges::count_if(design.levels, [&](const DesignLevel& level) {
        return wins(other, level.layout, level.solution, Limits());
    });
    return 2 * won > std::ssize(design.levels);
}

/// Whether two results are really the same game. Twists without a new effect differ only in when
/// their rules fire, so those are compared by replaying each other's solutions.
bool are_one_game(const ChosenDesign& next, const ChosenDesign& earlier, bool by_effects) {
    const auto& [ours, theirs] = std::tie(next.effects, earlier.effects);
    const bool does_the_same_or_more =
        !ours.empty() && !theirs.empty() &&
        (std::ranges::includes(ours, theirs) || std::ranges::includes(theirs, ours));
    return (by_effects && does_the_same_or_more) || (plays_as(*next.design, *earlier.result.game) &&
                                                     plays_as(*earlier.design, *next.result.game));
}

}  // namespace

void TraitCounts::add(const Design& design) {
    for (const std::string& trait : traits_in(design.niche)) ++counts_[trait];
}

double TraitCounts::commonness(const Design& design) const {
    std::vector<double> bits;
    for (const std::string& trait : traits_in(design.niche)) {
        const auto seen = counts_.find(trait);
        bits.push_back(seen == counts_.end() ? 0 : std::log2(1 + seen->second));
    }
    return bits.empty() ? 0 : std::ranges::min(bits) + std::ranges::max(bits) / 2;
}

std::vector<Result> choose_distinct_results(const std::vector<Design>& designs, std::size_t count,
                                            const RuleSpace& space, Purpose purpose) {
    std::vector<ChosenDesign> chosen;
    std::vector<Result> results;
    TraitCounts shown;
    const auto choose = [&](std::size_t most, bool by_effects) {
        std::vector<const Design*> waiting;
        for (const Design& design : designs) {
            if (std::ranges::count(chosen, &design, &ChosenDesign::design) == 0)
                waiting.push_back(&design);
        }
        while (chosen.size() < most && !waiting.empty()) {
            const auto best = std::ranges::max_element(waiting, {}, [&](const Design* design) {
                return design->fitness - cost_of_common_traits * shown.commonness(*design);
            });
            ChosenDesign next{*best, space.publish(**best, results),
                              space.summarise((*best)->mechanic).effects};
            waiting.erase(best);
            const auto repeats = [&](const ChosenDesign& earlier) {
                return are_one_game(next, earlier, by_effects);
            };
            if (!next.result.game || std::ranges::any_of(chosen, repeats)) continue;
            shown.add(*next.design);
            results.push_back(next.result);
            chosen.push_back(std::move(next));
        }
    };
    choose(count, purpose == Purpose::Twist);
    // If that leaves too few results, also allow twists with the same effect that play differently.
    if (purpose == Purpose::Twist) choose(std::min(count, enough_to_choose_from), false);
    std::ranges::stable_sort(results, std::greater(),
                             [](const Result& result) { return result.design.fitness; });
    return results;
}

}  // namespace rulewright::evolve
