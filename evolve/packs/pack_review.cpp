#include "evolve/packs/pack_review.hpp"

#include <fmt/format.h>

#include "interpreter/layout_text.hpp"
#include "review/exploration.hpp"
#include "search/machine.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::uint64_t work_for_a_review = 200'000'000;

/// The parts of an anatomy that a review uses and that depend on the levels, as text for a cache
/// key.
std::string roles_text(const Anatomy& anatomy) {
    std::string text = fmt::format("{} ", anatomy.mechanics.size());
    for (const ObjectPart& part : anatomy.objects) {
        text += fmt::format("{} {} {:d}{:d}{:d} ", index(part.role), index(part.kind), part.moves,
                            part.blocks, part.terrain);
    }
    return text;
}

}  // namespace

PackReview PackReviewer::review(const GridGame& pack) {
    const Anatomy anatomy = pack.anatomy();
    const auto key_of = [&, roles = roles_text(anatomy)](std::size_t place) {
        return roles + format_layout(pack.layout(make_id<LevelId>(place)));
    };
    std::vector<std::optional<bool>> has_flaw(pack.level_count());
    run_parallel(has_flaw.size(), threads_, [&](std::size_t place) {
        if (const auto known = has_flaw_.find(key_of(place)); known != has_flaw_.end()) {
            has_flaw[place] = known->second;
            return;
        }
        Limits limits = clock_.remaining(clock_.limits());
        limits.states = most_states_to_explore;
        limits.work = work_for_a_review;
        const LevelReview found =
            review_level(pack, anatomy, make_id<LevelId>(place), {.limits = limits});
        const bool flawed = !found.shortcuts.empty() || !found.idle.pieces.empty();
        if (flawed || found.finished) has_flaw[place] = flawed;
    });
    PackReview review;
    for (std::size_t place = 0; place < has_flaw.size(); ++place) {
        const std::optional<bool> flawed = has_flaw[place];
        review.is_complete = review.is_complete && flawed.has_value();
        if (flawed) has_flaw_[key_of(place)] = *flawed;
        if (flawed.value_or(false)) review.flawed.insert(make_id<LevelId>(place));
    }
    return review;
}

}  // namespace rulewright::evolve
