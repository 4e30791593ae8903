#pragma once

#include "interpreter/puzzlescript/lanes/kernel/recent_writes.hpp"
#include "interpreter/puzzlescript/lanes/kernel/spot_tester.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Where each segment of a pattern begins.
using Place = std::array<Spot, 3>;

/// The places where a pattern matches, each with the lanes that it matches in.
struct Matches {
    Buffer<Place> places;
    Words lanes;
    std::size_t size = 0;

    void make_room(std::size_t more) {
        if (size + more <= places.capacity()) return;
        if (size > max_bracket_matches) throw LimitReached(Limit::Matches);
        places.reserve(size + more + 32);
        lanes.reserve(places.capacity());
    }
};

/// Finds where patterns match. A filter on the presence bits first picks the spots where some lane
/// may match, and only there are the words themselves tested.
class Matcher {
public:
    Matcher(const Plan& plan, const Planes& planes)
        : plan_(plan), planes_(planes), tester_(planes) {}

    /// The lanes in which the segment matches somewhere.
    Word exists(const Scan& scan, const Word& lanes) {
        Word missing = lanes;
        for (Spot first = 0; first < planes_.area() && any(missing); first += window_spots) {
            const Window window = filter(scan, first);
            if (!any(window)) continue;
            const std::size_t count = list_spots(window, first);
            if (count <= few_spots) {
                for (std::size_t i = 0; i < count; ++i)
                    missing ^= test_spot(planes_, scan.test, spots_[i], missing);
                continue;
            }
            tester_.prepare(scan.test, window, first);
            for (std::size_t i = 0; i < count && any(missing); i += SpotTester::group) {
                SpotTester::Results results;
                tester_.test(&spots_[i], missing, results);
                SpotTester::each([&](std::size_t k) { missing &= ~results[k]; });
            }
        }
        return lanes ^ missing;
    }

    /// Lists a segment's matches column by column, and returns the lanes that have one. With
    /// `only_at`, it leaves out those that cover none of its cells.
    Word find(const Scan& scan, const Word& lanes, Matches& found,
              const RecentWrites* only_at = nullptr) {
        Word matched{};
        found.size = 0;
        for (Spot first = 0; first < planes_.area(); first += window_spots) {
            const Window window = filter(scan, first, only_at);
            if (any(window)) matched |= add_matches(scan, window, first, lanes, found);
        }
        return matched;
    }

