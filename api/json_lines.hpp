#pragma once

#include <nlohmann/json.hpp>
#include <type_traits>
#include <vector>

#include "api/result.hpp"

namespace rulewright::api {

/// A line for each of the items. Given `json_of`, it takes the overload for their type.
template <class Item>
[[nodiscard]] std::vector<Json> json_line_each(
    const std::vector<Item>& items, Json (*json_of_one)(const std::type_identity_t<Item>&)) {
    std::vector<Json> lines;
    for (const Item& item : items) lines.push_back(json_of_one(item));
    return lines;
}

}  // namespace rulewright::api
