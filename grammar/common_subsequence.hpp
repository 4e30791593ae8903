#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace rulewright {

/// For each old item, the position of the new item that it stays as, if it stays.
using Matches = std::vector<std::optional<std::size_t>>;

/// A longest common subsequence. If thousands of items lie between the first difference and the
/// last, only the two ends are matched, since the table would be too large.
template <class Item>
[[nodiscard]] Matches common_subsequence(const std::vector<Item>& old,
                                         const std::vector<Item>& now) {
    constexpr std::size_t largest_table = 30'000'000;
    Matches matches(old.size());
    std::size_t head = 0;
    for (; head < std::min(old.size(), now.size()) && old[head] == now[head]; ++head)
        matches[head] = head;
    std::size_t rows = old.size() - head;
    std::size_t columns = now.size() - head;
    for (; rows > 0 && columns > 0 && old[head + rows - 1] == now[head + columns - 1]; --rows)
        matches[head + rows - 1] = head + --columns;
    if (rows * columns > largest_table) return matches;

    std::vector common(rows + 1, std::vector<std::uint32_t>(columns + 1));
    for (std::size_t i = rows; i-- > 0;) {
        for (std::size_t j = columns; j-- > 0;) {
            common[i][j] = old[head + i] == now[head + j]
                               ? common[i + 1][j + 1] + 1
                               : std::max(common[i + 1][j], common[i][j + 1]);
        }
    }
    for (std::size_t i = 0, j = 0; i < rows && j < columns;) {
        if (old[head + i] == now[head + j]) {
            matches[head + i++] = head + j++;
        } else {
            ++(common[i + 1][j] >= common[i][j + 1] ? i : j);
        }
    }
    return matches;
}

}  // namespace rulewright
