// `rulewright._core`, the only code that touches Python. It is private, and knows nothing of
// keywords or result types: those are written in Python, in `python/rulewright/`, where `_core.pyi`
// describes this module.

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>
#include <unistd.h>

#include "api/drawing.hpp"
#include "api/environment.hpp"
#include "api/planes.hpp"
#include "api/text.hpp"
#include "python/calls.hpp"

namespace rulewright::python {
namespace {

namespace nb = nanobind;

template <class Number>
using Array = nb::ndarray<Number, nb::c_contig, nb::device::cpu>;
using BoardArray = nb::ndarray<const std::uint8_t, nb::ndim<3>, nb::c_contig, nb::device::cpu>;

/// Lets other Python threads run for as long as it lives.
class ReleasedGil {
public:
    ReleasedGil() = default;
    ReleasedGil(const ReleasedGil&) = delete;
    ReleasedGil& operator=(const ReleasedGil&) = delete;

    ~ReleasedGil() {
        try {
            PyEval_RestoreThread(state_);
        } catch (...) {
            // Python is exiting, and ends a daemon thread that asks for the GIL by unwinding its
            // stack. Out of a destructor that would abort the process, so the thread waits here.
            for (;;) pause();
        }
    }

private:
    PyThreadState* state_ = PyEval_SaveThread();
};

using WithoutGil = nb::call_guard<ReleasedGil>;

template <class Number>
std::span<Number> span_of(const Array<Number>& array) {
    return {array.data(), array.size()};
}

nb::bytes bytes_of(const std::string& text) {
    return nb::bytes(text.data(), text.size());
}

Arguments arguments_of(std::vector<api::OpenedGame> games, const nb::dict& options) {
    std::map<std::string, Arguments::Words> words;
    for (const auto& [name, values] : options) {
        Arguments::Words& list = words[nb::cast<std::string>(name)];
        for (const nb::handle value : values) {
            const auto bytes = nb::cast<nb::bytes>(value);
            list.emplace_back(bytes.c_str(), bytes.size());
        }
    }
    return {std::move(games), std::move(words)};
}

template <class... Details>
void raise_error(const char* maker, const Details&... details) {
    const nb::object error = nb::module_::import_("rulewright._errors").attr(maker)(details...);
    PyErr_SetObject(error.type().ptr(), error.ptr());
}

void translate_error(const std::exception_ptr& thrown, void* /*unused*/) {
    try {
        std::rethrow_exception(thrown);
    } catch (const InputError& error) {
        raise_error("input_error_of", json_text(diagnostics_json(error.diagnostics())));
    } catch (const LimitReached& reached) {
        raise_error("limit_reached_of", std::string(limit_name(reached.limit())),
                    api::describe_limit(reached.limit()));
    }
}

void bind_job(nb::module_& module) {
    nb::class_<Job>(module, "Job")
        .def("__init__",
             [](Job* job, const std::string& name, std::vector<api::OpenedGame> games,
                const nb::dict& options) {
                 static const Calls calls = [] {
                     Calls all = game_calls();
                     all.merge(level_calls());
                     all.merge(design_calls());
                     return all;
                 }();
                 new (job) Job(calls.at(name), arguments_of(std::move(games), options));
             })
        .def("wait", &Job::wait, WithoutGil())
        .def("answer", &Job::answer)
        .def("is_done", &Job::is_done)
        .def("interrupt", &Job::interrupt)
        .def("abandon", &Job::abandon, WithoutGil())
        .def("reply", [](const Job& job) {
            const Reply& reply = job.reply();
            nb::list games;
            nb::list blobs;
            for (const api::OpenedGame& game : reply.games)
                games.append(nb::cast(game, nb::rv_policy::copy));
            for (const std::string& blob : reply.blobs) blobs.append(bytes_of(blob));
            return nb::make_tuple(json_text(reply.json), games, blobs);
        });
}

Snapshot board_in_array(const api::OpenedGame& game, const BoardArray& planes) {
    const Size size{static_cast<int>(planes.shape(2)), static_cast<int>(planes.shape(1))};
    return api::board_of_planes(game.usable(), size, {planes.data(), planes.size()});
}

void bind_game(nb::module_& module) {
    using Scale = std::optional<int>;
    const auto scale = nb::arg("scale").none();
    nb::class_<api::OpenedGame>(module, "Game")
        .def("board_text",
             [](const api::OpenedGame& game, const BoardArray& planes) {
                 return api::board_text(game.usable(), board_in_array(game, planes), false);
             })
        .def(
            "board_png",
            [](const api::OpenedGame& game, const BoardArray& planes, Scale side) {
                return bytes_of(
                    api::draw_board_png(game.usable(), board_in_array(game, planes), side));
            },
            nb::arg("planes"), scale)
        .def(
            "board_pixels",
            [](const api::OpenedGame& game, const BoardArray& planes, Scale side) {
                static_assert(sizeof(Colour) == 3);
                const Image image =
                    api::draw_board(game.usable(), board_in_array(game, planes), side);
                return nb::make_tuple(image.size.height, image.size.width,
                                      nb::bytes(image.pixels.data(), 3 * image.pixels.size()));
            },
            nb::arg("planes"), scale);
}

/// Its functions run without the GIL, so a lock keeps two Python threads from using it at once.
struct LockedEnvironment {
    api::Environment boards;
    std::mutex mutex;
};

api::Environment environment_for(Arguments arguments) {
    api::EnvironmentOptions options;
    arguments.read_levels(options.level);
    arguments.read("num_envs", options.boards);
    arguments.read("max_episode_steps", options.max_moves);
    arguments.read("win_reward", options.rewards.win);
    arguments.read("loss_reward", options.rewards.loss);
    arguments.read("move_reward", options.rewards.move);
    arguments.read("score_reward", options.rewards.score);
    arguments.read("fixed_seed", options.fixed_seed);
    arguments.read("engine", options.engine, api::engine_choices());
    arguments.read("time", options.limits.time);
    arguments.require_all_read();
    return api::Environment(arguments.game(), options);
}

std::string describe_environment(const LockedEnvironment& locked) {
    const WorldInfo& info = locked.boards.info();
    Json json{{"shape", {info.objects.size(), info.size.height, info.size.width}},
              {"is_random", locked.boards.is_random()}};
    for (const MoveInfo& move : info.moves) {
        json["moves"].push_back(format_move(move.move));
        json["meanings"].push_back(move.meaning);
    }
    return json_text(json);
}

/// `ends` gets three rows: which boards are terminated, truncated and won.
void step_environment(LockedEnvironment& locked, const Array<const std::int64_t>& actions,
                      const Array<double>& rewards, const Array<bool>& ends) {
    const std::scoped_lock lock(locked.mutex);
    const std::size_t count = locked.boards.boards();
    if (rewards.size() != count || ends.size() != 3 * count)
        throw std::logic_error("the arrays do not fit the boards");
    locked.boards.step(span_of(actions));
    double* const reward = rewards.data();
    bool* const end = ends.data();
    const api::Transition* const transitions = locked.boards.transitions().data();
    for (std::size_t board = 0; board < count; ++board) {
        const api::Transition& made = transitions[board];
        reward[board] = made.reward;
        end[board] = made.outcome != Outcome::Running;
        end[count + board] = made.truncated;
        end[2 * count + board] = made.outcome == Outcome::Won;
    }
}

void bind_environment(nb::module_& module) {
    using Locked = LockedEnvironment;
    nb::class_<Locked>(module, "Environment")
        .def("__init__",
             [](Locked* locked, const api::OpenedGame& game, const nb::dict& options) {
                 Arguments arguments = arguments_of({game}, options);
                 const ReleasedGil released;
                 new (locked) Locked{environment_for(std::move(arguments))};
             })
        .def("describe", describe_environment)
        .def("seed",
             [](Locked& locked, std::size_t board, const std::string& seed) {
                 const std::scoped_lock lock(locked.mutex);
                 locked.boards.seed(board, seed);
             })
        .def(
            "reset",
            [](Locked& locked, const Array<const std::int64_t>& boards) {
                const std::scoped_lock lock(locked.mutex);
                for (const std::int64_t board : span_of(boards))
                    locked.boards.reset(static_cast<std::size_t>(board));
            },
            WithoutGil())
        .def("step", step_environment, WithoutGil())
        .def(
            "observe",
            [](Locked& locked, const Array<std::uint8_t>& planes) {
                const std::scoped_lock lock(locked.mutex);
                locked.boards.observe(span_of(planes));
            },
            WithoutGil())
        .def(
            "find_legal_actions",
            [](Locked& locked, const Array<std::uint8_t>& legal) {
                const std::scoped_lock lock(locked.mutex);
                locked.boards.find_legal_actions(span_of(legal));
            },
            WithoutGil());
}

}  // namespace
}  // namespace rulewright::python

NB_MODULE(_core, module) {
    using namespace rulewright::python;
    // What a daemon thread or a notebook still holds at exit is no leak.
    nanobind::set_leak_warnings(false);
    nanobind::register_exception_translator(translate_error);
    module.attr("version") = RULEWRIGHT_VERSION;
    bind_game(module);
    bind_job(module);
    bind_environment(module);
}
