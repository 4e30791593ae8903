#include "api/files.hpp"

#include <fmt/format.h>

#include "grammar/text.hpp"

namespace rulewright::api {

std::optional<std::string> save_output(const std::filesystem::path& path, OutputKind kind,
                                       std::string_view bytes) {
    const auto backup = write_output(path, kind, bytes);
    if (!backup) return std::nullopt;
    return printable(fmt::format("kept the earlier {} as {}", path.string(), backup->string()));
}

}  // namespace rulewright::api
