#include "render/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>

#include "grammar/diagnostic.hpp"
#include "render/floor_plan.hpp"
#include "render/page.hpp"
#include "render/recorder.hpp"
#include "render/text.hpp"
#include "render/tiles.hpp"

// The JSON written here is described in page/dom.js, which reads it.
namespace rulewright {
namespace {

const char* tone_name(Tone tone) {
    constexpr const char* names[] = {"plain", "good", "bad", "undecided"};
    return names[index(tone)];
}

using Json = nlohmann::json;

/// For one play. A level that a search gave up on may not even start, so the report must not wait
/// for it. Throws `LimitReached` if the whole page's time is up.
Budget play_budget(Budget page) {
    constexpr Seconds longest_play(10);
    page.check();
    const std::optional<Seconds> time = page.limits().time;
    return Budget({.time = time ? std::min(longest_play, *time - page.elapsed()) : longest_play});
}

std::string css_colour(Colour colour) {
    return fmt::format("#{:02x}{:02x}{:02x}", colour.red, colour.green, colour.blue);
}

Json facts_json(const std::vector<ReportFact>& facts) {
    Json list = Json::array();
    for (const ReportFact& fact : facts) list.push_back(Json::array({fact.name, fact.value}));
    return list;
}

Json notes_json(const std::vector<ReportNote>& notes) {
    Json list = Json::array();
    for (const ReportNote& note : notes) {
        Json& json = list.emplace_back(Json{{"text", note.text}, {"tone", tone_name(note.tone)}});
        if (note.level) json["level"] = level_number(*note.level);
        if (note.play) json["play"] = *note.play;
    }
    return list;
}

Json objects_json(const GameInfo& game) {
    const Tileset tiles(game);
    Json objects = Json::array();
    for (const ObjectInfo& object : game.objects) {
        const auto id = make_id<ObjectId>(objects.size());
        Json pixels = Json::array();
        for (const auto& pixel : tiles.sprite(id))
            pixels.push_back(pixel ? css_colour(*pixel) : "");
        objects.push_back({{"name", object.name},
                           {"pixels", std::move(pixels)},
                           {"player", std::ranges::count(game.player, id) > 0}});
    }
    return objects;
}

Json plan_json(const std::optional<FloorPlan>& plan) {
    if (!plan) return nullptr;
    Json json{{"width", plan->size.width},
              {"height", plan->size.height},
              {"rooms", Json::array()},
              {"doors", Json::array()}};
    for (const FloorPlan::Room& room : plan->rooms) {
        json["rooms"].push_back({{"name", room.name}, {"x", room.at.x}, {"y", room.at.y}});
    }
    for (const FloorPlan::Door& door : plan->doors) {
        json["doors"].push_back({{"from", door.from},
                                 {"to", door.to},
                                 {"twoWay", door.two_way},
                                 {"key", door.key},
                                 {"bow", plan->bow(door)}});
    }
    return json;
}

/// Writes an entry's levels. Each distinct stack is written once, and each frame as the cells
/// that changed, which keeps a thousand solved levels to a few megabytes.
class LevelWriter {
public:
    LevelWriter(const ReportEntry& entry, const Budget& page)
        : game_(*entry.game), seed_(entry.seed), page_(page) {}

    Json level_json(const ReportLevel& level) {
        Json json{{"number", level_number(level.level)},
                  {"status", level.status},
                  {"tone", tone_name(level.tone)},
                  {"facts", facts_json(level.facts)},
                  {"notes", notes_json(level.notes)},
                  {"messages", game_.messages_before(level.level)},
                  {"plays", Json::array()}};
        if (const auto& heat = level.heat) {
            json["heat"] = {
                {"label", heat->label}, {"values", heat->values}, {"classes", heat->classes}};
        }
        try {
            add_boards(level, json);
        } catch (const LimitReached& stop) {
            json["problem"] =
                fmt::format("Playing it reached a limit: {}", limit_name(stop.limit()));
        } catch (const InputError& error) {
            json["problem"] = error.what();
        }
        return json;
    }

    [[nodiscard]] const std::vector<Stack>& stacks() const { return stacks_; }

private:
    using Cells = std::vector<std::size_t>;

    void add_boards(const ReportLevel& level, Json& json) {
        Budget budget = play_budget(page_);
        const Recorder start(game_, level.level, seed_, budget);
        const Size size = start.board().size;
        json["width"] = size.width;
        json["height"] = size.height;
        json["start"] = numbered(start.board());
        for (const std::string& text : start.footage().messages) json["messages"].push_back(text);
        for (const ReportPlay& play : level.plays)
            json["plays"].push_back(play_json(level.level, play));
    }

