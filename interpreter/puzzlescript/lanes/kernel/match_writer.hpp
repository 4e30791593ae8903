#pragma once

#include "interpreter/puzzlescript/lanes/kernel/lane_chance.hpp"
#include "interpreter/puzzlescript/lanes/kernel/matcher.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Writes a rule's right-hand side at a match.
class MatchWriter {
public:
    MatchWriter(Planes& planes, LaneChance& chance, RecentWrites& recent)
        : planes_(planes), chance_(chance), recent_(recent) {}

    /// Rewrites one match of one bracket. Returns the lanes that changed.
    Word rewrite(const LanePattern& pattern, const Place& place, std::uint8_t rigid_code,
                 const Word& lanes) {
        Word changed{};
        const Spot* spot = place.data();
        for (const LaneSegment& segment : pattern) {
            changed |= write(segment, segment.clear, *spot, lanes);
            for (const DrawnEdit& edit : segment.drawn) changed |= draw(edit, *spot, lanes);
            if (!segment.drawn.empty()) note_written(segment, *spot);
            for (const auto& layers : segment.marks)
                changed |= mark(layers, rigid_code, *spot, lanes);
            ++spot;
        }
        return changed;
    }

    /// Rewrites every match of a rule that has one bracket to write.
    Word rewrite_all(const LaneRule& rule, const Matches& found) {
        const LanePattern& pattern = rule.patterns.front();
        const LaneSegment& segment = pattern.front();
        Word changed{};
        if (pattern.size() > 1 || !segment.drawn.empty() || !segment.marks.empty()) {
            for (std::size_t i = 0; i < found.size; ++i) {
                const Word lanes = rule.retests ? retest(pattern, found.places[i], found.lanes[i])
                                                : found.lanes[i];
                changed |= rewrite(pattern, found.places[i], rule.rigid_code, lanes);
            }
            return changed;
        }
        // Most rules are this simple, and take most of the time.
        const std::span<const PlaneRef> clear = worth_clearing(segment, found.size);
        for (std::size_t i = 0; i < found.size; ++i) {
            const Spot spot = found.places[i][0];
            const Word lanes = rule.retests
                                   ? test_spot(planes_, segment.retest, spot, found.lanes[i])
                                   : found.lanes[i];
            changed |= write(segment, clear, spot, lanes);
        }
        return changed;
    }

    /// Of the lanes that a match was found in, those where earlier rewrites have not spoilt it.
    [[nodiscard]] Word retest(const LanePattern& pattern, const Place& place, Word lanes) const {
        const Spot* spot = place.data();
        for (const LaneSegment& segment : pattern)
            lanes = test_spot(planes_, segment.retest, *spot++, lanes);
        return lanes;
    }

private:
    /// Putting an object in a cell clears all others of its layer, and most of those are nowhere.
    std::span<const PlaneRef> worth_clearing(const LaneSegment& segment, std::size_t matches) {
        if (matches < 4 || segment.clear.size() < 3) return segment.clear;
        clear_.reserve(segment.clear.size());
        std::size_t count = 0;
        for (const PlaneRef plane : segment.clear) {
            bool may_be_set = !planes_.empty(plane.row);
            for (const PlaneRef set : segment.set) may_be_set |= set.row == plane.row;
            clear_[count] = plane;
            count += may_be_set ? 1 : 0;
        }
        return {clear_.data(), count};
    }

    /// The writes that involve no chance. Returns the lanes that changed.
    [[gnu::always_inline]] Word write(const LaneSegment& segment, std::span<const PlaneRef> clear,
                                      Spot spot, Word lanes) {
        if (!segment.always_changes) {
            // Many matches change nothing, and one branch on that beats one for each write.
            Word differing{};
            for (const PlaneRef plane : clear) differing |= planes_[plane.offset + spot];
            for (const PlaneRef plane : segment.set) differing |= ~planes_[plane.offset + spot];
            lanes &= differing;
        }
        if (!any(lanes)) return lanes;
        Word changed{};
        for (const PlaneRef plane : clear) changed |= planes_.clear(plane, spot, lanes);
        for (const PlaneRef plane : segment.set) changed |= planes_.set(plane, spot, lanes);
        note_written(segment, spot);
        return changed;
    }

    void note_written(const LaneSegment& segment, Spot spot) {
        for (const Offset cell : segment.written_cells) recent_.add(spot + cell);
    }

    /// The writes of a cell that has `random` or `randomdir`.
    [[gnu::noinline]] Word draw(const DrawnEdit& edit, Spot spot, const Word& lanes) {
        before_.reserve(edit.written.size());
        for (std::size_t i = 0; i < edit.written.size(); ++i)
            before_[i] = planes_[edit.written[i].offset + spot];

        for (const PlaneRef target : edit.clear) planes_.clear(target, spot, lanes);
        if (!edit.objects.empty()) sort_by_draw(edit.objects.size(), lanes);
        for (std::size_t choice = 0; choice < edit.objects.size(); ++choice) {
            for (const PlaneRef target : edit.objects[choice].displaced)
                planes_.clear(target, spot, by_choice_[choice]);
            planes_.set(edit.objects[choice].object, spot, by_choice_[choice]);
        }
        for (const PlaneRef target : edit.set) planes_.set(target, spot, lanes);
        for (const auto& directions : edit.directions) {
            sort_by_draw(directions.size(), lanes);
            for (std::size_t choice = 0; choice < directions.size(); ++choice)
                planes_.set(directions[choice], spot, by_choice_[choice]);
        }

        Word changed{};
        for (std::size_t i = 0; i < edit.written.size(); ++i)
            changed |= before_[i] ^ planes_[edit.written[i].offset + spot];
        return changed;
    }

    /// Sorts the lanes into `by_choice_` by what each draws.
    void sort_by_draw(std::size_t choices, const Word& lanes) {
        by_choice_.assign_zeros(choices);
        for_each_lane(lanes, [&](std::size_t lane) {
            add_lane(by_choice_[chance_.draw(lane, choices)], lane);
        });
    }

    /// As `Rewriter::mark_rigid`.
    [[gnu::noinline]] Word mark(const std::vector<RigidCode>& layers, std::uint8_t code, Spot spot,
                                const Word& lanes) {
        Word all_marked = lanes;
        for (const RigidCode& bits : layers) {
            Word marked{};
            for (const PlaneRef bit : bits) marked |= planes_[bit.offset + spot];
            all_marked &= marked;
        }
        Word changed{};
        for (const RigidCode& bits : layers) {
            for (std::size_t bit = 0; bit < bits.size(); ++bit) {
                if ((code >> bit & 1) != 0)
                    changed |= planes_.set(bits[bit], spot, lanes & ~all_marked);
            }
        }
        return changed;
    }

    Planes& planes_;
    LaneChance& chance_;
    RecentWrites& recent_;
    Buffer<PlaneRef> clear_;
    Words before_;
    Words by_choice_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
