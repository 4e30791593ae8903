#pragma once

#include <set>
#include <string>
#include <vector>

#include "evolve/breeder.hpp"

/// What evolution stores and sends, as JSON. Decoding throws `InputError`.
namespace rulewright::evolve {

/// All that a run needs to carry on: chance is drawn afresh from the seed for each job.
struct Checkpoint {
    Settings settings;
    std::size_t generations = 0;
    Tally total;
    std::vector<Archive> islands;
};

/// What one process made in a generation.
struct Harvest {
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

[[nodiscard]] std::string encode(const Harvest& harvest);
[[nodiscard]] Harvest decode_harvest(const std::string& text);

/// One line, without its newline.
[[nodiscard]] std::string encode(const Generation& generation);
[[nodiscard]] Generation decode_generation(std::string_view line);

[[nodiscard]] std::string encode_fingerprints(const std::set<std::string>& fingerprints);
/// None if the text is damaged, so that every file is taken for someone's work.
[[nodiscard]] std::set<std::string> decode_fingerprints(std::string_view text);

/// The line that `evolve --json` prints.
[[nodiscard]] std::string encode(const Result& result);

}  // namespace rulewright::evolve
