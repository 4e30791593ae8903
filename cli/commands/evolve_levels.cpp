#include <fmt/format.h>

#include "api/drawing.hpp"
#include "cli/commands/evolve.hpp"
#include "cli/console.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct EvolveLevelsRequest {
    EvolveFlags flags;
    api::EvolveLevelsOptions options;
    bool repair = false;
    bool shrink = false;
};

void print_evolved_level(const evolve::Result& result) {
    const evolve::DesignLevel& level = result.design.levels.front();
    const std::string board = api::format_layout(level.layout);
    for (const std::string_view row : split_lines(board)) print_line("  " + printable(row));
    print_line("  " + api::describe_scores(level.scores) +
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

Exit run_evolve_levels(EvolveLevelsRequest& request) {
    if (request.repair && request.shrink) throw InputError("give --repair or --shrink, not both");
    if (request.repair) request.options.aim = evolve::Aim::Repair;
    if (request.shrink) request.options.aim = evolve::Aim::Shrink;
    return request.flags.run(
        [&](const api::OpenedGame& game) { return api::evolve_levels(game, request.options); },
        print_evolved_level);
}

}  // namespace

void add_evolve_pack(const Command& parent) {
    struct Request {
        EvolveFlags flags;
        api::EvolvePackOptions options;
    };
    const Command command =
        parent.subcommand("pack", "Evolve a course of new levels for a game's own rules");
    const auto request = std::make_shared<Request>();
    request->flags.add_to(command, request->options.run, "pack", api::default_pack_time);
    add_level_flag(command, request->options.levels,
                   "The levels to grow new ones from (default: the quickest to search)");
    add_scoring_flags(command, request->options.scoring);
    command.examples({"rulewright evolve pack games/curling.txt --out pack",
                      "rulewright evolve pack games/warehouse.xsb --gate levels=12 --time 2m"});
    command.on_run([request] {
        return request->flags.run(
            [&](const api::OpenedGame& game) { return api::evolve_pack(game, request->options); },
            print_evolved_pack);
    });
}

void add_evolve_levels(const Command& parent) {
    const Command command =
        parent.subcommand("levels", "Evolve harder levels, or repair or shrink one");
    const auto request = std::make_shared<EvolveLevelsRequest>();
    api::EvolveLevelsOptions& options = request->options;
    request->flags.add_to(command, options.run, "levels", api::default_levels_time);
    add_level_flag(command, request->options.level, "The level to start from (default: 1)");
    command.list("--keep", "CELLS",
                 "Leave these cells alone: X,Y from 0,0, X,Y-X,Y, or where an object is",
                 texts_into(options.keep));
    command.list("--keep-count", "OBJECT", "Keep as many of these objects, or of all",
                 texts_into(options.keep_count));
    command.option("--symmetry", "KIND", "left-right, top-bottom, both or half-turn",
                   choice_into(options.symmetry, api::symmetry_choices()));
    command.option("--size", "WxH", "The size of the board, outer wall included",
                   size_into(options.size));
    command.option("--length", "N", "Aim for a shortest solution of this many moves",
                   count_into(options.length, {1, api::largest_number}));
    command.option("--difficulty", "N", "Aim for this difficulty, rather than the greatest",
                   count_into(options.difficulty, {1, api::largest_number}));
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
    command.flag("--splice", options.splice,
                 "Write the whole game, with the new level after the one that it came from");
    request->flags.add_steering_to(command);
    add_scoring_flags(command, options.scoring);
    command.examples({"rulewright evolve levels games/crates.txt --level 2 --out harder",
                      "rulewright evolve levels games/curling.txt --size 9x7 --symmetry left-right",
                      "rulewright evolve levels games/crates.txt --keep wall --keep-count crate"});
    command.on_run([request] { return run_evolve_levels(*request); });
}

}  // namespace rulewright::cli
