#include "verify/promela/code.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::promela {

std::map<std::size_t, unsigned> masks_of(std::span<const ObjectId> objects) {
    std::map<std::size_t, unsigned> masks;
    for (const ObjectId object : objects)
        masks[index(object) / objects_a_byte] |= 1U << index(object) % objects_a_byte;
    return masks;
}

std::string has_any(std::span<const ObjectId> objects, std::string_view cell) {
    std::vector<std::string> tests;
    for (const auto& [array, mask] : masks_of(objects))
        tests.push_back(fmt::format("(board{}[{}] & {})", array, cell, mask));
    return tests.empty()
               ? "false"
               : fmt::format("({} != 0)", tests.size() == 1
                                              ? tests[0]
                                              : fmt::format("({})", fmt::join(tests, " | ")));
}

std::string has_all(std::span<const ObjectId> objects, std::string_view cell) {
    std::vector<std::string> tests;
    for (const auto& [array, mask] : masks_of(objects))
        tests.push_back(fmt::format("(board{0}[{1}] & {2}) == {2}", array, cell, mask));
    return '(' + all_hold(tests) + ')';
}

std::string has_thing(const Thing& thing, std::string_view cell) {
    return thing.together ? has_all(thing.objects, cell) : has_any(thing.objects, cell);
}

std::string all_hold(const std::vector<std::string>& conditions) {
    return conditions.empty() ? "true" : fmt::format("{}", fmt::join(conditions, " && "));
}

std::string comment(std::string_view text) {
    std::string safe = printable(text);
    std::ranges::replace(safe, '/', '|');
    return "/* " + safe + " */";
}

}  // namespace rulewright::promela
