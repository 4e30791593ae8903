#include "interpreter/vgdl/level_files.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

namespace rulewright::vgdl {

std::string level_file_name(const std::string& stem, std::size_t number) {
    return fmt::format("{}_lvl{}.txt", stem, number);
}

std::vector<std::filesystem::path> level_files_beside(const std::filesystem::path& game) {
    namespace fs = std::filesystem;
    const std::string prefix = game.stem().string() + "_lvl";
    // The count of digits, the digits and the name: numbers of any length sort without parsing.
    std::vector<std::tuple<std::size_t, std::string, std::string>> found;
    std::error_code error;
    for (fs::directory_iterator entry(game.has_parent_path() ? game.parent_path() : ".", error);
         !error && entry != fs::directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        if (!name.starts_with(prefix) || !name.ends_with(".txt")) continue;
        const std::size_t start = name.find_first_not_of('0', prefix.size());
        const std::size_t digits = name.find_first_not_of("0123456789", start) - start;
        found.emplace_back(digits, name.substr(start, digits), name);
    }
    std::ranges::sort(found);
    std::vector<fs::path> paths;
    paths.reserve(found.size());
    for (const auto& file : found) paths.push_back(game.parent_path() / std::get<2>(file));
    return paths;
}

}  // namespace rulewright::vgdl