    Json play_json(LevelId level, const ReportPlay& play) {
        Budget budget = play_budget(page_);
        Recorder recorder(game_, level, seed_, budget);
        Cells cells = numbered(recorder.board());
        Json json{{"label", play.label}, {"steps", Json::array()}};
        for (const Move move : play.moves) {
            budget.check();
            recorder.step(move, budget);
            const Footage& footage = recorder.footage();
            Json step = Json::array({format_move(move), Json::array()});
            for (const Snapshot& frame : footage.frames) step[1].push_back(advance(cells, frame));
            if (!footage.messages.empty()) step.push_back(footage.messages);
            json["steps"].push_back(std::move(step));
            if (const auto score = recorder.play().score()) json["scores"].push_back(*score);
        }
        json["outcome"] = outcome_name(recorder.play().outcome());
        json["meanings"] = move_meanings(game_, level, play.moves, budget);
        if (play.loop_from) json["loopFrom"] = *play.loop_from;
        return json;
    }

    /// Only a World knows what unusual moves mean, and making one takes time.
    static std::map<std::string, std::string> move_meanings(const Game& game, LevelId level,
                                                            const Moves& moves, Budget& budget) {
        std::map<std::string, std::string> meanings;
        if (std::ranges::all_of(moves, [](Move move) { return direction_of(move).has_value(); })) {
            return meanings;
        }
        const auto world = game.world(level, {.engine = Engine::Plain}, budget);
        for (const MoveInfo& info : world->info().moves) {
            if (!info.meaning.empty() && std::ranges::count(moves, info.move) > 0) {
                meanings[format_move(info.move)] = info.meaning;
            }
        }
        return meanings;
    }

    Cells numbered(const Snapshot& board) {
        Cells cells;
        for (const Stack& stack : stacks_of(board)) {
            const auto [found, is_new] = numbers_.try_emplace(stack, stacks_.size());
            if (is_new) stacks_.push_back(stack);
            cells.push_back(found->second);
        }
        return cells;
    }

    /// Returns each cell that changes, followed by its new stack.
    Cells advance(Cells& cells, const Snapshot& board) {
        Cells next = numbered(board);
        Cells changes;
        for (std::size_t cell = 0; cell < next.size(); ++cell) {
            if (next[cell] != cells.at(cell)) changes.insert(changes.end(), {cell, next[cell]});
        }
        cells = std::move(next);
        return changes;
    }

    const Game& game_;
    std::string seed_;
    Budget page_;
    std::vector<Stack> stacks_;
    std::map<Stack, std::size_t> numbers_;
};

Json entry_json(const ReportEntry& entry, const Budget& page) {
    const GameInfo& game = entry.game->info();
    Json rules = Json::array();
    for (const ReportRule& rule : entry.rules)
        rules.push_back(Json::array({rule.text, rule.sentence, rule.label, tone_name(rule.tone)}));
    LevelWriter writer(entry, page);
    Json levels = Json::array();
    for (const ReportLevel& level : entry.levels) levels.push_back(writer.level_json(level));
    return {{"title", entry.title.empty() ? game.title : entry.title},
            {"author", game.author},
            {"notes", entry.notes},
            {"findings", notes_json(entry.findings)},
            {"scores", facts_json(entry.scores)},
            {"rules", std::move(rules)},
            {"source", entry.source},
            {"background", css_colour(game.background)},
            {"plan", plan_json(floor_plan(*entry.game))},
            {"objects", objects_json(game)},
            {"stacks", writer.stacks()},
            {"levels", std::move(levels)}};
}

Json plot_json(const Plot& plot) {
    Json lines = Json::array();
    for (const PlotLine& line : plot.lines)
        lines.push_back({{"name", line.name}, {"values", line.values}});
    return {{"title", plot.title},
            {"xLabel", plot.x_label},
            {"firstX", plot.first_x},
            {"lines", std::move(lines)}};
}

/// With no `<` in it, JSON cannot end the element that holds it or open a comment there.
std::string script_text(const Json& json) {
    std::string text;
    for (const char byte : json.dump(-1, ' ', false, Json::error_handler_t::replace)) {
        text += byte == '<' ? std::string_view("\\u003c") : std::string_view(&byte, 1);
    }
    return text;
}

}  // namespace

std::string report_html(const Report& report) {
    return report_html(report, Budget());
}

std::string report_html(const Report& report, const Budget& run) {
    constexpr Seconds least_time(0.5);
    Limits limits{.time = run.limits().time};
    if (limits.time) limits.time = std::max(least_time, *limits.time - run.elapsed());
    const Budget budget(limits);
    Json json{{"title", report.title},
              {"summary", report.summary},
              {"facts", facts_json(report.facts)},
              {"entries", Json::array()},
              {"plots", Json::array()},
              {"tables", Json::array()}};
    for (const ReportEntry& entry : report.entries)
        json["entries"].push_back(entry_json(entry, budget));
    for (const Plot& plot : report.plots) json["plots"].push_back(plot_json(plot));
    for (const auto& [title, caption, rows] : report.tables)
        json["tables"].push_back({{"title", title}, {"caption", caption}, {"rows", rows}});

    constexpr std::string_view slot = "{{data}}";
    std::string page(report_page());
    return page.replace(page.find(slot), slot.size(), script_text(json));
}

}  // namespace rulewright
