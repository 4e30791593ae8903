#include <algorithm>

#include "interpreter/anatomy/evidence.hpp"
#include "interpreter/anatomy/habits.hpp"

namespace rulewright {
namespace {

/// Where an object stands in the author's levels.
struct Occurrences {
    std::size_t cells = 0;
    std::size_t rim_cells = 0;
    /// Cells next to another of its kind.
    std::size_t joined_cells = 0;
    std::size_t levels = 0;
    std::size_t most_in_a_level = 0;
};

class RoleFinder {
public:
    RoleFinder(const Game& game, const Evidence& evidence)
        : grid_(game.grid()), evidence_(evidence), objects_(evidence.objects) {
        if (grid_ != nullptr) {
            levels_ = layouts_of(*grid_);
            for (GlyphInfo& entry : grid_->legend())
                legend_[entry.glyph] = std::move(entry.objects);
        }
        own_ = take_census([](ObjectId object) { return object; });
        choose_kind_ids();
        of_kind_ = take_census([&](ObjectId object) { return parts_[index(object)].kind; });
    }

    Anatomy find() {
        for (std::size_t object = 0; object < parts_.size(); ++object) assign(object);
        find_walls();
        for (const auto& [object, role] : evidence_.given_roles) impose(object, role);
        if (grid_ == nullptr) return {parts_};
        find_fixtures();
        if (!evidence_.keeps_habits) return {parts_};
        return {.objects = parts_,
                .habits = habits_of(levels_, BoardReader(*grid_, parts_), parts_)};
    }

private:
    template <class Key>
    std::vector<Occurrences> take_census(Key key) {
        std::vector<Occurrences> all(objects_.size());
        for (const Layout& layout : levels_) {
            const auto holds = [&](std::optional<Cell> cell, ObjectId wanted) {
                return cell &&
                       std::ranges::count(legend_[layout.glyphs[index(*cell)]], wanted, key);
            };
            std::map<ObjectId, std::size_t> here;
            for (std::size_t position = 0; position < layout.glyphs.size(); ++position) {
                const auto cell = make_id<Cell>(position);
                for (const ObjectId object : legend_[layout.glyphs[position]]) {
                    ++here[key(object)];
                    Occurrences& occurrences = all[index(key(object))];
                    occurrences.rim_cells += layout.size.on_edge(cell);
                    occurrences.joined_cells +=
                        std::ranges::any_of(all_directions, [&](Direction side) {
                            return holds(layout.size.neighbour(cell, side), key(object));
                        });
                }
            }
            for (const auto& [object, count] : here) {
                Occurrences& occurrences = all[index(object)];
                occurrences.cells += count;
                ++occurrences.levels;
                occurrences.most_in_a_level = std::max(occurrences.most_in_a_level, count);
            }
        }
        return all;
    }

    /// Chooses the commonest object of each kind as the kind's id. An object that the author has
    /// given a role is a kind by itself.
    void choose_kind_ids() {
        std::map<ObjectId, std::size_t> commonest;
        const auto is_alone = [&](std::size_t object) {
            return !objects_[object].matters ||
                   evidence_.given_roles.contains(make_id<ObjectId>(object));
        };
        for (std::size_t object = 0; object < objects_.size(); ++object) {
            if (is_alone(object)) continue;
            std::size_t& best = commonest.try_emplace(objects_[object].kind, object).first->second;
            if (own_[object].cells > own_[best].cells) best = object;
        }
        for (std::size_t object = 0; object < objects_.size(); ++object) {
            const std::size_t kind = is_alone(object) ? object : commonest[objects_[object].kind];
            parts_.push_back({.kind = make_id<ObjectId>(kind), .moves = objects_[object].moves});
        }
    }

    /// Ground that the rules look for, such as ice, is a piece, unless it is the commonest ground.
    [[nodiscard]] bool is_floor(std::size_t object) const {
        if (!objects_[object].is_ground) return false;
        const std::size_t kind = index(parts_[object].kind);
        for (std::size_t other = 0; objects_[object].matters && other < parts_.size(); ++other) {
            if (objects_[other].is_ground && of_kind_[other].cells > of_kind_[kind].cells)
                return false;
        }
        return true;
    }

    void assign(std::size_t object) {
        const ObjectEvidence& known = objects_[object];
        ObjectPart& part = parts_[object];
        const Occurrences& occurrences = of_kind_[index(part.kind)];
        const bool is_placed = grid_ == nullptr || occurrences.cells > 0;
        part.role = known.is_player                    ? Role::Player
                    : is_floor(object)                 ? Role::Floor
                    : !known.matters                   ? Role::Decoration
                    : !is_placed && known.is_temporary ? Role::Marker
                    : known.in_goal && !known.moves    ? Role::Goal
                                                       : Role::Piece;
        part.blocks = known.matters && known.is_solid && !known.changes && !known.is_player;
        part.terrain = part.role == Role::Piece && !known.moves &&
                       occurrences.cells >= cells_for_an_area * occurrences.levels &&
                       occurrences.joined_cells * 5 > occurrences.cells * 4;
    }

