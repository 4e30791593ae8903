#include "api/drawing.hpp"
#include "api/evolve.hpp"
#include "api/generate.hpp"
#include "api/judge.hpp"
#include "python/calls.hpp"

namespace rulewright::python {
namespace {

Json named_scores(const evolve::Scores& scores) {
    Json json = Json::object();
    for (const auto& [name, value] : scores) json[name] = value;
    return json;
}

Json generation_json(const evolve::Generation& generation) {
    Json json{{"generation", generation.number},
              {"candidates", generation.tally.candidates()},
              {"stopped", generation.tally.stopped},
              {"measures", named_scores(generation.measures)}};
    for (const auto& [name, count] : evolve::tally_counts) json[name] = generation.tally.*count;
    return json;
}

Json progress_json(const evolve::Progress& progress) {
    return generation_json(progress.latest);
}

template <class Options>
Options evolve_options(Arguments& arguments, Job& job) {
    Options options;
    api::EvolveRun& run = options.run;
    read_common(arguments, job, run);
    arguments.read("out", run.out);
    arguments.read("resume", run.resume);
    arguments.read_list("keep_results", run.keep_results);
    arguments.read_list("drop_results", run.drop_results);
    arguments.read("count", run.count);
    arguments.read("generations", run.generations);
    arguments.read("islands", run.islands);
    arguments.read("population", run.population);
    if (arguments.get<bool>("progress"))
        run.on_progress = [&job](const evolve::Progress& now) { job.ask(progress_json(now)); };
    arguments.each("weights", [&](const std::string& word) { options.scoring.set_weight(word); });
    arguments.each("gates", [&](const std::string& word) { options.scoring.set_gate(word); });
    return options;
}

Reply evolved_reply(const api::EvolveResult& result) {
    Reply reply = reply_with(result, api::json_lines(result));
    for (const evolve::Result& made : result.evolved.results) {
        Json levels = Json::array();
        for (const evolve::DesignLevel& level : made.design.levels) {
            levels.push_back({{"level", level_number(made.first_level) + levels.size()},
                              {"text", api::format_layout(level.layout)},
                              {"moves", format_moves(level.solution)},
                              {"shortest", level.shortest},
                              {"scores", named_scores(level.scores)}});
        }
        reply.json["extras"].push_back({{"levels", levels}});
        reply.games.push_back({made.file.empty() ? "<evolved>" : made.file, made.game});
    }
    reply.json["history"] = Json::array();
    for (const evolve::Generation& generation : result.evolved.history)
        reply.json["history"].push_back(generation_json(generation));
    return reply;
}

api::Rating ask_for_rating(Job& job, const Layout& layout, const Measurement& level) {
    Json question = api::judged_level_json(level);
    question["text"] = api::format_layout(layout);
    const Json answer = job.ask(question);
    if (answer.is_null()) throw LimitReached(Limit::Interrupt);
    api::Rating rating;
    if (!answer.at("fitness").is_null()) rating.fitness = answer.at("fitness").get<double>();
    for (const auto& score : answer.at("scores").items())
        rating.scores.push_back({score.key(), score.value().get<double>()});
    return rating;
}

Reply call_evolve_levels(Arguments& arguments, Job& job) {
    auto options = evolve_options<api::EvolveLevelsOptions>(arguments, job);
    arguments.read_levels(options.level);
    arguments.read("aim", options.aim, api::aim_choices());
    arguments.read("from_scratch", options.from_scratch);
    arguments.read_list("keep", options.keep);
    arguments.read_list("keep_count", options.keep_count);
    arguments.read("symmetry", options.symmetry, api::symmetry_choices());
    arguments.read("size", options.size);
    arguments.read("length", options.length);
    arguments.read("difficulty", options.difficulty);
    arguments.read_list("needs", options.needs);
    arguments.read("splice", options.splice);
    if (arguments.get<bool>("fitness")) {
        options.fitness =
            api::fitness_of_solved([&job](const Layout& layout, const Measurement& level) {
                return ask_for_rating(job, layout, level);
            });
    }
    return evolved_reply(api::evolve_levels(arguments.game(), options));
}

Reply call_evolve_pack(Arguments& arguments, Job& job) {
    auto options = evolve_options<api::EvolvePackOptions>(arguments, job);
    arguments.read_levels(options.levels);
    return evolved_reply(api::evolve_pack(arguments.game(), options));
}

/// The games after the first are those to borrow from.
template <class Options, auto Evolve>
Reply call_evolve_rules(Arguments& arguments, Job& job) {
    auto options = evolve_options<Options>(arguments, job);
    api::RuleChanges& rules = options.rules;
    arguments.read_levels(options.levels);
    arguments.read("from_scratch", rules.from_scratch);
    arguments.read_list("lock", rules.lock);
    arguments.read("win_conditions", rules.win_conditions);
    rules.stock = arguments.get<std::string>("stock");
    for (const api::OpenedGame& lender : std::span(arguments.games()).subspan(1)) {
        if (!lender.game) throw InputError(lender.errors());
        rules.borrow.push_back(lender.game);
    }
    if constexpr (requires { options.paper; }) arguments.read("paper", options.paper);
    return evolved_reply(Evolve(arguments.game(), options));
}

/// Makes the call with what every generator takes, and adds notes of the files that it set aside.
template <class Options, class Generate>
auto generated(Arguments& arguments, Job& job, Options& options, Generate generate) {
    read_common(arguments, job, options);
    arguments.read("out", options.out);
    arguments.read("count", options.count);
    std::vector<std::string> kept;
    options.on_set_aside = [&](const std::filesystem::path& backup) {
        kept.push_back("kept a file from before this run as " + backup.string());
    };
    auto result = call_with_report(arguments, options, [&] { return generate(options); });
    result.notes.insert(result.notes.end(), kept.begin(), kept.end());
    return result;
}

template <class Result>
Reply generated_levels_reply(const Result& result) {
    Reply reply = reply_with(result, api::json_lines(result));
    reply.json["file"] = result.file;
    reply.json["tried"] = result.tried;
    if (result.game && !result.levels.empty())
        reply.games.push_back({result.file.empty() ? "<generated>" : result.file, result.game});
    return reply;
}

Reply call_generate_sokoban(Arguments& arguments, Job& job) {
    api::SokobanOptions options;
    arguments.read("size", options.size);
    arguments.read("boxes", options.boxes);
    arguments.read("candidates", options.candidates);
    arguments.read("by", options.merit, api::merit_choices());
    return generated_levels_reply(generated(arguments, job, options, api::generate_sokoban));
}

template <auto Generate>
Reply call_generate_mazes(Arguments& arguments, Job& job) {
    api::MazeOptions options;
    arguments.read("size", options.size);
    arguments.read("puzzlescript", options.puzzlescript);
    arguments.read("keep_unsolvable", options.keep_unsolvable);
    return generated_levels_reply(generated(arguments, job, options, Generate));
}

Reply call_generate_dungeon(Arguments& arguments, Job& job) {
    api::DungeonOptions options;
    arguments.read("viability", options.map.viability, api::viability_choices());
    arguments.read("rooms", options.map.rooms);
    arguments.read("keys", options.map.keys);
    arguments.read("one_way", options.map.one_way_doors);
    arguments.read("size", options.map.grid);
    const api::DungeonResult result = generated(arguments, job, options, api::generate_dungeon);
    Reply reply = reply_with(result, api::json_lines(result));
    for (const api::GeneratedMap& map : result.maps)
        reply.json["extras"].push_back({{"text", map.text}});
    return reply;
}

api::JudgeOptions judge_options(Arguments& arguments, const Job& job) {
    api::JudgeOptions options;
    read_common(arguments, job, options);
    arguments.read("hardness", options.hardness);
    return options;
}

/// It has a game for each judgement, though that of an invalid one may have been refused.
Reply judged_reply(const api::JudgeResult& result) {
    Reply reply = reply_with(result, api::json_lines(result));
    for (const api::Judgement& judged : result.judgements) {
        reply.json["extras"].push_back(
            {{"diagnostics", diagnostics_json(judged.candidate.diagnostics)}});
        reply.games.push_back(judged.candidate);
    }
    return reply;
}

Reply call_judge_levels(Arguments& arguments, Job& job) {
    std::vector<std::string> texts;
    arguments.read_list("texts", texts);
    return judged_reply(api::judge_levels(arguments.game(), texts, judge_options(arguments, job)));
}

/// `is_open` tells for each candidate whether it is the next of the games or of the texts.
Reply call_judge_games(Arguments& arguments, Job& job) {
    api::JudgeOptions options = judge_options(arguments, job);
    options.load = arguments.load_options();
    std::vector<std::string> texts;
    arguments.read_list("texts", texts);
    std::vector<api::CandidateGame> candidates;
    std::size_t games_taken = 0;
    arguments.each("is_open", [&](const std::string& word) {
        if (word == "True") {
            candidates.emplace_back(arguments.games().at(games_taken++));
        } else {
            candidates.emplace_back(texts.at(candidates.size() - games_taken));
        }
    });
    return judged_reply(api::judge_games(candidates, options));
}

}  // namespace

Calls design_calls() {
    return {{"evolve_levels", call_evolve_levels},
            {"evolve_pack", call_evolve_pack},
            {"evolve_rules", call_evolve_rules<api::EvolveRulesOptions, api::evolve_rules>},
            {"evolve_game", call_evolve_rules<api::EvolveGameOptions, api::evolve_game>},
            {"generate_sokoban", call_generate_sokoban},
            {"generate_maze", call_generate_mazes<api::generate_maze>},
            {"generate_race", call_generate_mazes<api::generate_race>},
            {"generate_dungeon", call_generate_dungeon},
            {"judge_levels", call_judge_levels},
            {"judge_games", call_judge_games}};
}

}  // namespace rulewright::python
