#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "evolve/breeder.hpp"

/// What evolution stores and sends, as JSON. Decoding throws `InputError`.
namespace rulewright::evolve {

inline constexpr int checkpoint_version = 2;

/// All that a run needs to resume. It holds no random state, since each job derives its own from
/// the seed.
struct Checkpoint {
    Settings settings;
    std::size_t generations = 0;
    Tally total;
    std::vector<Archive> islands;
    /// The designs of the results as they were last written, for the user to keep or drop by
    /// number.
    std::vector<Design> results;
    std::vector<Design> kept;
    std::vector<Design> dropped;
    /// The version that the run was begun with.
    int first_version = checkpoint_version;
};

/// What one process made in a generation.
struct Offspring {
    struct Entry {
        std::size_t island = 0;
        Design design;
    };
    std::vector<Entry> entries;
    Tally tally;
    /// The time limit or an interrupt came before every job was done.
    bool cut_short = false;
    bool interrupted = false;
};

[[nodiscard]] std::string encode(const Checkpoint& checkpoint);
[[nodiscard]] Checkpoint decode_checkpoint(const std::string& text);

[[nodiscard]] std::string encode(const Offspring& offspring);
[[nodiscard]] Offspring decode_offspring(const std::string& text);

/// One line, without its newline.
[[nodiscard]] std::string encode(const Generation& generation);
[[nodiscard]] Generation decode_generation(std::string_view line);

[[nodiscard]] std::string encode_fingerprints(const std::set<std::string>& fingerprints);
/// Returns an empty set if the text is damaged. Every file then counts as edited, so none is
/// overwritten.
[[nodiscard]] std::set<std::string> decode_fingerprints(std::string_view text);

/// For each result, by the fingerprint of its file: the rules that it adds, changes or drops.
using RulesByFile = std::map<std::string, std::vector<ExplainedRule>>;

[[nodiscard]] std::string encode(const RulesByFile& rules);
/// Returns none if the text is damaged, or from a later release.
[[nodiscard]] RulesByFile decode_rules_by_file(std::string_view text);

/// The line that `evolve --json` prints.
[[nodiscard]] std::string encode(const Result& result);

}  // namespace rulewright::evolve
