#include "evolve/rules/showcase.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <sstream>

#include "evolve/levels/solutions.hpp"
#include "evolve/rules/revision.hpp"
#include "evolve/rules/titles.hpp"
#include "evolve/rules/whole_game.hpp"

namespace rulewright::evolve {
namespace {

/// In units of fitness.
constexpr double cost_of_staleness = 2;

struct Entrant {
    const Design* design = nullptr;
    std::unique_ptr<GridGame> game;
};

/// What the rules do, leaving out how they are set off: another key does not make another idea.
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
    constexpr std::uint64_t work_for_a_replay = 10'000'000;
    const auto won = std::ranges::count_if(design.levels, [&](const DesignLevel& level) {
        return wins(other, level.layout, level.solution, Budget({.work = work_for_a_replay}));
    });
    return 2 * won > std::ssize(design.levels);
}

/// A small change to a mechanic inherits its levels, and is then the same game to a player.
bool share_levels(const Design& a, const Design& b) {
    const auto shared = std::ranges::count_if(a.levels, [&](const DesignLevel& level) {
        return std::ranges::count(b.levels, level.layout, &DesignLevel::layout) > 0;
    });
    return 2 * shared > std::ssize(a.levels);
}

/// One does what the other does, to the same things, and perhaps more. Variations that do nothing
/// new differ in when their rules apply, which is for replays to tell.
bool share_an_idea(const Design& a, const Design& b, const Studio& studio) {
    const auto ours = new_deeds(a.mechanic, studio.origin(), studio.words());
    const auto theirs = new_deeds(b.mechanic, studio.origin(), studio.words());
    return !ours.empty() && !theirs.empty() &&
           (std::ranges::includes(ours, theirs) || std::ranges::includes(theirs, ours));
}

bool are_one_game(const Entrant& next, const Entrant& earlier, const Studio& studio) {
    const bool alike = studio.varies() ? share_an_idea(*next.design, *earlier.design, studio)
                                       : share_levels(*next.design, *earlier.design);
    return alike ||
           (plays_as(*next.design, *earlier.game) && plays_as(*earlier.design, *next.game));
}

/// It has several new rules, and each has been seen in an earlier game.
bool only_combines(const Design& design, const std::vector<Entrant>& earlier,
                   const Studio& studio) {
    const std::vector<syntax::Rule> rules = studio.new_rules(design.mechanic);
    return rules.size() > 1 && std::ranges::all_of(rules, [&](const syntax::Rule& rule) {
               return std::ranges::any_of(earlier, [&](const Entrant& one) {
                   return has_rule(one.design->mechanic, rule);
               });
           });
}

std::vector<Entrant> choose_unlike(const std::vector<Design>& designs, std::size_t count,
                                   const Studio& studio) {
    std::vector<const Design*> waiting;
    for (const Design& design : designs) waiting.push_back(&design);
    std::vector<Entrant> chosen;
    TraitCounts shown;
    while (chosen.size() < count && !waiting.empty()) {
        const auto best = std::ranges::max_element(waiting, {}, [&](const Design* design) {
            return design->fitness - cost_of_staleness * shown.staleness(*design);
        });
        Entrant next{*best, studio.compile((*best)->mechanic)};
        waiting.erase(best);
        const auto is_the_same_game = [&](const Entrant& earlier) {
            return are_one_game(next, earlier, studio);
        };
        if (!next.game || only_combines(*next.design, chosen, studio) ||
            std::ranges::any_of(chosen, is_the_same_game))
            continue;
        shown.add(*next.design);
        chosen.push_back(std::move(next));
    }
    std::ranges::sort(chosen, {}, &Entrant::design);
    return chosen;
}

std::string unused_title(const Design& design, const std::vector<Result>& earlier,
                         const Studio& studio) {
    constexpr int tries = 8;
    constexpr std::array sequels{"Returns", "by Night", "Again", "Deluxe", "in Winter"};
    Random random(design.behaviour);
    for (int tried = 0;; ++tried) {
        std::string title = title_for(studio.new_rules(design.mechanic), studio.words(), random);
        if (tried >= tries) title += fmt::format(" {}", random.pick(sequels));
        if (tried >= 4 * tries) title += fmt::format(" {}", tried);
        const auto has_it = [&](const Result& other) { return other.game->info().title == title; };
        if (std::ranges::none_of(earlier, has_it)) return title;
    }
}

}  // namespace

void TraitCounts::add(const Design& design) {
    for (const std::string& trait : traits_in(design.niche)) ++counts_[trait];
}

double TraitCounts::staleness(const Design& design) const {
    std::vector<double> bits;
    for (const std::string& trait : traits_in(design.niche)) {
        const auto seen = counts_.find(trait);
        bits.push_back(seen == counts_.end() ? 0 : std::log2(1 + seen->second));
    }
    return bits.empty() ? 0 : std::ranges::min(bits) + std::ranges::max(bits) / 2;
}

std::vector<Result> showcase(const std::vector<Design>& designs, std::size_t count,
                             const Studio& studio) {
    std::vector<Result> results;
    for (const Entrant& chosen : choose_unlike(designs, count, studio)) {
        Result result =
            make_whole(*chosen.design, unused_title(*chosen.design, results, studio), studio);
        if (result.game) results.push_back(std::move(result));
    }
    return results;
}

}  // namespace rulewright::evolve
