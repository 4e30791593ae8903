#include "evolve/resume.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "evolve/folder.hpp"

namespace rulewright::evolve {
namespace {

template <class Owner, std::size_t Count>
void restore_dials(Owner& owner, const Owner& defaults, const std::array<Dial<Owner>, Count>& dials,
                   std::string_view kind, const Settings& stored) {
    for (const Dial<Owner>& dial : dials) {
        if (owner.*dial.value != defaults.*dial.value) continue;
        // A weight that did not exist when the run began had no effect in it.
        owner.*dial.value = 0;
        const auto found = stored.find(fmt::format("{} {}", kind, dial.name));
        if (found == stored.end()) continue;
        const std::string& text = found->second;
        std::from_chars(text.data(), text.data() + text.size(), owner.*dial.value);
    }
}

std::vector<Design> results_at(const Checkpoint& checkpoint,
                               const std::vector<std::size_t>& positions) {
    std::vector<Design> designs;
    for (const std::size_t position : positions) {
        if (position >= checkpoint.results.size()) {
            throw InputError(fmt::format("it has no result {}; it last wrote {}", position + 1,
                                         checkpoint.results.size()));
        }
        designs.push_back(checkpoint.results[position]);
    }
    return designs;
}

/// The archives of such a run hold single levels, of which each result has several.
bool makes_packs(const Checkpoint& checkpoint) {
    return checkpoint.settings.at("command") == "pack";
}

bool is_in_a_pack(const Design& design, const std::vector<Design>& packs) {
    return std::ranges::any_of(packs, [&](const Design& pack) {
        return std::ranges::count(pack.levels, design.levels.front().layout, &DesignLevel::layout) >
               0;
    });
}

}  // namespace

void restore_version_1_options(Weights& weights, const Weights& default_weights, Gates& gates,
                               const Gates& default_gates, const RunOptions& options) {
    if (!options.resume || !options.folder) return;
    const bool leads = options.cluster == nullptr || options.cluster->leads();
    std::string text = leads ? peek_at_checkpoint(*options.folder) : "";
    if (options.cluster != nullptr) text = options.cluster->exchange(text).front();
    try {
        const Checkpoint stored = decode_checkpoint(text);
        if (stored.first_version > 1) return;
        restore_dials(weights, default_weights, weight_dials, "weight", stored.settings);
        restore_dials(gates, default_gates, gate_dials, "gate", stored.settings);
    } catch (const InputError&) {
        return;  // `run` reads the checkpoint again, and reports the fault
    }
}

void require_same_settings(Checkpoint& checkpoint, const Settings& given) {
    Settings& stored = checkpoint.settings;
    if (stored["command"] != given.at("command"))
        throw InputError("it is from another kind of evolution");
    for (const auto& [name, value] : given) {
        const std::string& before = stored.try_emplace(name, value).first->second;
        if (before == value) continue;
        if (name == "game") throw InputError("it is from another game, or the game has changed");
        throw InputError(fmt::format("that run had {} \"{}\", not \"{}\"; give the same options",
                                     name, before, value));
    }
}

void steer(Checkpoint& checkpoint, const RunOptions& options) {
    const std::vector<Design> kept = results_at(checkpoint, options.keep_results);
    std::ranges::copy(results_at(checkpoint, options.drop_results),
                      std::back_inserter(checkpoint.dropped));
    const auto has_gone = [&](const Design& design) { return is_dropped(design, checkpoint); };
    if (std::ranges::any_of(kept, has_gone))
        throw InputError("a result cannot be both kept and dropped");
    if (!kept.empty()) checkpoint.kept = kept;
    std::erase_if(checkpoint.kept, has_gone);
    for (Archive& island : checkpoint.islands) {
        std::vector<Design> designs =
            kept.empty() || makes_packs(checkpoint) ? island.designs() : kept;
        std::erase_if(designs, has_gone);
        std::ranges::stable_sort(designs, std::greater(), &Design::fitness);
        island = Archive(std::move(designs));
    }
}

bool is_dropped(const Design& design, const Checkpoint& checkpoint) {
    if (makes_packs(checkpoint)) return is_in_a_pack(design, checkpoint.dropped);
    return std::ranges::any_of(checkpoint.dropped, [&](const Design& dropped) {
        return dropped.niche == design.niche || dropped.behaviour == design.behaviour;
    });
}

bool is_kept(const Design& design, const Checkpoint& checkpoint) {
    if (makes_packs(checkpoint)) return is_in_a_pack(design, checkpoint.kept);
    return std::ranges::count(checkpoint.kept, design.behaviour, &Design::behaviour) > 0;
}

std::vector<Design> parts_of(const Design& result, const Checkpoint& checkpoint) {
    if (!makes_packs(checkpoint)) return {result};
    std::vector<Design> parts;
    for (const DesignLevel& level : result.levels)
        parts.push_back({.levels = {level}, .fitness = level.fitness, .finished = true});
    return parts;
}

}  // namespace rulewright::evolve
