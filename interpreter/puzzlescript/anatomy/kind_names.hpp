#pragma once

#include <set>
#include <string>
#include <vector>

#include "interpreter/anatomy.hpp"
#include "interpreter/puzzlescript/dictionary.hpp"

namespace rulewright::puzzlescript {

/// Short names for sets of kinds. Floors are never named, and the player only when alone.
class KindNames {
public:
    /// All of these must outlive it.
    KindNames(const std::vector<ObjectPart>& objects, const GameInfo& info,
              const std::vector<syntax::LegendEntry>& legend, const Dictionary& dictionary);

    [[nodiscard]] bool has_role(ObjectId kind, Role role) const {
        return objects_[index(kind)].role == role;
    }

    /// "crate", "key and door", "gem" for `Gem1` to `Gem4`, or a property that the rule or the
    /// legend has for them. Failing all those, "crate and 3 others". Empty if there is none to
    /// name.
    [[nodiscard]] std::string list(const std::set<ObjectId>& kinds, const syntax::Rule& rule,
                                   bool with_markers = false) const;
    /// Whether one word stands for just these kinds.
    [[nodiscard]] bool have_one_name(const std::set<ObjectId>& kinds) const;

private:
    [[nodiscard]] std::set<ObjectId> nameable(std::set<ObjectId> kinds, bool with_markers) const;
    [[nodiscard]] std::set<ObjectId> kinds_called(const std::string& name, bool with_markers) const;
    [[nodiscard]] std::string stem(const std::set<ObjectId>& kinds) const;
    [[nodiscard]] std::string exact_property(const std::set<ObjectId>& kinds) const;
    [[nodiscard]] std::string written_property(const std::set<ObjectId>& kinds,
                                               const syntax::Rule& rule, bool with_markers) const;

    const std::vector<ObjectPart>& objects_;
    const GameInfo& info_;
    const std::vector<syntax::LegendEntry>& legend_;
    const Dictionary& dictionary_;
};

}  // namespace rulewright::puzzlescript
