#include "generate/sokoban/output.hpp"

#include "grammar/text.hpp"
#include "render/report.hpp"

namespace rulewright::sokoban {

std::shared_ptr<const SokobanGame> to_game(std::span<const MeasuredLevel> levels,
                                           const std::string& title) {
    Collection collection{title, {}, {}};
    for (const MeasuredLevel& level : levels)
        collection.boards.push_back(to_board(to_layout(level.puzzle)));
    auto game = std::make_shared<const SokobanGame>(collection);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (!levels[i].replayed) confirm(*game, make_id<LevelId>(i), levels[i]);
    }
    return game;
}

void replay_early(MeasuredLevel& level, const Budget& budget) {
    const SokobanGame game(Collection{"", {}, {to_board(to_layout(level.puzzle))}});
    confirm(game, LevelId{}, level, budget);
    level.replayed = true;
}

std::string file_text(const SokobanGame& game, const std::filesystem::path& path) {
    const GridGame& form = lower_case(path.extension().string()) == ".txt"
                               ? static_cast<const GridGame&>(*game.as_puzzlescript())
                               : game;
    return form.files("").front().text;
}

std::string levels_html(const std::shared_ptr<const SokobanGame>& game,
                        std::span<const MeasuredLevel> levels, const Budget& run) {
    ReportEntry entry{.game = game, .title = "Levels, best first", .source = file_text(*game, {})};
    for (const MeasuredLevel& level : levels) {
        ReportLevel shown{.level = make_id<LevelId>(entry.levels.size()),
                          .status = level.search.fewest_pushes ? "fewest pushes" : "solved",
                          .tone = Tone::Good,
                          .plays = {{.moves = level.search.moves}}};
        for (const Figure& figure : figures_of(level)) {
            shown.facts.push_back({std::string(figure.heading), figure.text()});
        }
        entry.levels.push_back(std::move(shown));
    }
    return report_html({.title = game->info().title, .entries = {std::move(entry)}}, run);
}

}  // namespace rulewright::sokoban
