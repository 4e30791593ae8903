#pragma once

#include <map>
#include <span>

#include "interpreter/puzzlescript/compiler/names.hpp"

namespace rulewright::puzzlescript::compiler {

/// What names mean in a game that declares one of them twice, which `--lenient` plays.
///
/// Official PuzzleScript keeps a table for each kind of name. Rules, win conditions and levels each
/// consult those tables in an order of their own, and the second meaning of a name also reaches
/// the entries that mention it. Names here are in lower case.
class Redeclared {
public:
    /// Some objects, and how they are joined.
    struct Meaning {
        NameKind kind = NameKind::Synonym;
        std::vector<NameId> members;
    };

    Redeclared(std::span<const Name> names, LimitedCount& mentions);

    /// The last aggregate, else the last synonym, else the last property, else the object.
    [[nodiscard]] Meaning in_rules(const std::string& name) const;
    /// The last synonym or property, as its members stood at that line; else the object; else the
    /// last aggregate. A property that a rule leaves whole matches these objects too.
    [[nodiscard]] Meaning in_conditions(const std::string& name) const;
    /// The object, else the first synonym or aggregate that can be drawn.
    [[nodiscard]] std::optional<NameId> in_levels(const std::string& name) const;
    /// Every meaning at once, which is what input moves.
    [[nodiscard]] Meaning as_player(const std::string& name) const;

private:
    using Table = std::map<std::string, std::vector<std::string>>;

    void sort_into_tables();
    void find_conditions();
    void find_glyphs();
    [[nodiscard]] std::vector<std::string> member_names(const Name& name) const;
    [[nodiscard]] std::string behind_synonyms(std::string name) const;
    [[nodiscard]] std::vector<NameId> spell_out(std::vector<std::string> waiting,
                                                const Table& table) const;
    [[nodiscard]] std::vector<NameId> matched_by(const std::vector<std::string>& names) const;

    std::span<const Name> names_;
    LimitedCount& mentions_;
    std::map<std::string, NameId> objects_;
    std::map<std::string, std::string> synonyms_;
    Table aggregates_;
    Table properties_;
    std::map<std::string, std::vector<NameId>> conditions_;
    std::map<std::string, NameId> glyphs_;
};

}  // namespace rulewright::puzzlescript::compiler
