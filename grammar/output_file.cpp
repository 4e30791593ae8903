#include "grammar/output_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "grammar/draft_file.hpp"
#include "grammar/source.hpp"

namespace rulewright {
namespace {

struct OutputSignature {
    OutputKind kind;
    std::string_view name;
    /// The file starts with the first of these, and has the second near its start.
    std::string_view start;
    std::string_view mark;
    bool written_by_hand = false;
};

constexpr std::array<OutputSignature, 8> output_signatures{{
    {OutputKind::Report, "a Rulewright report", "<!DOCTYPE html>", "<title>Rulewright report<"},
    {OutputKind::Png, "a PNG picture", "\x89PNG", ""},
    {OutputKind::Gif, "a GIF picture", "GIF8", ""},
    {OutputKind::Promela, "an exported Promela model", "/*", "/* To go through every state:"},
    {OutputKind::Dot, "an exported drawing", "digraph dungeon {", ""},
    {OutputKind::Dot, "an exported drawing", "digraph net {", ""},
    {OutputKind::Pnml, "a PNML net", "<", "<pnml", true},
    {OutputKind::DungeonMap, "a dungeon map", "<", "<dungeons", true},
}};

const OutputSignature& signature_of(OutputKind kind) {
    return *std::ranges::find(output_signatures, kind, &OutputSignature::kind);
}

std::string first_bytes(const std::filesystem::path& path) {
    std::string bytes(4096, '\0');
    std::ifstream file(path, std::ios::binary);
    file.read(bytes.data(), std::ssize(bytes));
    bytes.resize(static_cast<std::size_t>(file.gcount()));
    return bytes;
}

}  // namespace

void require_replaceable(const std::filesystem::path& path, OutputKind kind) {
    std::error_code error;
    if (is_stream(path) || !std::filesystem::exists(path, error)) return;
    const Source file{path.string(), ""};
    if (std::filesystem::is_directory(path, error)) file.fail({}, "this is a folder; name a file");
    if (std::filesystem::is_empty(path, error)) return;
    const std::string head = first_bytes(path);
    const auto fits = [&](const OutputSignature& signature) {
        return signature.kind == kind && head.starts_with(signature.start) &&
               head.find(signature.mark) != std::string::npos;
    };
    if (std::ranges::any_of(output_signatures, fits)) return;
    file.fail({}, fmt::format("this file is not {}, so it is not replaced; name another file for "
                              "the output, or remove this one",
                              signature_of(kind).name));
}

std::optional<std::filesystem::path> write_output(const std::filesystem::path& path,
                                                  OutputKind kind, std::string_view bytes) {
    require_replaceable(path, kind);
    DraftFile draft(path, bytes);
    if (signature_of(kind).written_by_hand) return draft.commit_with_backup();
    draft.commit();
    return std::nullopt;
}

}  // namespace rulewright