    /// The same for a whole pattern. Matches that begin together are listed nearest first.
    Word find(const LanePattern& pattern, Direction direction, const Word& lanes, Matches& found) {
        Word matched = find(pattern.front().scan, lanes, found);
        for (std::size_t segment = 1; segment < pattern.size() && found.size > 0; ++segment) {
            std::swap(found, shorter_);
            matched = extend(pattern, segment, direction, matched, found);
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
    /// So few are not worth preparing the tester for.
    static constexpr std::size_t few_spots = 2;
    static constexpr std::uint32_t no_end = UINT32_MAX;

    /// Of a window of spots, those where the segment may match in some lane.
    [[gnu::always_inline]] Window filter(const Scan& scan, Spot first,
                                         const RecentWrites* only_at = nullptr) {
        Window spots = planes_.bounds(scan.bounds, first);
        for (const Offset offset : scan.filter.need) spots &= planes_.presence(first + offset);
        if (only_at != nullptr) spots &= only_at->covered_by(scan, first);
        work_ += window_spots / 128;
        if (!any(spots)) return spots;
        for (const Offset offset : scan.filter.deny) spots &= ~planes_.presence(first + offset);
        for (const Offsets& offsets : scan.filter.any_of) {
            Window either{};
            for (const Offset offset : offsets) either |= planes_.presence(first + offset);
            spots &= either;
        }
        return spots;
    }

    /// Fills `spots_`, and repeats the last to make up a whole group for the tester.
    std::size_t list_spots(const Window& window, Spot first) {
        Spot* end = spots_.data();
        for_each_spot_in(window, first, [&](Spot spot) { *end++ = spot; });
        const Spot last = end[-1];
        SpotTester::each([&](std::size_t i) { end[i] = last; });
        const auto count = static_cast<std::size_t>(end - spots_.data());
        work_ += count;
        return count;
    }

    Word add_matches(const Scan& scan, const Window& window, Spot first, Word lanes,
                     Matches& found) {
        const std::size_t count = list_spots(window, first);
        found.make_room(count + SpotTester::group);
        Place* const places = found.places.data();
        Word* const matches = found.lanes.data();
        std::size_t size = found.size;
        Word matched{};
        const auto add = [&](std::size_t i, const Word& matching) {
            places[size] = {spots_[i]};
            matches[size] = matching;
            size += static_cast<std::size_t>(any(matching)) & static_cast<std::size_t>(i < count);
            matched |= matching;
        };
        if (count <= few_spots) {
            for (std::size_t i = 0; i < count; ++i)
                add(i, test_spot(planes_, scan.test, spots_[i], lanes));
        } else {
            tester_.prepare(scan.test, window, first);
            for (std::size_t i = 0; i < count; i += SpotTester::group) {
                SpotTester::Results results;
                tester_.test(&spots_[i], lanes, results);
                SpotTester::each([&](std::size_t k) { add(i + k, results[k]); });
            }
        }
        found.size = size;
        return matched;
    }

    /// Carries each match in `shorter_` across an ellipsis to every match of the next segment.
    Word extend(const LanePattern& pattern, std::size_t segment, Direction direction,
                const Word& lanes, Matches& found) {
        found.size = 0;
        Word matched{};
        if (!any(find(pattern[segment].scan, lanes, ends_))) return matched;
        // The ends on each line of the board are linked together, in the rule's direction.
        const Offset step = plan_.step(direction);
        const std::uint32_t* const line_of = lines_along(direction);
        first_on_line_.assign(
            static_cast<std::size_t>(std::max(plan_.size.width, plan_.size.height)), no_end);
        next_on_line_.reserve(ends_.size);
        for (std::size_t i = 0; i < ends_.size; ++i) {
            const auto end = static_cast<std::uint32_t>(step < 0 ? i : ends_.size - 1 - i);
            next_on_line_[end] = std::exchange(first_on_line_[line_of[ends_.places[end][0]]], end);
        }

        const Offset skipped = pattern[segment - 1].scan.length * step;
        for (std::size_t i = 0; i < shorter_.size; ++i) {
            const Place place = shorter_.places[i];
            std::uint32_t end = first_on_line_[line_of[place[0]]];
            if (end == no_end) continue;
            found.make_room(std::min(ends_.size, first_on_line_.size()));
            const Spot nearest = place[segment - 1] + skipped;
            std::size_t size = found.size;
            for (; end != no_end; end = next_on_line_[end], ++work_) {
                const Spot spot = ends_.places[end][0];
                const bool is_beyond = step < 0 ? spot <= nearest : spot >= nearest;
                const Word matching = shorter_.lanes[i] & ends_.lanes[end] & everywhere(is_beyond);
                found.places[size] = place;
                found.places[size][segment] = spot;
                found.lanes[size] = matching;
                size += any(matching) ? 1U : 0U;
                matched |= matching;
            }
            found.size = size;
        }
        return matched;
    }

    /// By spot: the number of its row for a horizontal direction, or else of its column.
    [[nodiscard]] const std::uint32_t* lines_along(Direction direction) {
        std::vector<std::uint32_t>& lines = is_horizontal(direction) ? rows_ : columns_;
        for (auto spot = static_cast<Spot>(lines.size()); spot < planes_.area(); ++spot) {
            const Point point = plan_.point(spot);
            lines.push_back(
                static_cast<std::uint32_t>(is_horizontal(direction) ? point.y : point.x));
        }
        return lines.data();
    }

    const Plan& plan_;
    const Planes& planes_;
    SpotTester tester_;
    std::array<Spot, window_spots + SpotTester::group> spots_{};
    /// The matches of a pattern's earlier segments.
    Matches shorter_;
    /// The matches of its next segment alone, and their numbers as a list for each line.
    Matches ends_;
    std::vector<std::uint32_t> first_on_line_;
    Buffer<std::uint32_t> next_on_line_;
    std::vector<std::uint32_t> rows_;
    std::vector<std::uint32_t> columns_;
    std::vector<std::size_t> row_starts_;
    std::uint64_t work_ = 0;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
