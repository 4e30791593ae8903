#include "api/run_origin.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "evolve/folder.hpp"

namespace rulewright::api {
namespace {

constexpr int origin_version = 1;

/// The word after `evolve`, by `EvolveRequest::index`.
const std::vector<std::string>& request_commands() {
    static const std::vector<std::string> commands{"levels", "pack", "rules", "game"};
    return commands;
}

Json stored_source(const Source& source) {
    return {{"name", std::filesystem::path(source.name).filename().string()},
            {"text", source.text}};
}

/// A name only tells the game's title. It must not lead the reader to any other file.
Source source_from(const Json& json, const std::filesystem::path& folder) {
    const std::filesystem::path name = json.at("name").get<std::string>();
    return decode_source((folder / name.filename()).string(), json.at("text").get<std::string>());
}

Json stored_game(const OpenedGame& game) {
    auto [source, options] = *game.input;
    // Levels that have files of their own may have been found beside the game.
    const std::vector<TextFile> files = game.game->grid()->files("game");
    if (files.size() > 1) options.levels.clear();
    for (const TextFile& file : std::span(files).subspan(1))
        options.levels.push_back({file.name, file.text});
    Json json = stored_source(source);
    json["format"] =
        format_choices().at(index(options.format.value_or(detect_format(source)))).first;
    json["lenient"] = options.lenient;
    json["settings"] = options.settings;
    json["levels"] = Json::array();
    for (const Source& level : options.levels) json["levels"].push_back(stored_source(level));
    return json;
}

OpenedGame game_from(const Json& json, const std::filesystem::path& folder) {
    LoadOptions options{.format = parse_choice(json.at("format"), format_choices()),
                        .lenient = json.at("lenient"),
                        .settings = json.at("settings")};
    for (const Json& level : json.at("levels"))
        options.levels.push_back(source_from(level, folder));
    OpenedGame game = try_open_source(source_from(json, folder), options);
    if (!game.game) throw InputError("its game does not open");
    return game;
}

// `each_field` lists what is stored of each kind of options, for the writer and the reader alike.

template <class Visit>
void each_field(Visit& visit, EvolveRun& run, Scoring& scoring) {
    visit("seed", run.seed);
    visit("count", run.count);
    visit("islands", run.islands);
    visit("population", run.population);
    visit("max-states", run.limits.states);
    for (const auto& dial : evolve::weight_dials)
        visit(fmt::format("weight {}", dial.name), scoring.weights.*dial.value);
    for (const auto& dial : evolve::gate_dials)
        visit(fmt::format("gate {}", dial.name), scoring.gates.*dial.value);
    visit("firm gates", scoring.gates.firm);
}

template <class Visit>
void each_field(Visit& visit, EvolveLevelsOptions& options) {
    each_field(visit, options.run, options.scoring);
    visit("level", options.level);
    visit("aim", options.aim);
    visit("from-scratch", options.from_scratch);
    visit("keep", options.keep);
    visit("keep-count", options.keep_count);
    visit("symmetry", options.symmetry);
    visit("size", options.size);
    visit("length", options.length);
    visit("difficulty", options.difficulty);
    visit("needs", options.needs);
    visit("splice", options.splice);
}

template <class Visit, class Options>
void each_field(Visit& visit, Options& options) {
    each_field(visit, options.run, options.scoring);
    visit("level", options.levels);
    if constexpr (requires { options.rules; }) {
        visit("from-scratch", options.rules.from_scratch);
        visit("lock", options.rules.lock);
        visit("win-conditions", options.rules.win_conditions);
        visit("borrow", options.rules.borrow);
        visit("stock", options.rules.stock);
    }
}

using Lenders = std::vector<std::shared_ptr<const Game>>;

Choices<evolve::Symmetry> stored_symmetries() {
    Choices<evolve::Symmetry> all = symmetry_choices();
    all.emplace_back("none", evolve::Symmetry::None);
    return all;
}

struct FieldWriter {
    const Game& game;
    Json fields = Json::object();

    void operator()(const std::string& key, const auto& value) { fields[key] = stored(value); }

