#pragma once

#include <string>
#include <vector>

#include "evolve/script/direction_words.hpp"

namespace rulewright::evolve {

/// What a rule looks for, in English. It starts at the actor and works outwards, placing each cell
/// by the one before: "the player moves into a crate with a free cell just beyond it". The rule's
/// effects can then speak of "the crate" and "that cell", without saying again where they are.
class Scene {
public:
    /// Both must outlive it.
    Scene(const syntax::Rule& rule, const Vocabulary& words);

    [[nodiscard]] const Mention& actor() const { return actor_; }
    [[nodiscard]] const DirectionWords& directions() const { return directions_; }

    /// What follows "when" or "if". Empty if the effects say it all, as in "every crate falls".
    [[nodiscard]] std::string conditions() const;

    /// "the crate", "the second crate" or "every crate", for a thing of the left-hand side.
    [[nodiscard]] std::string the(const Mention& thing) const;
    /// " on the target", " where the player was", " in that cell": where the `subject` is put.
    [[nodiscard]] std::string spot(const Mention& after, const Mention& subject) const;
    /// " down", " the opposite way", " towards the player": how the thing moves. Only one that
    /// `stays` in its cell is placed by its neighbours.
    [[nodiscard]] std::string way(const Mention& thing, bool stays) const;

private:
    /// A cell that the rule looks at or changes.
    struct Place {
        Mention at;
        /// The first of these gives the place its name.
        std::vector<Mention> things;
        std::vector<Mention> absent;
        /// The position in `places_` of the place that it is counted from. A bracket's first has
        /// its own.
        std::size_t from = 0;
        DirectionWords::Offset offset;
        /// Whether the conditions bring it up. If not, an effect says where it is.
        bool is_told = true;
        /// It is a bracket of one thing, and the rule changes all such things on the board.
        bool is_every = false;
    };

    [[nodiscard]] Place place_at(int bracket, int cell) const;
    void add_bracket(int bracket, int start);
    [[nodiscard]] bool changes_every(const Place& place) const;
    [[nodiscard]] const Place& place_of(const Mention& mention) const;
    [[nodiscard]] bool begins_bracket(const Place& place) const;
    /// The first place that is counted from another, which shows which way the rule lies. Null if
    /// there is none.
    [[nodiscard]] const Place* axis() const;

    [[nodiscard]] std::string actors_clause() const;
    [[nodiscard]] std::string approach(const Place& place) const;
    [[nodiscard]] std::vector<std::string> placed(int bracket, const Place* except) const;
    [[nodiscard]] std::string position(const Place& place) const;
    [[nodiscard]] std::string description(const Place& place) const;
    [[nodiscard]] std::vector<std::string> company(const Place& place, bool as_verbs) const;
    [[nodiscard]] std::string introduced(const Mention& thing) const;
    [[nodiscard]] std::string any_of(const std::vector<Mention>& absent, bool with_articles) const;
    [[nodiscard]] std::string name(const Place& place) const;
    [[nodiscard]] std::string along_axis(bool onwards) const;
    [[nodiscard]] bool is_nearest(const Place& place, const Mention& subject) const;
    /// The things of this name, and the cells without a thing, in the order in which they are told.
    [[nodiscard]] std::vector<Mention> namesakes(const Mention& thing) const;
    [[nodiscard]] std::vector<Mention> bare_cells() const;
    [[nodiscard]] std::string noun(const Mention& thing) const;

    const syntax::Rule& rule_;
    const Vocabulary& words_;
    std::vector<Mention> left_;
    std::vector<Mention> right_;
    std::vector<Change> changes_;
    Mention actor_;
    DirectionWords directions_;
    /// In the order in which they are told. The actor's is first.
    std::vector<Place> places_;
};

}  // namespace rulewright::evolve
