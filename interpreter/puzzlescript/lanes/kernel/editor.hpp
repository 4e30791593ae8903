#pragma once

#include "interpreter/puzzlescript/lanes/kernel/dice.hpp"
#include "interpreter/puzzlescript/lanes/kernel/matcher.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Writes a rule's right-hand side at a match.
class Editor {
public:
    Editor(Planes& planes, Dice& dice) : planes_(planes), dice_(dice) {}

    /// Returns the lanes that changed.
    Word rewrite(const LanePattern& pattern, const Place& place, std::uint8_t rigid_code,
                 const Word& lanes) {
        Word changed{};
        const Spot* spot = place.data();
        for (const LaneSegment& segment : pattern) {
            // Many matches change nothing, and one test for that beats a test for each write.
            Word unlike{};
            for (const Target target : segment.clear) unlike |= planes_[target.offset + *spot];
            for (const Target target : segment.set) unlike |= ~planes_[target.offset + *spot];
            unlike &= lanes;
            if (any(unlike)) {
                for (const Target target : segment.clear) planes_.clear(target, *spot, unlike);
                for (const Target target : segment.set) planes_.set(target, *spot, unlike);
                changed |= unlike;
            }
            for (const DrawnEdit& edit : segment.drawn) changed |= draw(edit, *spot, lanes);
            for (const auto& layers : segment.marks)
                changed |= mark(layers, rigid_code, *spot, lanes);
            ++spot;
        }
        return changed;
    }

private:
    [[gnu::noinline]] Word draw(const DrawnEdit& edit, Spot spot, const Word& lanes) {
        before_.resize(edit.written.size());
        for (std::size_t i = 0; i < before_.size(); ++i)
            before_[i] = planes_[edit.written[i].offset + spot];

        for (const Target target : edit.clear) planes_.clear(target, spot, lanes);
        if (!edit.objects.empty()) deal(edit.objects.size(), lanes);
        for (std::size_t choice = 0; choice < edit.objects.size(); ++choice) {
            for (const Target target : edit.objects[choice].displaced)
                planes_.clear(target, spot, dealt_[choice]);
            planes_.set(edit.objects[choice].object, spot, dealt_[choice]);
        }
        for (const Target target : edit.set) planes_.set(target, spot, lanes);
        for (const auto& directions : edit.directions) {
            deal(directions.size(), lanes);
            for (std::size_t choice = 0; choice < directions.size(); ++choice)
                planes_.set(directions[choice], spot, dealt_[choice]);
        }

        Word changed{};
        for (std::size_t i = 0; i < before_.size(); ++i)
            changed |= before_[i] ^ planes_[edit.written[i].offset + spot];
        return changed;
    }

    /// Sorts the lanes into `dealt_` by what each draws.
    void deal(std::size_t choices, const Word& lanes) {
        dealt_.clear();
        dealt_.resize(choices);
        for_each_lane(lanes,
                      [&](std::size_t lane) { add_lane(dealt_[dice_.roll(lane, choices)], lane); });
    }

    [[gnu::noinline]] Word mark(const std::vector<RigidCode>& layers, std::uint8_t code, Spot spot,
                                const Word& lanes) {
        Word all_marked = lanes;
        for (const RigidCode& bits : layers) {
            Word marked{};
            for (const Target bit : bits) marked |= planes_[bit.offset + spot];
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
    Dice& dice_;
    Words before_;
    Words dealt_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
