#pragma once

#include <pugixml.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/dungeon/net.hpp"
#include "grammar/source.hpp"

/// For this folder only: other code goes through `parser.hpp`.
namespace rulewright::dungeon {

/// A parsed file that knows where its elements stand. Names have lost the prefix of PNML's or the
/// root's namespace.
class XmlFile {
public:
    /// Throws `InputError`. The source must outlive this.
    explicit XmlFile(const Source& source);

    [[nodiscard]] pugi::xml_node root() const { return document_.document_element(); }
    [[nodiscard]] Position position(pugi::xml_node element) const;
    /// Trimmed. Throws `InputError` if it is missing or empty.
    [[nodiscard]] std::string required(pugi::xml_node element, const char* attribute) const;
    [[noreturn]] void fail(pugi::xml_node element, const std::string& message) const;

private:
    void tidy_names();
    [[nodiscard]] Position position_at(std::ptrdiff_t offset) const;

    const Source& source_;
    pugi::xml_document document_;
    /// The position of each byte offset. It is a table because every element needs a lookup, and
    /// one line may hold thousands.
    std::vector<Position> positions_;
};

/// Characters that XML cannot hold, and other control characters, are spelt as `U+0007`.
[[nodiscard]] std::string print_xml(const pugi::xml_document& document);

/// These two throw `InputError`.
[[nodiscard]] Map read_map(const XmlFile& file, Diagnostics& warnings);
[[nodiscard]] Net read_pnml(const XmlFile& file, Diagnostics& warnings);

}  // namespace rulewright::dungeon
