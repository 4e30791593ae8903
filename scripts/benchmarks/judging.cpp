// Times how `evolve levels` judges a fixed list of candidates. `scripts/benchmark judging` compiles
// it against today's library and against that of the first release.
//
//     judging GAME LEVEL CANDIDATES
//
// Both versions get the same candidates and the same limits. Reading the game and studying the
// start are not timed. It prints a line of JSON with two times, in seconds:
//
// - `judging`: each version's own judge. The release's searches breadth first, and then by
//   best-first and A* search if the level is too large or looks promising. Today's searches breadth
//   first, gives up early if that cannot get as deep as the start's solution, checks that the level
//   keeps the start's idea, and measures its hardness. What a run does only for its few results,
//   such as measuring their effort, is not timed. Nor is a run's cache of ratings used.
// - `solving`: `solve` with breadth-first search, which is the same work in both.

#include <algorithm>
#include <cstdio>
#include <random>
#include <set>
#include <string>

#include "evolve/levels/aims.hpp"
#include "interpreter/load.hpp"
#include "search/solve.hpp"

namespace {

using namespace rulewright;
using namespace rulewright::evolve;

/// Whether two cells inside the rim differ.
bool has_varied_inside(const Layout& layout) {
    std::set<Glyph> glyphs;
    for (int y = 1; y + 1 < layout.size.height; ++y) {
        for (int x = 1; x + 1 < layout.size.width; ++x)
            glyphs.insert(layout.glyphs[index(layout.size.cell({x, y}))]);
    }
    return glyphs.size() > 1;
}

/// Each is the start with one to three edits. An edit swaps two cells or, less often, copies one
/// onto the other. The rim is left alone, unless every candidate would then be the start.
std::vector<Layout> make_candidates(const Layout& start, std::size_t count) {
    std::mt19937 random(1);
    const unsigned rim = has_varied_inside(start) ? 1 : 0;
    const auto inside = [&](int side) {
        return static_cast<int>(rim + random() % (static_cast<unsigned>(side) - 2 * rim));
    };
    const auto pick_cell = [&] {
        return index(start.size.cell({inside(start.size.width), inside(start.size.height)}));
    };
    std::vector<Layout> candidates(count, start);
    for (Layout& layout : candidates) {
        for (std::size_t edits = 1 + random() % 3, tries = 0; edits > 0 && tries < 1000; ++tries) {
            Glyph& from = layout.glyphs[pick_cell()];
            Glyph& to = layout.glyphs[pick_cell()];
            if (from == to) continue;
            random() % 4 == 0 ? void(to = from) : std::swap(from, to);
            --edits;
        }
    }
    return candidates;
}

/// Sets the level up, searches it breadth first and replays any solution.
bool is_solved(const GridGame& game, const Layout& layout, const Limits& limits) {
    try {
        return solve(*game.with_levels({layout}), LevelId{},
                     {.search = {.algorithm = Algorithm::BreadthFirst, .shorten = false},
                      .limits = limits})
                   .status == Status::Solved;
    } catch (const InputError&) {
        return false;
    }
}

#if __has_include("evolve/levels/trial.hpp")

/// Returns a function that judges a candidate as a run does whose best level is still the start.
auto make_judge(const GridGame& game, const LevelOptions& options, const Limits& limits) {
    auto style = std::make_shared<LevelStyle>(game, layouts_of(game), game.anatomy());
    auto rater = std::make_shared<LevelRater>(game, options, *style, Budget());
    const double of_interest = rater->starts().front().fitness - 1;
    const std::size_t parent_moves = rater->starts().front().solution.size();
    return [style, rater, limits, of_interest, parent_moves](const Layout& layout) {
        return std::holds_alternative<RatedLevel>(
            rater->rate(layout, limits, of_interest, parent_moves));
    };
}

#else

auto make_judge(const GridGame& game, const LevelOptions& options, const Limits& limits) {
    std::vector<Layout> examples;
    for (std::size_t level = 0; level < game.level_count(); ++level)
        examples.push_back(game.layout(make_id<LevelId>(level)));
    auto palette = std::make_shared<Palette>(game, examples);
    const LevelFitness fitness = fitness_for(game, options, *palette, limits);
    const auto fitness_of = [&game, palette, fitness, limits](const Layout& layout, double least) {
        try {
            return fitness({*game.with_levels({layout}), layout, limits, least}).fitness;
        } catch (const LimitReached&) {
            return std::optional<double>();
        }
    };
    const double of_interest = fitness_of(options.starts.front(), -1e9).value_or(0) - 2;
    return [fitness_of, of_interest](const Layout& layout) {
        return fitness_of(layout, of_interest).has_value();
    };
}

#endif

}  // namespace

int main(int count, char** words) {
    if (count != 4) {
        std::fputs("usage: judging GAME LEVEL CANDIDATES\n", stderr);
        return 2;
    }
    try {
        const auto loaded = load_game(words[1]);
        const auto& game = dynamic_cast<const GridGame&>(*loaded);
        const Layout start = game.layout(make_id<LevelId>(std::stoul(words[2]) - 1));
        const std::vector<Layout> candidates = make_candidates(start, std::stoul(words[3]));

        // As in a run, a candidate may take some times the states that its parent did. They are
        // counted with the decoration in, which both versions do alike.
        Budget budget;
        const SearchResult parent = search(*game.with_levels({start})->world({}, {}, budget),
                                           {.algorithm = Algorithm::BreadthFirst}, budget);
        const std::uint64_t states = std::clamp<std::uint64_t>(4 * parent.states, 4'000, 50'000);
        const LevelOptions options{.starts = {start}};
        const Limits limits{.states = states, .work = 2000 * states};
        const auto judge = make_judge(game, options, limits);

        const Budget judging;
        const auto rated = std::ranges::count_if(candidates, judge);
        const double seconds = judging.elapsed().count();
        const Budget searching;
        const auto solved = std::ranges::count_if(
            candidates, [&](const Layout& layout) { return is_solved(game, layout, limits); });
        std::printf("{\"judging\":%f,\"rated\":%td,\"solving\":%f,\"solved\":%td}\n", seconds,
                    rated, searching.elapsed().count(), solved);
    } catch (const std::exception& problem) {
        std::fprintf(stderr, "%s\n", problem.what());
        return 2;
    }
}
