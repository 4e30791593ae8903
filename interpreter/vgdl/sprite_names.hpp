#pragma once

#include <optional>
#include <vector>

#include "grammar/vgdl/syntax.hpp"
#include "interpreter/vgdl/type_set.hpp"

namespace rulewright::vgdl {

/// A name in the SpriteSet, with what it inherits.
struct Named {
    Word name;
    /// Its class and parameters.
    Call call;
    bool has_subtypes = false;
    /// Empty for a group that no sprite is ever made of.
    std::optional<TypeId> type;
    /// Its own type, those below it and, as in GVGAI, those above it.
    TypeSet family;
    /// The families of it and its parents that are declared `singleton`.
    TypeSet singletons;
};

/// The SpriteSet's tree of names, with the `wall` and `avatar` that every game has.
class SpriteNames {
public:
    /// Throws `InputError` if there are too many.
    SpriteNames(const Description& description, Diagnostics& found);

    [[nodiscard]] const std::vector<Named>& all() const { return names_; }
    /// Those that have a type, by `TypeId`.
    [[nodiscard]] std::vector<const Named*> types() const;

    /// Each of these reports a name that is missing, and is silent about a null word.
    [[nodiscard]] const Named* find(const Word* word) const;
    [[nodiscard]] TypeSet family(const Word* word) const;
    /// The type of that name alone, without subtypes.
    [[nodiscard]] TypeSet exactly(const Word* word) const;
    /// The same for making a sprite, which takes a class.
    [[nodiscard]] std::optional<TypeId> to_make(const Word* word) const;

private:
    void inherit(const std::vector<Declaration>& declarations);
    void number_types(const Description& description);
    void gather_families(const std::vector<Declaration>& declarations);
    /// A name may be declared again, and then the last declaration counts.
    [[nodiscard]] const Named* last_called(std::string_view name) const;

    std::vector<Named> names_;
    Diagnostics& found_;
};

/// The game's LevelMapping, after `w > wall` and `A > avatar` unless it has those letters itself.
[[nodiscard]] std::vector<Mapping> with_default_letters(const std::vector<Mapping>& mappings);

}  // namespace rulewright::vgdl
