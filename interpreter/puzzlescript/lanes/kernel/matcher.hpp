#pragma once

#include "interpreter/puzzlescript/lanes/kernel/planes.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Where each segment of a pattern begins.
using Place = std::array<Spot, 3>;

/// The places where a pattern matches, each with the lanes that it matches in.
struct Matches {
    std::vector<Place> places;
    Words lanes;
    std::size_t size = 0;

    void make_room(std::size_t more) {
        if (size + more <= places.size()) return;
        if (size > max_bracket_matches) throw LimitReached(Limit::Matches);
        places.resize(2 * (size + more));
        lanes.resize(places.size());
    }

    void add_if_any(const Place& place, const Word& matching) {
        places[size] = place;
        lanes[size] = matching;
        size += any(matching) ? 1U : 0U;
    }
};

class Matcher {
public:
    Matcher(const Plan& plan, const Planes& planes) : plan_(plan), planes_(planes) {}

    /// The lanes in which a segment that has passed the filter matches.
    [[nodiscard]] Word test(const Condition& condition, Spot spot, Word lanes) const {
        const Word* const words = &planes_[spot];
        for (const Offset offset : condition.need) lanes &= words[offset];
        for (const Offset offset : condition.deny) lanes &= ~words[offset];
        for (const Offsets& offsets : condition.any_of) {
            Word either{};
            for (const Offset offset : offsets) either |= words[offset];
            lanes &= either;
        }
        return lanes;
    }

    /// The lanes in which the segment matches somewhere.
    Word exists(const Scan& scan, const Word& lanes) {
        Word missing = lanes;
        for (std::size_t block = 0; block < plan_.bounds.front().size() && any(missing); ++block) {
            for (auto bits = filter(scan, block); bits != 0; bits &= bits - 1) {
                missing ^= test(scan.test, spot_of(block, bits), missing);
            }
        }
        return lanes ^ missing;
    }

    /// Lists a segment's matches column by column, and returns the lanes that have one.
    Word find(const Scan& scan, const Word& lanes, Matches& found) {
        Word matched{};
        found.size = 0;
        for (std::size_t block = 0; block < plan_.bounds.front().size(); ++block) {
            std::uint64_t bits = filter(scan, block);
            if (bits != 0) found.make_room(64);
            for (; bits != 0; bits &= bits - 1) {
                const Spot spot = spot_of(block, bits);
                const Word matching = test(scan.test, spot, lanes);
                found.add_if_any({spot}, matching);
                matched |= matching;
            }
        }
        return matched;
    }

    /// The same for a whole pattern. Matches that begin together are listed nearest first.
    Word find(const LanePattern& pattern, Direction direction, const Word& lanes, Matches& found) {
        Word matched = find(pattern.front().scan, lanes, found);
        for (std::size_t segment = 1; segment < pattern.size() && found.size > 0; ++segment) {
            std::swap(found, shorter_);
            matched = extend(pattern, segment, direction, found);
        }
        return matched;
    }

    /// Puts matches in the official order of a horizontal rule.
    void sort_by_rows(Matches& found) {
        if (found.size < 2) return;
        const auto row_of = [&](const Place& place) {
            return static_cast<std::size_t>(plan_.point(place[0]).y);
        };
        std::swap(found, shorter_);
        found.size = 0;
        found.make_room(shorter_.size);
        found.size = shorter_.size;
        row_starts_.assign(static_cast<std::size_t>(plan_.size.height) + 1, 0);
        for (std::size_t i = 0; i < found.size; ++i) ++row_starts_[row_of(shorter_.places[i]) + 1];
        for (std::size_t row = 1; row < row_starts_.size(); ++row)
            row_starts_[row] += row_starts_[row - 1];
        for (std::size_t i = 0; i < found.size; ++i) {
            const std::size_t to = row_starts_[row_of(shorter_.places[i])]++;
            found.places[to] = shorter_.places[i];
            found.lanes[to] = shorter_.lanes[i];
        }
    }

    /// Spots looked at since the last call.
    std::uint64_t take_work() { return std::exchange(work_, 0); }

private:
    static Spot spot_of(std::size_t block, std::uint64_t bits) {
        return static_cast<Spot>(block * 64) + std::countr_zero(bits);
    }

    /// Of 64 spots, those where the segment may match in some lane.
    std::uint64_t filter(const Scan& scan, std::size_t block) {
        const auto first = static_cast<Spot>(block * 64);
        std::uint64_t bits = plan_.bounds[scan.bounds][block];
        for (const Offset offset : scan.filter.need) bits &= planes_.presence(first + offset);
        ++work_;
        if (bits == 0) return 0;
        for (const Offset offset : scan.filter.deny) bits &= ~planes_.presence(first + offset);
        for (const Offsets& offsets : scan.filter.any_of) {
            std::uint64_t either = 0;
            for (const Offset offset : offsets) either |= planes_.presence(first + offset);
            bits &= either;
        }
        work_ += static_cast<std::uint64_t>(std::popcount(bits));
        return bits;
    }

    /// Carries each match in `shorter_` across an ellipsis to every place of the next segment.
    Word extend(const LanePattern& pattern, std::size_t segment, Direction direction,
                Matches& found) {
        const Scan& scan = pattern[segment].scan;
        candidates_.resize(plan_.bounds.front().size());
        for (std::size_t block = 0; block < candidates_.size(); ++block)
            candidates_[block] = filter(scan, block);
        const Offset step = plan_.step(direction);
        const int skipped = pattern[segment - 1].scan.length;
        Word matched{};
        found.size = 0;
        for (std::size_t i = 0; i < shorter_.size; ++i) {
            Place place = shorter_.places[i];
            const int room = std::max(cells_to_edge(place[segment - 1], direction) - skipped, 0);
            found.make_room(static_cast<std::size_t>(room));
            work_ += static_cast<std::uint64_t>(room);
            for (int gap = 0; gap < room; ++gap) {
                const Spot spot = place[segment] = place[segment - 1] + (skipped + gap) * step;
                if ((candidates_.data()[spot >> 6] >> (spot & 63) & 1U) == 0) continue;
                const Word matching = test(scan.test, spot, shorter_.lanes[i]);
                found.add_if_any(place, matching);
                matched |= matching;
            }
        }
        return matched;
    }

    /// Counting the spot itself.
    [[nodiscard]] int cells_to_edge(Spot spot, Direction direction) const {
        const Point at = plan_.point(spot);
        switch (direction) {
            case Direction::Up: return at.y + 1;
            case Direction::Down: return plan_.size.height - at.y;
            case Direction::Left: return at.x + 1;
            case Direction::Right: break;
        }
        return plan_.size.width - at.x;
    }

    const Plan& plan_;
    const Planes& planes_;
    Matches shorter_;
    std::vector<std::uint64_t> candidates_;
    std::vector<std::size_t> row_starts_;
    std::uint64_t work_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
