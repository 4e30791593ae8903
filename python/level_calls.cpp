#include "api/bench.hpp"
#include "api/diff.hpp"
#include "api/measure.hpp"
#include "api/planes.hpp"
#include "api/render.hpp"
#include "api/replay.hpp"
#include "api/review.hpp"
#include "api/run.hpp"
#include "api/solve.hpp"
#include "api/verify.hpp"
#include "python/calls.hpp"

namespace rulewright::python {
namespace {

template <class Result>
Reply reply_of(const Result& result) {
    return reply_with(result, api::json_lines(result));
}

/// For the calls that give a result for each level.
template <class Options>
Options level_options(Arguments& arguments, Job& job) {
    Options options;
    read_common(arguments, job, options);
    arguments.read_levels(options.levels);
    if constexpr (requires { options.on_level; })
        tell_of_each(arguments, job, options.on_level, api::json_of);
    return options;
}

/// For `solve` and `verify`.
template <class Options>
Options search_options(Arguments& arguments, Job& job) {
    auto options = level_options<Options>(arguments, job);
    arguments.read_list("without", options.restrictions.without);
    arguments.read("max_moves", options.restrictions.max_moves);
    arguments.read("max_game_time", options.restrictions.max_game_time);
    arguments.read("reduce", options.reduce);
    arguments.read("engine", options.engine, api::engine_choices());
    return options;
}

Reply call_run(Arguments& arguments, Job& job) {
    api::RunOptions options;
    read_common(arguments, job, options);
    arguments.read_levels(options.level);
    arguments.read("moves", options.moves);
    arguments.read("trace", options.trace);
    arguments.read("explain", options.explain);
    const api::RunResult result = api::run(arguments.game(), options);
    Reply reply = reply_of(result);
    for (const api::RunBoard& board : result.boards) {
        const std::vector<std::uint8_t> planes = api::planes_of(board.board);
        reply.blobs.emplace_back(planes.begin(), planes.end());
        reply.json["extras"].push_back({{"moves_played", board.moves_played}});
    }
    return reply;
}

Reply call_solve(Arguments& arguments, Job& job) {
    auto options = search_options<api::SolveOptions>(arguments, job);
    arguments.read("algorithm", options.algorithm, api::algorithm_choices());
    arguments.read("weight", options.weight);
    arguments.read("fewest_pushes", options.fewest_pushes);
    arguments.read("most", options.most);
    return reply_of(call_with_report(arguments, options,
                                     [&] { return api::solve(arguments.game(), options); }));
}

Reply call_verify(Arguments& arguments, Job& job) {
    auto options = search_options<api::VerifyOptions>(arguments, job);
    arguments.read("ltl", options.ltl);
    arguments.read("exists", options.exists);
    return reply_of(call_with_report(arguments, options,
                                     [&] { return api::verify(arguments.game(), options); }));
}

Reply call_measure(Arguments& arguments, Job& job) {
    const auto options = level_options<api::MeasureOptions>(arguments, job);
    return reply_of(api::measure(arguments.game(), options));
}

Reply call_replay(Arguments& arguments, Job& job) {
    const auto options = level_options<api::ReplayOptions>(arguments, job);
    return reply_of(api::replay(arguments.game(), arguments.sources("solutions").at(0), options));
}

Reply call_review(Arguments& arguments, Job& job) {
    auto options = level_options<api::ReviewOptions>(arguments, job);
    for (const Source& source : arguments.sources("solutions")) options.solutions = source;
    api::ReviewResult result = call_with_report(
        arguments, options, [&] { return api::review(arguments.game(), options); });
    if (!result.undecided.empty()) result.notes.push_back(result.undecided);
    return reply_of(result);
}

Reply call_diff(Arguments& arguments, Job& job) {
    const auto options = level_options<api::DiffOptions>(arguments, job);
    return reply_of(api::diff(arguments.game(), arguments.games().at(1), options));
}

Reply call_render(Arguments& arguments, Job& job) {
    api::RenderOptions options;
    read_common(arguments, job, options);
    arguments.read_levels(options.level);
    arguments.read("moves", options.moves);
    arguments.read("out", options.out);
    arguments.read("scale", options.scale);
    if (arguments.get<bool>("animate")) {
        options.kind = api::PictureKind::Gif;
        if (options.out && api::picture_kind_for(*options.out) != options.kind)
            throw InputError("out: the name of an animation must end in .gif");
    }
    const api::RenderResult result = api::render(arguments.game(), options);
    Reply reply = reply_of(result);
    reply.blobs = {result.picture};
    return reply;
}

Reply call_bench(Arguments& arguments, Job& job) {
    return reply_of(api::bench({.limits = job.limits(arguments)}));
}

}  // namespace

Calls level_calls() {
    return {{"run", call_run},         {"solve", call_solve},   {"verify", call_verify},
            {"measure", call_measure}, {"replay", call_replay}, {"review", call_review},
            {"diff", call_diff},       {"render", call_render}, {"bench", call_bench}};
}

}  // namespace rulewright::python
