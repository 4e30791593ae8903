#pragma once

#include <filesystem>

namespace rulewright::api {

/// The level that an author was on, kept beside the game in `.NAME.bookmark.json`. It is only a
/// convenience, so a file that cannot be read or written is passed over.
class Bookmark {
public:
    Bookmark() = default;
    explicit Bookmark(const std::filesystem::path& game);

    /// From 1. The game may have fewer levels by now.
    [[nodiscard]] std::size_t level() const { return level_; }
    /// The first level needs no file, and leaves none.
    void move_to(std::size_t level);

private:
    std::filesystem::path path_;
    std::size_t level_ = 1;
};

}  // namespace rulewright::api
