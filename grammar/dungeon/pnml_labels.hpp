#pragma once

#include <map>
#include <optional>

#include "grammar/dungeon/xml.hpp"

/// For this folder only: what a PNML element says, however its tool spells it.
namespace rulewright::dungeon {

/// Dialects keep a label's content in `text`, in `value` or in the label itself. Trimmed.
[[nodiscard]] std::string label_content(pugi::xml_node label);

/// An element's label or else its attribute of that name. Empty if it has neither.
[[nodiscard]] std::string label_text(pugi::xml_node element, const char* name);

/// Reads markings and weights: `2`, a constant's name, PIPE's `Default,2` and TAPAAL's `2'dot`.
/// All of it throws `InputError`, as for a second colour of token.
class TokenCounter {
public:
    TokenCounter(const XmlFile& file, pugi::xml_node pnml);

    [[nodiscard]] Tokens marking(pugi::xml_node place);
    [[nodiscard]] Tokens weight(pugi::xml_node arc);

    /// The constant's value if the text names one, and otherwise the text.
    [[nodiscard]] std::string value_of(const std::string& text) const;

private:
    [[nodiscard]] std::optional<Tokens> count(pugi::xml_node element, const char* label,
                                              Tokens least);
    [[nodiscard]] std::optional<Tokens> count_dots(pugi::xml_node element, const char* label,
                                                   Tokens least) const;
    [[nodiscard]] std::string count_of_one_colour(pugi::xml_node at, const std::string& list);
    [[nodiscard]] Tokens number(pugi::xml_node at, const char* label, const std::string& text,
                                Tokens least) const;

    const XmlFile& file_;
    std::map<std::string, std::string> constants_;
    /// TAPAAL has marked the net as uncoloured, and then its coloured labels are out of date.
    bool uncoloured_;
    /// The one class of tokens that has been seen.
    std::string colour_;
};

}  // namespace rulewright::dungeon
