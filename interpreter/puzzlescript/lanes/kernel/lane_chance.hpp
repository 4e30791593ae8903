#pragma once

#include "interpreter/puzzlescript/lanes/kernel/planes.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Chance for all lanes. There is one random stream, and each lane has its own place in it.
///
/// With `OnTrial::ways_to_draw` there is no stream. Instead a move is played over and over, and
/// each lane goes through all the ways in which its draws can fall, as an odometer goes through
/// numbers.
class LaneChance {
public:
    LaneChance(Chance chance, std::size_t ways_to_draw)
        : chance_(std::move(chance)),
          ways_(ways_to_draw),
          choices_(ways_to_draw > 1 ? lane_count : 0) {}

    std::size_t draw(std::size_t lane, std::size_t options) {
        if (ways_ == 0) return chance_.pick(draws[lane]++, options);
        if (options == 1) return 0;
        if (ways_ == 1) throw DecorationMatters();
        std::vector<Choice>& made = choices_[lane];
        if (draws[lane] == made.size()) {
            made.push_back({0, options, options * (made.empty() ? 1 : made.back().ways)});
            if (made.back().ways > ways_) throw DecorationMatters();
            add_lane(choosing_, lane);
        }
        return made[draws[lane]++].taken;
    }

    /// Sets each lane up for its next way, and returns the lanes that have one.
    Word next_ways() {
        Word going_on{};
        for_each_lane(choosing_, [&](std::size_t lane) {
            std::vector<Choice>& made = choices_[lane];
            while (!made.empty() && ++made.back().taken == made.back().options) made.pop_back();
            if (!made.empty()) add_lane(going_on, lane);
            draws[lane] = 0;
        });
        return choosing_ = going_on;
    }

    /// By lane, how many draws it has made.
    std::array<std::uint64_t, lane_count> draws{};

private:
    struct Choice {
        std::size_t taken = 0;
        std::size_t options = 0;
        /// With the options of the choices before it.
        std::size_t ways = 0;
    };

    Chance chance_;
    std::size_t ways_;
    std::vector<std::vector<Choice>> choices_;
    Word choosing_{};
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
