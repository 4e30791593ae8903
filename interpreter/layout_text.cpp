#include "interpreter/layout_text.hpp"

#include "grammar/text.hpp"

namespace rulewright {

std::string format_layout(const Layout& layout) {
    const auto width = static_cast<std::size_t>(layout.size.width);
    std::string text;
    for (std::size_t start = 0; start < layout.glyphs.size(); start += width) {
        text += to_utf8(std::u32string_view(layout.glyphs).substr(start, width)) + '\n';
    }
    return text;
}

}  // namespace rulewright
