#include "evolve/packs/sequence.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/scores.hpp"

namespace rulewright::evolve {
namespace {

/// How many partial sequences the beam search keeps.
constexpr std::size_t beam_width = 48;

struct LevelSequence {
    std::vector<std::size_t> levels;
    std::set<MechanicId> taught;
    std::set<std::vector<MechanicId>> combinations;
    double merit = 0;
};

class SequenceFinder {
public:
    SequenceFinder(const std::vector<const DesignLevel*>& levels, std::size_t count,
                   const Palette& palette, MustDiffer must_differ)
        : levels_(levels), count_(count), palette_(palette), must_differ_(must_differ) {
        for (const DesignLevel* level : levels) {
            hardness_.push_back(LevelScores::from(level->scores).hardness);
            const std::vector<bool> area = palette.reader().play_area(level->layout);
            sizes_.push_back(std::log2(1 + static_cast<double>(std::ranges::count(area, true))));
        }
    }

    std::vector<std::size_t> find() {
        measure_chains();
        std::vector<LevelSequence> beam(1);
        for (std::size_t place = 0; place < count_ && !beam.empty(); ++place) {
            std::vector<std::tuple<double, std::size_t, std::size_t>> steps;
            for (std::size_t sequence = 0; sequence < beam.size(); ++sequence) {
                for (std::size_t level = 0; level < levels_.size(); ++level) {
                    if (has_room_for(beam[sequence], level))
                        steps.emplace_back(-beam[sequence].merit - merit_of(beam[sequence], level),
                                           sequence, level);
                }
            }
            std::ranges::sort(steps);
            std::vector<LevelSequence> longer;
            for (const auto& [loss, sequence, level] : steps) {
                const auto repeats = [&, next = level](std::size_t other) {
                    return are_alike(other, next);
                };
                if (std::ranges::any_of(beam[sequence].levels, repeats)) continue;
                longer.push_back(extended(beam[sequence], level, -loss));
                if (longer.size() == beam_width) break;
            }
            beam = std::move(longer);
        }
        return beam.empty() ? std::vector<std::size_t>() : beam.front().levels;
    }

private:
    /// The level must be harder than the last one, and leave enough harder levels to complete the
    /// sequence.
    [[nodiscard]] bool has_room_for(const LevelSequence& sequence, std::size_t level) const {
        if (!sequence.levels.empty() && hardness_[level] <= hardness_[sequence.levels.back()])
            return false;
        return sequence.levels.size() + longest_from_[level] >= count_;
    }

    void measure_chains() {
        std::vector<std::size_t> order(levels_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(),
                                 [&](std::size_t level) { return hardness_[level]; });
        longest_from_.assign(levels_.size(), 1);
        for (const std::size_t level : order) {
            for (const std::size_t next : order) {
                if (hardness_[next] <= hardness_[level] || longest_from_[level] >= count_) break;
                if (longest_from_[next] >= longest_from_[level] && !are_alike(level, next))
                    longest_from_[level] = longest_from_[next] + 1;
            }
        }
    }

    [[nodiscard]] double merit_of(const LevelSequence& sequence, std::size_t level) const {
        const std::vector<MechanicId>& needed = levels_[level]->mechanics;
        const auto fresh = static_cast<double>(std::ranges::count_if(
            needed, [&](MechanicId one) { return !sequence.taught.contains(one); }));
        const auto [least, most] = std::ranges::minmax(hardness_);
        const double progress = count_ > 1 ? static_cast<double>(sequence.levels.size()) /
                                                 static_cast<double>(count_ - 1)
                                           : 1;
        const double off_the_ramp = std::abs(hardness_[level] - std::lerp(least, most, progress));
        if (fresh == 0) {
            const double combines = std::min(2.0, static_cast<double>(needed.size()));
            return combines + (sequence.combinations.contains(needed) ? 0 : 1) - off_the_ramp;
        }
        const double size_cost = sizes_[level] - std::ranges::min(sizes_);
        return 6 * (2 - fresh) - 4 * progress - size_cost - off_the_ramp;
    }

    [[nodiscard]] LevelSequence extended(LevelSequence sequence, std::size_t level,
                                         double merit) const {
        const std::vector<MechanicId>& needed = levels_[level]->mechanics;
        sequence.levels.push_back(level);
        sequence.taught.insert(needed.begin(), needed.end());
        sequence.combinations.insert(needed);
        sequence.merit = merit;
        return sequence;
    }

    bool are_alike(std::size_t one, std::size_t other) {
        const auto [known, is_new] = alike_.try_emplace({one, other});
        if (is_new) {
            known->second = solutions_alike(levels_[one]->solution, levels_[other]->solution) ||
                            (must_differ_ == MustDiffer::BoardsToo &&
                             boards_alike(levels_[one]->layout, levels_[other]->layout, palette_));
        }
        return known->second;
    }

    const std::vector<const DesignLevel*>& levels_;
    std::size_t count_;
    const Palette& palette_;
    MustDiffer must_differ_;
    std::vector<double> hardness_;
    /// The logarithm of each level's play area.
    std::vector<double> sizes_;
    /// By level: the length of the longest chain of ever harder levels that starts with it, in
    /// which no level resembles the one before.
    std::vector<std::size_t> longest_from_;
    std::map<std::pair<std::size_t, std::size_t>, bool> alike_;
};

}  // namespace

std::vector<std::size_t> choose_sequence(const std::vector<const DesignLevel*>& levels,
                                         std::size_t count, const Palette& palette,
                                         MustDiffer must_differ) {
    return SequenceFinder(levels, count, palette, must_differ).find();
}

}  // namespace rulewright::evolve
