#pragma once

#include <span>

#include "grammar/dungeon/pnml_labels.hpp"

namespace rulewright::dungeon {

/// Goes through everything in a PNML file that the reader does not use, so that nothing is proved
/// of a net other than the one meant. What is known to change behaviour is refused by throwing
/// `InputError`, and what is not known at all gets a warning. `elements` are the children of the
/// net and of its pages.
void check_extensions(const XmlFile& file, pugi::xml_node pnml,
                      std::span<const pugi::xml_node> elements, const TokenCounter& counter,
                      Diagnostics& warnings);

/// Whether the element is an arc that the reader takes: `arc`, or one named after its kind.
[[nodiscard]] bool is_arc(pugi::xml_node element);

}  // namespace rulewright::dungeon
