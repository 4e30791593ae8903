#pragma once

#include <map>
#include <string>
#include <string_view>

#include "grammar/puzzlescript/syntax.hpp"
#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript {

/// What the names of a compiled game stand for.
class Dictionary {
public:
    Dictionary(const syntax::Tree& tree, const Program& program);

    /// In any case. The objects are ascending; there are none for an unknown name.
    [[nodiscard]] const Thing& operator[](std::string_view name) const;
    [[nodiscard]] bool has(std::string_view name) const;
    /// As its author wrote it.
    [[nodiscard]] const std::string& name_of(ObjectId object) const {
        return names_[index(object)];
    }

private:
    std::map<std::string, Thing> things_;
    std::vector<std::string> names_;
};

}  // namespace rulewright::puzzlescript
