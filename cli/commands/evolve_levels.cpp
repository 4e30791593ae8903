#include <fmt/format.h>

#include <algorithm>

#include "cli/commands/evolve.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/levels/marks.hpp"
#include "evolve/packs/packs.hpp"
#include "evolve/scores.hpp"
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
    bool splice = false;
};

void print_evolved_level(const evolve::Result& result) {
    const evolve::DesignLevel& level = result.design.levels.front();
    const std::string board = format_layout(level.layout);
    for (const std::string_view row : split_lines(board)) print_line("  " + printable(row));
    print_line("  " + describe_scores(level.scores) +
               (level.shortest ? "" : "; the moves are not proved fewest"));
}

void print_evolved_pack(const evolve::Result& result) {
    if (!result.design.niche.empty()) print_line("  teaches " + printable(result.design.niche));
    std::size_t number = 0;
    for (const evolve::DesignLevel& level : result.design.levels) {
        const evolve::LevelScores scores = evolve::LevelScores::from(level.scores);
        print_line(fmt::format("  {:>2}  {}x{}, {} moves, hardness {:.1f}", ++number,
                               level.layout.size.width, level.layout.size.height, scores.moves,
                               scores.hardness));
    }
}

Exit run_evolve_levels(const EvolveLevelsRequest& request) {
    if (request.repair && request.shrink) throw InputError("give --repair or --shrink, not both");
    const std::shared_ptr<const Game> loaded = request.flags.load();
    const GridGame* game = &grid_of(*loaded);
    evolve::LevelOptions options = request.options;
    options.starts = {game->layout(request.level.one(*game))};
    if (request.splice) options.splice_after = request.level.one(*game);
    if (request.repair) options.aim = evolve::Aim::Repair;
    if (request.shrink) options.aim = evolve::Aim::Shrink;
    options.constraints.kept_cells =
        evolve::marked_cells(*game, options.starts.front(), request.kept_cells);
    options.constraints.kept_counts = evolve::marked_objects(*game, request.kept_counts);
    return request.flags.run(
        [&](const evolve::RunOptions& run) { return evolve::evolve_levels(*game, options, run); },
        print_evolved_level);
}

}  // namespace

void add_evolve_pack(const Command& parent) {
    struct Request {
        EvolveFlags flags;
        LevelFlag levels;
        evolve::PackOptions options;
    };
    const Command command =
        parent.subcommand("pack", "Evolve a course of new levels for a game's own rules");
    const auto request = std::make_shared<Request>();
    request->flags.add_to(command, "pack", Seconds(60));
    request->levels.add_to(command,
                           "The levels to grow new ones from (default: the quickest to search)");
    add_fitness_flags(
        command, request->options.weights, request->options.gates,
        {"hardness", "difficulty", "use", "traps", "clutter", "moves", "random", "levels"});
    command.examples({"rulewright evolve pack games/curling.txt --out pack",
                      "rulewright evolve pack games/warehouse.xsb --gate levels=12 --time 2m"});
    command.on_run([request] {
        const std::shared_ptr<const Game> game = request->flags.load();
        evolve::PackOptions options = request->options;
        if (request->levels.given()) options.levels = request->levels.chosen(*game);
        return request->flags.run(
            [&](const evolve::RunOptions& run) {
                return evolve::evolve_packs(grid_of(*game), options, run);
            },
            print_evolved_pack);
    });
}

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
    command.list("--needs", "N",
                 "Mechanics that the level must need, as `check --anatomy` numbers them (default: "
                 "those that the start needs)",
                 numbers_into(options.needs));
    command.flag("--splice", request->splice,
                 "Write the whole game, with the new level after the one that it came from");
    request->flags.add_steering_to(command);
    add_fitness_flags(command, options.weights, options.gates,
                      {"hardness", "difficulty", "clutter", "moves"});
    command.examples({"rulewright evolve levels games/crates.txt --level 2 --out harder",
                      "rulewright evolve levels games/curling.txt --size 9x7 --symmetry left-right",
                      "rulewright evolve levels games/crates.txt --keep wall --keep-count crate"});
    command.on_run([request] { return run_evolve_levels(*request); });
}

}  // namespace rulewright::cli
