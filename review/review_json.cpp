#include "review/review_json.hpp"

#include <nlohmann/json.hpp>

#include "interpreter/anatomy/describe.hpp"
#include "review/findings.hpp"
#include "review/measure.hpp"
#include "search/solution_file.hpp"

namespace rulewright {
namespace {

using Line = nlohmann::ordered_json;

template <class Id>
Line counted_from_one(const std::vector<Id>& ids) {
    Line numbers = Line::array();
    for (const Id id : ids) numbers.push_back(index(id) + 1);
    return numbers;
}

Line shortcut_json(const Shortcut& shortcut) {
    constexpr std::string_view kinds[] = {"skips-mechanics", "skips-pieces", "much-shorter",
                                          "different"};
    Line cells = Line::array();
    for (const Piece piece : shortcut.pieces) cells.push_back(index(piece.cell));
    return {{"kind", kinds[index(shortcut.kind)]},
            {"moves", format_moves(shortcut.moves)},
            {"mechanics", counted_from_one(shortcut.mechanics)},
            {"cells", cells},
            {"against_author", shortcut.against_author}};
}

void add_exploration(Line& line, const LevelReview& level, const GameInfo& game) {
    line["key_moves"] = level.fully_explored ? Line::array() : Line();
    for (const KeyMove& key : level.key_moves) {
        line["key_moves"].push_back({{"step", key.step + 1},
                                     {"move", format_move(level.solution.moves[key.step])},
                                     {"object", game.objects[index(key.piece.kind)].name},
                                     {"cell", index(key.piece.cell)}});
    }
    line["dead_end"] = nullptr;
    if (level.dead_end) {
        line["dead_end"] = {{"moves", format_moves(level.dead_end->moves)},
                            {"moves_after", level.dead_end->moves_after}};
    }
}

}  // namespace

nlohmann::ordered_json review_json(const GameReview& review) {
    const Line anatomy = anatomy_json(review.anatomy, review.game->info());
    Line line{{"mechanics", anatomy.at("mechanics")},
              {"decoration", anatomy.at("decoration")},
              {"order", counted_from_one(review.order)},
              {"findings", Line::array()}};
    for (std::size_t i = 0; i < review.anatomy.mechanics.size(); ++i) {
        const std::vector<LevelId> needed =
            review.levels_where(make_id<MechanicId>(i), Need::Needed);
        line["mechanics"][i]["needed_in"] = counted_from_one(needed);
        line["mechanics"][i]["first_needed"] =
            needed.empty() ? Line() : Line(level_number(needed.front()));
    }
    for (const ReviewFinding& finding : findings_of(review)) {
        Line& told =
            line["findings"].emplace_back(Line{{"kind", finding_name(finding.kind)},
                                               {"levels", counted_from_one(finding.levels)},
                                               {"text", finding.text}});
        if (!finding.moves.empty()) told["moves"] = format_moves(finding.moves);
    }
    return line;
}

nlohmann::ordered_json level_review_json(const LevelReview& level, const GameInfo& game) {
    Line line = solution_json(level.solution);
    for (const char* key : {"expanded", "states", "seconds"}) line.erase(key);
    add_hardness(line, level.hardness);
    line["needs"] = counted_from_one(level.mechanics_that_are(Need::Needed));
    line["undecided"] = counted_from_one(level.mechanics_that_are(Need::Undecided));
    line["optional"] = Line::array();
    for (const MechanicId id : level.mechanics_that_are(Need::Skippable)) {
        const MechanicUse& use = level.mechanics[index(id)];
        if (!use.usable) continue;
        line["optional"].push_back(
            {{"mechanic", index(id) + 1}, {"moves", format_moves(use.win_without)}});
    }
    line["shortcuts"] = Line::array();
    for (const Shortcut& shortcut : level.shortcuts)
        line["shortcuts"].push_back(shortcut_json(shortcut));
    line["idle"] = level.idle.pieces;
    line["idle_undecided"] = level.idle.undecided;
    line["idle_walls"] = level.idle.walls;
    line["idle_floor"] = level.idle.floor;
    line["ground_examined"] = level.idle.ground_examined;
    line["same_as"] = level.same_as ? Line(level_number(*level.same_as)) : Line();
    add_exploration(line, level, game);
    if (level.authors.best) line["author_length"] = level.authors.best->size();
    for (const Moves& moves : level.authors.failing)
        line["failing_solutions"].push_back(format_moves(moves));
    return line;
}

}  // namespace rulewright
