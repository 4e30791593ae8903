#include "evolve/records.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "evolve/script/mechanic.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

using Json = nlohmann::ordered_json;

constexpr int log_version = 1;
constexpr int fingerprints_version = 1;
constexpr int rules_version = 1;

std::string json_text(const Json& json) {
    return json.dump(-1, ' ', true, Json::error_handler_t::replace);
}

template <class Items, class Write>
Json write_list(const Items& items, Write write) {
    Json list = Json::array();
    for (const auto& item : items) list.push_back(write(item));
    return list;
}

template <class Read>
auto read_list(const Json& list, Read read) {
    std::vector<decltype(read(list))> items;
    for (const Json& item : list) items.push_back(read(item));
    return items;
}

template <class Read>
auto read_text(std::string_view text, Read read) {
    try {
        return read(Json::parse(text));
    } catch (const Json::exception& error) {
        throw InputError(fmt::format("it is damaged ({})", error.what()));
    }
}

Json write_scores(const Scores& scores) {
    constexpr double largest_whole = 1e15;
    Json json = Json::object();
    for (const auto& [name, value] : scores) {
        const bool whole = value == std::round(value) && std::abs(value) < largest_whole;
        json[name] = whole ? Json(static_cast<std::int64_t>(value)) : Json(value);
    }
    return json;
}

Scores read_scores(const Json& json) {
    Scores scores;
    for (const auto& [name, value] : json.items()) scores.push_back({name, value.get<double>()});
    return scores;
}

Json write_tally(const Tally& tally) {
    Json json{{"candidates", tally.candidates()}};
    for (const auto& [name, field] : tally_counts) json[name] = tally.*field;
    json["stopped"] = tally.stopped;
    return json;
}

Tally read_tally(const Json& json) {
    Tally tally;
    for (const auto& [name, field] : tally_counts) tally.*field = json.at(name);
    tally.stopped = json.value("stopped", tally.stopped);
    return tally;
}

Json write_level(const DesignLevel& level) {
    return {{"width", level.layout.size.width},
            {"height", level.layout.size.height},
            {"glyphs", to_utf8(level.layout.glyphs)},
            {"solution", format_moves(level.solution)},
            {"shortest", level.shortest},
            {"fitness", level.fitness},
            {"scores", write_scores(level.scores)},
            {"needs", level.needs},
            {"mechanics", level.mechanics}};
}

DesignLevel read_level(const Json& json) {
    const Layout layout{{json.at("width"), json.at("height")},
                        to_code_points(json.at("glyphs").get<std::string>())};
    if (layout.size.width < 1 || layout.size.height < 1 ||
        layout.glyphs.size() != layout.size.area()) {
        throw InputError("it is damaged (a level does not fill its size)");
    }
    return {layout,
            parse_moves(json.at("solution").get<std::string>()),
            json.at("shortest"),
            json.at("fitness"),
            read_scores(json.at("scores")),
            json.at("needs").get<std::vector<std::size_t>>(),
            json.value("mechanics", std::vector<MechanicId>())};
}

Json write_goal(const syntax::WinCondition& goal) {
    return {index(goal.quantifier), goal.subject.text, goal.place ? goal.place->text : ""};
}

syntax::WinCondition read_goal(const Json& json) {
    if (json.at(0) > index(syntax::Quantifier::No)) {
        throw InputError("it is damaged (a win condition makes no sense)");
    }
    syntax::WinCondition goal{make_id<syntax::Quantifier>(json.at(0)), {json.at(1)}};
    if (const std::string place = json.at(2); !place.empty()) goal.place = {place};
    return goal;
}

template <class Rules>
std::string write_rules(const Rules& rules) {
    std::string text;
    for (const auto& rule : rules) text += puzzlescript::print(syntax::Statement(rule)) + '\n';
    return text;
}

template <class Parse>
auto read_script(const std::string& text, Parse parse) {
    Diagnostics diagnostics;
    auto parsed = parse(text, diagnostics);
    if (has_errors(diagnostics)) throw InputError("it is damaged (a design has faulty rules)");
    return parsed;
}

Json write_borrowing(const Borrowing& borrowed) {
    return {{"name", borrowed.name},
            {"title", borrowed.title},
            {"author", borrowed.author},
            {"message", borrowed.message},
            {"rules", write_rules(borrowed.rules)},
            {"action key", borrowed.has_action_key}};
}

Borrowing read_borrowing(const Json& json) {
    const std::vector<syntax::Rule> rules =
        rules_of({read_script(json.at("rules"), puzzlescript::parse_rules)});
    if (rules.empty()) throw InputError("it is damaged (a borrowed mechanic has no rule)");
    return {json.at("name"), json.at("title"),     json.at("author"), json.at("message"),
            rules,           json.at("action key")};
}

Json write_design(const Design& design) {
    const Mechanic& mechanic = design.mechanic;
    Json json{{"rules", write_rules(mechanic.rules)},
              {"goals", write_list(mechanic.goals, write_goal)},
              {"levels", write_list(design.levels, write_level)},
              {"niche", design.niche},
              {"behaviour", design.behaviour},
              {"fitness", design.fitness},
              {"scores", write_scores(design.scores)},
              {"finished", design.finished},
              {"attempts", design.attempts}};
    if (mechanic.additions != syntax::Tree())
        json["additions"] = puzzlescript::print(mechanic.additions);
    if (!mechanic.borrowed.empty())
        json["borrowed"] = write_list(mechanic.borrowed, write_borrowing);
    if (!mechanic.description.empty()) json["description"] = mechanic.description;
    return json;
}

