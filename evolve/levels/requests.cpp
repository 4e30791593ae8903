#include "evolve/levels/requests.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "evolve/gates.hpp"
#include "grammar/diagnostic.hpp"

namespace rulewright::evolve {
namespace {

/// Each step of a search copies boards, and an archive holds hundreds of them.
constexpr std::size_t bytes_for_a_cell = 4096;

bool kept_cells_are_symmetric(const LevelOptions& options) {
    const Constraints& constraints = options.constraints;
    const Layout& start = options.starts.front();
    return std::ranges::all_of(constraints.kept_cells, [&](Point point) {
        const std::size_t cell = index(start.size.cell(point));
        return std::ranges::all_of(
            mirror_images(start.size, cell, constraints.symmetry),
            [&](std::size_t image) { return start.glyphs[image] == start.glyphs[cell]; });
    });
}

}  // namespace

void check_options(const LevelOptions& options, const Anatomy& anatomy, const Limits& limits) {
    const Constraints& constraints = options.constraints;
    if (options.starts.empty()) throw InputError("there is no level to start from");
    if (options.aim != Aim::Harder &&
        (options.starts.size() > 1 || options.from_scratch || constraints.size ||
         options.target_length || options.target_difficulty || !options.needs.empty())) {
        throw InputError(
            "repairing and shrinking take one level as it is, with no size, target or needs");
    }
    for (const MechanicId mechanic : options.needs) {
        if (index(mechanic) < anatomy.mechanics.size()) continue;
        throw InputError(
            fmt::format("there is no mechanic {}; the game has {}, which `check --anatomy` lists",
                        index(mechanic) + 1, anatomy.mechanics.size()));
    }
    if (constraints.size && limits.memory &&
        constraints.size->area() > *limits.memory / bytes_for_a_cell) {
        throw InputError(fmt::format(
            "evolving boards of {}x{} takes about {} MiB; give a smaller --size or more --memory",
            constraints.size->width, constraints.size->height,
            constraints.size->area() * bytes_for_a_cell >> 20));
    }
    for (const Layout& start : options.starts) {
        for (const Point point : constraints.kept_cells) {
            if (constraints.size.value_or(start.size) != start.size) {
                throw InputError("cells cannot be kept in place on a board of another size");
            }
            if (start.size.contains(point)) continue;
            throw InputError(fmt::format("cell {},{} is outside the level, which is {}x{}", point.x,
                                         point.y, start.size.width, start.size.height));
        }
    }
}

Settings settings_of(const GridGame& game, const LevelOptions& options) {
    const Constraints& constraints = options.constraints;
    Settings settings = settings_of(options.weights, options.gates);
    settings["game"] = fingerprint(game);
    settings["level"] = fingerprint(*game.with_levels(options.starts));
    settings["aim"] = fmt::format("{}{}", index(options.aim), options.from_scratch ? "n" : "");
    settings["length"] = std::to_string(options.target_length.value_or(0));
    settings["difficulty"] = std::to_string(options.target_difficulty.value_or(0));
    settings["symmetry"] = std::to_string(index(constraints.symmetry));
    const Size size = constraints.size.value_or(Size{});
    settings["size"] = fmt::format("{}x{}", size.width, size.height);
    std::string& kept = settings["keep"];
    for (const Point point : constraints.kept_cells)
        kept += fmt::format("{},{} ", point.x, point.y);
    for (const ObjectId id : constraints.kept_counts)
        kept += game.info().objects[index(id)].name + ' ';
    std::string& needs = settings["needs"];
    for (const MechanicId mechanic : options.needs)
        needs += fmt::format("{} ", index(mechanic) + 1);
    return settings;
}

std::string caveat_about(const Evolved& evolved, const LevelOptions& options) {
    if (evolved.results.empty()) {
        if (!kept_cells_are_symmetric(options)) {
            return "the cells that --keep holds are not symmetric, so --keep and --symmetry work "
                   "against each other; leave one of them out";
        }
        const auto no_harder = evolved.total.stopped.find(std::string(name_of(Gate::Harder)));
        if (no_harder == evolved.total.stopped.end()) return evolved.caveat;
        return fmt::format(
            "found nothing harder: the {} solvable levels that keep its idea are no harder than "
            "the start; give it more room with --size, or more --time",
            no_harder->second);
    }
    const bool promises_harder = options.aim == Aim::Harder && !options.fitness &&
                                 !options.reshapes() && !options.target_length &&
                                 !options.target_difficulty && options.starts.size() == 1;
    return promises_harder && evolved.results.front().design.scores.empty()
               ? "the start could not be solved and measured, so these may be easier than it"
               : "";
}

}  // namespace rulewright::evolve
