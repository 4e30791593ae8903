#pragma once

#include <span>

#include "interpreter/puzzlescript/plain/engine.hpp"

namespace rulewright::puzzlescript::decoration {

/// Objects sorted into kinds that nothing has told apart so far, such as the player's four facings.
/// The first object of a kind stands for it.
class Kinds {
public:
    /// Objects of one layer start as one kind, if `possible`. The rest stay alone.
    Kinds(const Program& program, const std::vector<bool>& possible);

    [[nodiscard]] ObjectId of(ObjectId object) const { return kinds_[index(object)]; }
    [[nodiscard]] bool is_alone(ObjectId object) const { return sizes_[index(of(object))] == 1; }
    [[nodiscard]] std::size_t count() const { return count_; }
    /// Those of the objects' kinds that have no member outside them. Ascending.
    [[nodiscard]] std::vector<ObjectId> wholly_in(std::span<const ObjectId> objects) const;

    /// Tells these objects from all others.
    void split(std::span<const ObjectId> objects);
    /// Tells each of these from every other object.
    void isolate(std::span<const ObjectId> objects);
    void split(const Thing& thing);
    /// Makes the distinctions without which `merged` would not do what the rule does.
    void split(const Rule& rule, const Program& program);

    /// The rule with kinds for objects. Where it tells members of a kind apart, the result matches
    /// more widely. A draw among members of one kind becomes a plain edit, unless `keep_draws`.
    [[nodiscard]] Rule merged(Rule rule, const Program& program, bool keep_draws) const;

private:
    void rename(std::vector<ObjectId>& objects) const;

    std::vector<ObjectId> kinds_;
    /// By the object that stands for a kind.
    std::vector<std::size_t> sizes_;
    std::size_t count_ = 0;
};

/// By `ObjectId`: what is put in the object's place, if anything.
using StandIns = std::vector<std::optional<ObjectId>>;

[[nodiscard]] Situation with_stand_ins(const Situation& situation, const StandIns& stand_ins);

}  // namespace rulewright::puzzlescript::decoration