Design read_design(const Json& json) {
    Design design{{read_script(json.at("rules"), puzzlescript::parse_rules),
                   read_list(json.at("goals"), read_goal),
                   read_script(json.value("additions", ""), puzzlescript::parse),
                   read_list(json.value("borrowed", Json::array()), read_borrowing),
                   json.value("description", "")},
                  read_list(json.at("levels"), read_level),
                  json.at("niche"),
                  json.at("behaviour"),
                  json.at("fitness"),
                  read_scores(json.at("scores")),
                  json.at("finished"),
                  json.at("attempts")};
    if (design.levels.empty()) throw InputError("it is damaged (a design has no level)");
    return design;
}

Json write_explained(const ExplainedRule& rule) {
    Json json{
        {"rule", rule.text}, {"sentence", rule.sentence}, {"standing", name_of(rule.standing)}};
    if (!rule.origin.empty()) json["origin"] = rule.origin;
    return json;
}

ExplainedRule read_explained(const Json& json) {
    for (const Standing standing : {Standing::New, Standing::Changed, Standing::Dropped}) {
        if (json.at("standing").get<std::string>() == name_of(standing))
            return {json.at("rule"), json.at("sentence"), standing, json.value("origin", "")};
    }
    throw InputError("it is damaged (a rule's standing makes no sense)");
}

}  // namespace

std::string encode(const Checkpoint& checkpoint) {
    const auto write_island = [](const Archive& island) {
        return write_list(island.designs(), write_design);
    };
    return json_text({{"version", checkpoint_version},
                      {"settings", checkpoint.settings},
                      {"generations", checkpoint.generations},
                      {"total", write_tally(checkpoint.total)},
                      {"islands", write_list(checkpoint.islands, write_island)},
                      {"results", write_list(checkpoint.results, write_design)},
                      {"kept", write_list(checkpoint.kept, write_design)},
                      {"dropped", write_list(checkpoint.dropped, write_design)},
                      {"first version", checkpoint.first_version}}) +
           '\n';
}

Checkpoint decode_checkpoint(const std::string& text) {
    const auto read_island = [](const Json& json) { return Archive(read_list(json, read_design)); };
    return read_text(text, [&](const Json& json) {
        const int version = json.at("version");
        if (version < 1 || version > checkpoint_version) {
            throw InputError(
                fmt::format("it is of version {}, and this program reads up to version {}", version,
                            checkpoint_version));
        }
        // Version 1 lacks the last four keys.
        const auto designs = [&](const char* key) {
            return read_list(json.value(key, Json::array()), read_design);
        };
        return Checkpoint{json.at("settings").get<Settings>(),
                          json.at("generations"),
                          read_tally(json.at("total")),
                          read_list(json.at("islands"), read_island),
                          designs("results"),
                          designs("kept"),
                          designs("dropped"),
                          json.value("first version", version)};
    });
}

std::string encode(const Offspring& offspring) {
    const auto write_entry = [](const Offspring::Entry& entry) {
        return Json{entry.island, write_design(entry.design)};
    };
    return json_text({write_list(offspring.entries, write_entry), write_tally(offspring.tally),
                      offspring.cut_short, offspring.interrupted});
}

Offspring decode_offspring(const std::string& text) {
    const auto read_entry = [](const Json& json) {
        return Offspring::Entry{json.at(0), read_design(json.at(1))};
    };
    return read_text(text, [&](const Json& json) {
        return Offspring{read_list(json.at(0), read_entry), read_tally(json.at(1)), json.at(2),
                         json.at(3)};
    });
}

std::string encode(const Generation& generation) {
    Json json{{"version", log_version}, {"generation", generation.number}};
    json.update(write_tally(generation.tally));
    json["measures"] = write_scores(generation.measures);
    return json_text(json);
}

Generation decode_generation(std::string_view line) {
    return read_text(line, [](const Json& json) {
        return Generation{json.at("generation"), read_tally(json),
                          read_scores(json.at("measures"))};
    });
}

std::string encode_fingerprints(const std::set<std::string>& fingerprints) {
    return json_text({{"version", fingerprints_version}, {"fingerprints", fingerprints}}) + '\n';
}

std::set<std::string> decode_fingerprints(std::string_view text) {
    try {
        return read_text(text, [](const Json& json) {
            return json.at("fingerprints").get<std::set<std::string>>();
        });
    } catch (const InputError&) {
        return {};
    }
}

std::string encode(const RulesByFile& rules) {
    Json results = Json::object();
    for (const auto& [file, lines] : rules) results[file] = write_list(lines, write_explained);
    return json_text({{"version", rules_version}, {"results", results}}) + '\n';
}

RulesByFile decode_rules_by_file(std::string_view text) {
    try {
        return read_text(text, [](const Json& json) {
            RulesByFile rules;
            if (json.at("version") != rules_version) return rules;
            for (const auto& [file, lines] : json.at("results").items())
                rules[file] = read_list(lines, read_explained);
            return rules;
        });
    } catch (const InputError&) {
        return {};
    }
}

std::string encode(const Result& result) {
    const auto write_level_scores = [](const DesignLevel& level) {
        return write_scores(level.scores);
    };
    return json_text({{"file", result.file},
                      {"solutions", result.solutions_file},
                      {"title", result.game->info().title},
                      {"kind", result.design.niche},
                      {"fitness", result.design.fitness},
                      {"scores", write_scores(result.design.scores)},
                      {"rules", write_list(result.rules, write_explained)},
                      {"levels", write_list(result.design.levels, write_level_scores)}});
}

}  // namespace rulewright::evolve
