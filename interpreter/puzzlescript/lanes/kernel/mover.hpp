#pragma once

#include "interpreter/puzzlescript/lanes/kernel/rule_runner.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Moves whatever has a motion, as the plain engine's `resolve_movement` does, for all lanes at
/// once. Layers never block each other, so they move one after another.
class Mover {
public:
    Mover(const Plan& plan, Planes& planes)
        : plan_(plan), planes_(planes), blamed_(plan.features.rigid ? plan.size.area() : 0) {}

    /// Moves the lanes and clears their motions. With `bans`, returns the lanes in which a rigid
    /// group is newly banned.
    Word move(const Word& lanes, Bans* bans, Budget& budget) {
        Word newly_banned{};
        for (const LaneLayer& layer : plan_.layers) {
            if (!layer.closed.empty()) {
                gather(layer, lanes);
                while (sweep()) budget.spend(count_);
                if (layer.rigid_code) newly_banned |= blame(*layer.rigid_code, *bans);
            }
            stop(layer, lanes);
        }
        for (const Spot spot : blamed_spots_) blamed_.data()[spot] = Word{};
        blamed_spots_.clear();
        return newly_banned;
    }

    void stop_all(const Word& lanes) {
        for (const LaneLayer& layer : plan_.layers) stop(layer, lanes);
    }

private:
    /// A wish to move from a cell. A step of zero is one that can never be made.
    struct Attempt {
        Spot spot;
        Offset step;
    };

    void stop(const LaneLayer& layer, const Word& lanes) {
        for (const auto& motion : layer.motions) {
            if (motion) planes_.clear_motions(*motion, lanes);
        }
        if (!layer.rigid_code) return;
        for (const PlaneRef bit : *layer.rigid_code) planes_.clear_motions(bit, lanes);
    }

    /// Lists the attempts in the official order of cells.
    void gather(const LaneLayer& layer, const Word& lanes) {
        count_ = 0;
        std::array<Direction, 4> directions{};
        std::size_t in_use = 0;
        for (const Direction direction : all_directions) {
            const auto& motion = layer.motions[index(direction)];
            if (motion && !planes_.empty(motion->row)) directions[in_use++] = direction;
        }
        if (in_use == 0) return;
        objects_.clear();
        for (const PlaneRef object : layer.objects) {
            if (!planes_.empty(object.row)) objects_.push_back(object);
        }
        for (Spot first = 0; first < planes_.area(); first += window_spots) {
            Window moving{};
            for (std::size_t i = 0; i < in_use; ++i)
                moving |= planes_.presence(layer.motions[index(directions[i])]->offset + first);
            for_each_spot_in(moving & planes_.bounds(0, first), first, [&](Spot spot) {
                make_room(in_use + 1);
                add_attempts(layer, {directions.data(), in_use}, spot, lanes);
            });
        }
    }

    void make_room(std::size_t more) {
        if (count_ + more <= attempts_.capacity()) return;
        attempts_.reserve(count_ + more + 64);
        wanting_.reserve(attempts_.capacity());
    }

    void add_attempts(const LaneLayer& layer, std::span<const Direction> directions, Spot spot,
                      Word lanes) {
        if (!plan_.single_motions) {
            // A layer that is pulled two ways stays where it is.
            Word once{};
            Word twice{};
            for (const auto& motion : layer.motions) {
                if (!motion) continue;
                twice |= once & planes_[motion->offset + spot];
                once |= planes_[motion->offset + spot];
            }
            add_attempt({spot, 0}, lanes & twice, layer.rigid_code.has_value());
            lanes &= ~twice;
        }
        for (const Direction direction : directions) {
            const bool open = (layer.closed.data()[spot] >> index(direction) & 1) == 0;
            add_attempt({spot, open ? plan_.step(direction) : 0},
                        lanes & planes_[layer.motions[index(direction)]->offset + spot],
                        open || layer.rigid_code.has_value());
        }
    }

    void add_attempt(Attempt attempt, const Word& lanes, bool matters) {
        attempts_[count_] = attempt;
        wanting_[count_] = lanes;
        count_ += static_cast<std::size_t>(matters) & static_cast<std::size_t>(any(lanes));
    }

    /// Tries each attempt once, and keeps those that are blocked. Returns whether to try again.
    bool sweep() {
        Word moved{};
        Word blocked{};
        const std::span<const PlaneRef> objects = objects_;
        const std::size_t count = std::exchange(count_, 0);
        for (std::size_t i = 0; i < count; ++i) {
            const auto [from, step] = attempts_[i];
            Word going = step != 0 ? wanting_[i] : Word{};
            for (const PlaneRef object : objects) going &= ~planes_[object.offset + from + step];
            for (const PlaneRef object : objects) {
                const Word carried = going & planes_[object.offset + from];
                if (!any(carried)) continue;
                planes_.put(object, from, planes_[object.offset + from] ^ carried);
                planes_.add(object, from + step, carried);
            }
            const Word staying = wanting_[i] ^ going;
            moved |= going;
            blocked |= staying;
            add_attempt(attempts_[i], staying, true);
        }
        return any(moved & blocked);
    }

    /// Bans the group named by each blocked attempt's code, unless a lower layer of its cell has.
    Word blame(const RigidCode& code, Bans& bans) {
        Word newly_banned{};
        for (std::size_t i = 0; i < count_; ++i) {
            const Spot spot = attempts_[i].spot;
            Word marked{};
            for (const PlaneRef bit : code) marked |= planes_[bit.offset + spot];
            marked &= wanting_[i] & ~blamed_.data()[spot];
            if (!any(marked)) continue;
            blamed_.data()[spot] |= marked;
            blamed_spots_.push_back(spot);
            for (std::size_t group = 1; group < bans.size() && any(marked); ++group) {
                Word named = marked;
                for (std::size_t bit = 0; bit < code.size(); ++bit) {
                    const Word& digit = planes_[code[bit].offset + spot];
                    named &= (group >> bit & 1U) != 0 ? digit : ~digit;
                }
                newly_banned |= named & ~bans[group];
                bans[group] |= named;
                marked ^= named;
            }
        }
        return newly_banned;
    }

    const Plan& plan_;
    Planes& planes_;
    /// Those of the present layer that any lane has.
    PlaneRefs objects_;
    Buffer<Attempt> attempts_;
    /// For each attempt, the lanes that have yet to make it.
    Words wanting_;
    std::size_t count_ = 0;
    /// By spot, the lanes in which a blocked layer has been blamed on a rigid group.
    Pages<Word> blamed_;
    std::vector<Spot> blamed_spots_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