    template <class Value>
    static Json word_for(Value value, const Choices<Value>& choices) {
        return std::ranges::find(choices, value, &Choices<Value>::value_type::second)->first;
    }
    template <class Value>
    [[nodiscard]] Json stored(const Value& value) const {
        return value;
    }
    template <class Value>
    [[nodiscard]] Json stored(const std::optional<Value>& value) const {
        return value ? stored(*value) : Json();
    }
    static Json stored(evolve::Aim aim) { return word_for(aim, aim_choices()); }
    static Json stored(evolve::Symmetry kind) { return word_for(kind, stored_symmetries()); }
    static Json stored(Size size) { return fmt::format("{}x{}", size.width, size.height); }
    static Json stored(const std::filesystem::path& path) {
        return path.empty() ? "" : std::filesystem::absolute(path).string();
    }
    [[nodiscard]] Json stored(const LevelList& levels) const {
        Json numbers = Json::array();
        if (levels.empty()) return numbers;
        for (const LevelId level : levels.chosen(game)) numbers.push_back(level_number(level));
        return numbers;
    }
    static Json stored(const Lenders& lenders) {
        Json texts = Json::array();
        for (const auto& lender : lenders) {
            if (lender && lender->grid() != nullptr)
                texts.push_back(lender->grid()->files("lender").front().text);
        }
        return texts;
    }
};

/// The calls check the values' ranges, as they do for any caller. An option that a later release
/// adds keeps its default.
struct FieldReader {
    const Json& fields;

    void operator()(const std::string& key, auto& value) const {
        if (fields.contains(key)) read(fields.at(key), value);
    }

    template <class Value>
    static void read(const Json& json, Value& value) {
        json.get_to(value);
    }
    template <class Value>
    static void read(const Json& json, std::optional<Value>& value) {
        if (!json.is_null()) read(json, value.emplace());
    }
    static void read(const Json& json, evolve::Aim& aim) {
        aim = parse_choice(json, aim_choices());
    }
    static void read(const Json& json, evolve::Symmetry& kind) {
        kind = parse_choice(json, stored_symmetries());
    }
    static void read(const Json& json, Size& size) { size = parse_size(json); }
    static void read(const Json& json, std::filesystem::path& path) {
        path = json.get<std::string>();
    }
    static void read(const Json& json, LevelList& levels) {
        for (const std::size_t number : json.get<std::vector<std::size_t>>())
            levels.add(number, number);
    }
    static void read(const Json& json, Lenders& lenders) {
        for (const std::string& text : json.get<std::vector<std::string>>())
            lenders.push_back(
                open_text(text, {.format = Format::PuzzleScript, .lenient = true}).game);
    }
};

RunOrigin origin_from(const Json& json, const std::filesystem::path& folder) {
    if (json.at("version").get<int>() > origin_version)
        throw InputError("it is from a later release");
    const std::array<EvolveRequest, std::variant_size_v<EvolveRequest>> defaults{
        EvolveLevelsOptions(), EvolvePackOptions(), EvolveRulesOptions(), EvolveGameOptions()};
    RunOrigin origin{game_from(json.at("game"), folder),
                     defaults.at(parse_choice(json.at("command"), request_commands()))};
    FieldReader reader{json.at("options")};
    std::visit([&](auto& options) { each_field(reader, options); }, origin.request);
    return origin;
}

}  // namespace

std::string encode_origin(const OpenedGame& game, EvolveRequest request) {
    const bool has_folder =
        std::visit([](const auto& options) { return options.run.out.has_value(); }, request);
    const auto* levels = std::get_if<EvolveLevelsOptions>(&request);
    if (!has_folder || !game.input || game.usable().grid() == nullptr ||
        (levels != nullptr && levels->fitness))
        return "";
    FieldWriter writer{game.usable()};
    std::visit([&](auto& options) { each_field(writer, options); }, request);
    const Json json{{"version", origin_version},
                    {"command", request_commands().at(request.index())},
                    {"options", writer.fields},
                    {"game", stored_game(game)}};
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::optional<RunOrigin> read_origin(const std::filesystem::path& folder) {
    std::string cause;
    try {
        const std::string text = evolve::peek_at_origin(folder);
        if (text.empty()) return std::nullopt;
        return origin_from(Json::parse(decode_source("origin.json", text).text), folder);
    } catch (const InputError& error) {
        cause = error.diagnostics().front().message;
    } catch (const Json::exception&) {
        cause = "it is damaged";
    }
    throw InputError("origin.json cannot be used: " + cause);
}

EvolveResult resume_run(RunOrigin origin, const std::filesystem::path& folder, EvolveRun run) {
    run.out = folder;
    run.resume = true;
    std::visit(
        [&](auto& options) {
            run.seed = options.run.seed;
            run.count = options.run.count;
            run.islands = options.run.islands;
            run.population = options.run.population;
            run.limits.states = options.run.limits.states;
            options.run = run;
        },
        origin.request);
    const EvolveRequest& request = origin.request;
    if (const auto* levels = std::get_if<EvolveLevelsOptions>(&request))
        return evolve_levels(origin.game, *levels);
    if (const auto* pack = std::get_if<EvolvePackOptions>(&request))
        return evolve_pack(origin.game, *pack);
    if (const auto* rules = std::get_if<EvolveRulesOptions>(&request))
        return evolve_rules(origin.game, *rules);
    return evolve_game(origin.game, std::get<EvolveGameOptions>(request));
}

}  // namespace rulewright::api
