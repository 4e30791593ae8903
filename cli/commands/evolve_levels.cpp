#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/evolve.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/levels/marks.hpp"
#include "grammar/text.hpp"
#include "interpreter/layout_text.hpp"

namespace rulewright::cli {
namespace {

struct EvolveLevelsRequest {
    EvolveFlags flags;
    LevelFlag level;
    evolve::LevelOptions options;
    std::vector<std::string> kept_cells;
    std::vector<std::string> kept_counts;
    bool repair = false;
    bool shrink = false;
};

void print_evolved_level(const evolve::Result& result) {
    const evolve::DesignLevel& level = result.design.levels.front();
    const std::string board = format_layout(level.layout);
    for (const std::string_view row : split_lines(board)) print_line("  " + printable(row));
    print_line("  " + describe_scores(level.scores) +
               (level.shortest ? "" : "; the moves are not proved fewest"));
}

/// The best of a run that set out to make a level harder need not be harder.
std::string_view caveat_about(const evolve::Evolved& evolved, const evolve::LevelOptions& options) {
    if (evolved.results.empty() || options.aim != evolve::Aim::Harder || options.target_length ||
        options.target_difficulty || options.reshapes())
        return "";
    const double gain = score_of(evolved.results.front().design.scores, "gain");
    if (gain > 1) return "";
    return gain > 0 ? "the best is no harder than the start; give it more --time, or more room "
                      "with --size"
                    : "the start could not be solved and measured, so these may be easier than it";
}

Exit run_evolve_levels(const EvolveLevelsRequest& request) {
    if (request.repair && request.shrink) throw InputError("give --repair or --shrink, not both");
    const auto game = std::dynamic_pointer_cast<const GridGame>(request.flags.load());
    if (!game) throw InputError("the levels of this kind of game are not grids that can be edited");
    evolve::LevelOptions options = request.options;
    options.starts = {game->layout(request.level.one(*game))};
    if (request.repair) options.aim = evolve::Aim::Repair;
    if (request.shrink) options.aim = evolve::Aim::Shrink;
    options.constraints.kept_cells =
        evolve::marked_cells(*game, options.starts.front(), request.kept_cells);
    options.constraints.kept_counts = evolve::marked_objects(*game, request.kept_counts);
    std::string_view caveat;
    const auto evolver = [&](const evolve::RunOptions& run) {
        evolve::Evolved evolved = evolve::evolve_levels(*game, options, run);
        if (run.cluster->leads()) caveat = caveat_about(evolved, options);
        return evolved;
    };
    const Exit exit = request.flags.run(evolver, print_evolved_level);
    if (!caveat.empty()) note(caveat);
    return exit;
}

}  // namespace

void add_evolve_levels(const Command& parent) {
    using evolve::Symmetry;
    const Command command =
        parent.subcommand("levels", "Evolve harder levels, or repair or shrink one");
    const auto request = std::make_shared<EvolveLevelsRequest>();
    evolve::LevelOptions& options = request->options;
    request->flags.add_to(command, "levels", Seconds(10));
    request->level.add_to(command, "The level to start from (default: 1)");
    command.list(
        "--keep", "CELLS", "Leave these cells alone: X,Y from 0,0, X,Y-X,Y, or where an object is",
        [&marks = request->kept_cells](const std::string& text) { marks.push_back(text); });
    command.list(
        "--keep-count", "OBJECT", "Keep as many of these objects, or of all",
        [&names = request->kept_counts](const std::string& text) { names.push_back(text); });
    command.option(
        "--symmetry", "KIND", "left-right, top-bottom, both or half-turn",
        choice_into<Symmetry>(options.constraints.symmetry, {{"left-right", Symmetry::LeftRight},
                                                             {"top-bottom", Symmetry::TopBottom},
                                                             {"both", Symmetry::Both},
                                                             {"half-turn", Symmetry::HalfTurn}}));
    command.option(
        "--size", "WxH", "The size of the board, outer wall included",
        [&options](const std::string& text) { options.constraints.size = parse_size(text); });
    command.option("--length", "N", "Aim for a shortest solution of this many moves",
                   [&options](const std::string& text) {
                       options.target_length = parse_count(text, 1, UINT32_MAX);
                   });
    command.option("--difficulty", "N", "Aim for this difficulty, rather than the greatest",
                   [&options](const std::string& text) {
                       options.target_difficulty = parse_count(text, 1, UINT32_MAX);
                   });
    command.flag("--repair", request->repair,
                 "Make an unsolvable level solvable with the fewest edits");
    command.flag("--shrink", request->shrink,
                 "Cut the level down to the kernel that keeps its idea");
    command.flag("--from-scratch", options.from_scratch,
                 "Start from empty rooms, taking only the level's size and kinds of piece");
    add_fitness_flags(command, options.weights, options.gates, {"difficulty", "clutter", "moves"});
    command.examples({"rulewright evolve levels games/crates.txt --level 2 --out harder",
                      "rulewright evolve levels games/curling.txt --size 9x7 --symmetry left-right",
                      "rulewright evolve levels games/crates.txt --keep wall --keep-count crate"});
    command.on_run([request] { return run_evolve_levels(*request); });
}

}  // namespace rulewright::cli
