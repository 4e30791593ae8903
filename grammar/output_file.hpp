#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

/// A typing mistake, or a pattern such as `--report *.xsb`, can name someone's work as the output
/// file. So a result replaces only a file of its own kind, which is recognised by its first bytes.
namespace rulewright {

enum class OutputKind { Report, Png, Gif, Promela, Dot, Pnml, DungeonMap };

/// Throws `InputError` if the path is a folder, or a file that is neither empty nor of this kind.
void require_replaceable(const std::filesystem::path& path, OutputKind kind);

/// Checks as above, and writes the file. People also write nets and maps by hand, so one of those
/// is set aside rather than replaced, and its new name is returned.
[[nodiscard]] std::optional<std::filesystem::path> write_output(const std::filesystem::path& path,
                                                                OutputKind kind,
                                                                std::string_view bytes);

}  // namespace rulewright