    /// Whatever covers the rim of the levels is a wall, even if it is rules that stop the player
    /// there or it can be blown up. So is the commonest object that blocks.
    void find_walls() {
        std::size_t rim = 0;
        for (const Layout& layout : levels_)
            rim += 2 * static_cast<std::size_t>(layout.size.width + layout.size.height);
        std::optional<std::size_t> commonest;
        for (std::size_t kind = 0; kind < parts_.size(); ++kind) {
            const ObjectPart& part = parts_[kind];
            if (index(part.kind) != kind || (part.role != Role::Piece && part.role != Role::Goal))
                continue;
            const Occurrences& occurrences = of_kind_[kind];
            // A second kind of floor may cover the rim too, but it is no wall if the player starts
            // on it.
            const bool edges =
                occurrences.rim_cells * 4 >= rim && rim > 0 && !bears_player(part.kind);
            if (edges || (grid_ == nullptr && part.blocks)) make_wall(part.kind);
            if (part.blocks && occurrences.cells > (commonest ? of_kind_[*commonest].cells : 0))
                commonest = kind;
        }
        if (commonest && parts_[*commonest].role != Role::Goal)
            make_wall(make_id<ObjectId>(*commonest));
    }

    [[nodiscard]] bool bears_player(ObjectId kind) const {
        return std::ranges::any_of(legend_, [&](const auto& entry) {
            const auto is_player = [&](ObjectId one) { return objects_[index(one)].is_player; };
            const auto is_kind = [&](ObjectId one) { return parts_[index(one)].kind == kind; };
            return std::ranges::any_of(entry.second, is_player) &&
                   std::ranges::any_of(entry.second, is_kind);
        });
    }

    void make_wall(ObjectId kind) {
        for (ObjectPart& part : parts_) {
            if (part.kind == kind) part = {Role::Wall, kind, false, true};
        }
    }

    void impose(ObjectId object, Role role) {
        ObjectPart& part = parts_[index(object)];
        part.role = role;
        part.terrain &= role == Role::Piece;
        if (role == Role::Wall || role == Role::Floor) part.blocks = role == Role::Wall;
    }

    /// A fixture stands nowhere near the play area, or is a rare tile in the walls around it.
    void find_fixtures() {
        const BoardReader reader(*grid_, parts_);
        std::vector<bool> in_play(parts_.size());
        std::vector<bool> near_play(parts_.size());
        for (const Layout& layout : levels_) {
            const std::vector<bool> area = reader.play_area(layout);
            for (std::size_t cell = 0; cell < area.size(); ++cell) {
                const bool near = area[cell] || std::ranges::any_of(
                                                    cells_around(layout.size, make_id<Cell>(cell)),
                                                    [&](Cell one) { return area[index(one)]; });
                for (const ObjectId object : legend_[layout.glyphs[cell]]) {
                    if (area[cell]) in_play[index(object)] = true;
                    if (near) near_play[index(object)] = true;
                }
            }
        }
        for (std::size_t object = 0; object < parts_.size(); ++object) {
            ObjectPart& part = parts_[object];
            const Occurrences& occurrences = own_[object];
            if (occurrences.cells == 0 || in_play[object] || part.role == Role::Floor ||
                evidence_.given_roles.contains(make_id<ObjectId>(object)))
                continue;
            const bool is_variant = part.role == Role::Decoration || index(part.kind) != object;
            const bool is_rare =
                occurrences.most_in_a_level <= 2 && occurrences.levels * 2 <= levels_.size();
            const bool is_apart = part.role == Role::Piece && !near_play[object];
            if (is_apart ||
                (is_variant && part.role != Role::Player && (is_rare || !near_play[object])))
                part.role = Role::Fixture;
        }
    }

    const GridGame* grid_;
    const Evidence& evidence_;
    const std::vector<ObjectEvidence>& objects_;
    std::vector<Layout> levels_;
    std::map<Glyph, std::vector<ObjectId>> legend_;
    std::vector<ObjectPart> parts_;
    /// By `ObjectId`: the figures for the object alone, and for the kind whose id it is.
    std::vector<Occurrences> own_;
    std::vector<Occurrences> of_kind_;
};

}  // namespace

Anatomy anatomy_from(const Game& game, const Evidence& evidence) {
    return RoleFinder(game, evidence).find();
}

}  // namespace rulewright
