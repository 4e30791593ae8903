#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "grammar/diagnostic.hpp"

namespace rulewright {

inline constexpr std::size_t max_file_bytes = std::size_t{16} << 20;

/// A file's text as every parser wants it: valid UTF-8, no byte-order mark, lines ended by `\n`.
struct Source {
    std::string name;
    std::string text;

    /// Fills in the file and the quoted line of each diagnostic that has no file yet.
    void annotate(Diagnostics& diagnostics) const;

    /// Throws an `InputError` that points into this file.
    [[noreturn]] void fail(Position at, const std::string& message) const;
};

/// Accepts UTF-8, UTF-16 and Windows-1252 with any line endings. Throws `InputError`.
[[nodiscard]] Source decode_source(std::string name, std::string_view bytes);

/// Reads and decodes a file, or standard input for `-`. Throws `InputError`.
[[nodiscard]] Source read_source(const std::filesystem::path& path);

/// The regular file that a symbolic link leads to, or else the path itself.
[[nodiscard]] std::filesystem::path file_behind(const std::filesystem::path& path);

/// Replaces the file whole or not at all, making its folder if need be. Throws `InputError`.
void write_file(const std::filesystem::path& name, std::string_view bytes);

/// A regular file's bytes as they are, or nothing if there is none. Throws `InputError`.
[[nodiscard]] std::optional<std::string> read_bytes(const std::filesystem::path& path);

/// Renames a file to `FILE.~1~` or the next free number, as `cp --backup=numbered` would, and
/// returns that name. Throws `InputError`.
std::filesystem::path set_aside(const std::filesystem::path& path);

}  // namespace rulewright
