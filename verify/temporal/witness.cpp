#include "verify/temporal/witness.hpp"

#include "verify/temporal/lasso.hpp"

namespace rulewright::temporal {
namespace {

Moves game_moves(const StateGraph& product, const Path& path) {
    Moves moves = product.moves_along(path);
    std::erase_if(moves, [](Move move) { return move == begin_play || move == end_play; });
    return moves;
}

std::optional<Witness> finite_witness(const StateGraph& product) {
    std::optional<Witness> best;
    for (const Vertex win : product.wins()) {
        Moves moves = game_moves(product, product.path_to(win));
        if (!best || moves.size() < best->length())
            best = {.moves = std::move(moves), .shortest = !product.cut()};
    }
    return best;
}

std::optional<Witness> endless_witness(const StateGraph& product, Budget& budget) {
    const std::optional<Lasso> lasso = find_lasso(product, budget);
    if (!lasso) return std::nullopt;
    return Witness{game_moves(product, lasso->stem), game_moves(product, lasso->loop),
                   lasso->shortest && !product.cut()};
}

/// Extends the graph until it has every play of this many moves. Returns false if that takes too
/// many states.
bool deepen_to(StateGraph& product, std::size_t moves, std::size_t most_states, Budget& budget) {
    while (!product.complete() && product.depth() <= moves) {
        if (product.size() > most_states) return false;
        product.deepen(budget);
    }
    return true;
}

/// Given an endless witness, looks for a shorter endless one, or for a finite one that is no
/// longer. The effort is limited in proportion to that of finding the first.
Witness shorten(Witness endless, StateGraph& product, const Query& query, std::int64_t precision,
                Budget& budget) {
    const std::size_t most_states = 16 * std::size_t{product.size()} + 1'000'000;
    endless.shortest = false;
    try {
        const bool saw_finite = deepen_to(product, endless.length() + 1, most_states, budget);
        const auto world = product_of(query, precision, true);
        StateGraph tight(*world, {.keep_loops = true});
        const bool saw_endless = deepen_to(tight, endless.length(), most_states, budget);
        const std::optional<Witness> tighter = endless_witness(tight, budget);
        if (tighter && tighter->length() <= endless.length()) endless = *tighter;
        // With counters there is no proof. A loop of the product must also bring the counter sums
        // back, and a shorter loop of the level might not.
        endless.shortest &= saw_finite && saw_endless &&
                            (query.property.counter_sums.empty() || endless.length() == 1);
    } catch (const LimitReached&) {  // NOLINT(bugprone-empty-catch): the play in hand stands
    }
    const std::optional<Witness> finite = finite_witness(product);
    return finite && finite->length() <= endless.length() ? *finite : endless;
}

}  // namespace

std::optional<Witness> find_witness(const Query& query, WitnessSearch& search, Budget& budget) {
    const auto world = product_of(query, search.precision, false);
    StateGraph product(*world, {.keep_loops = true, .on_progress = [&](std::uint64_t states) {
                                    search.states = states;
                                    if (search.on_progress) search.on_progress(states);
                                }});
    const bool needs_loops = query.property.logic.needs_loops(query.subformula);
    // Look for loops only each time the graph has doubled. In all, that costs twice as much as
    // looking once at the end.
    for (std::size_t look_at = 0;;) {
        product.deepen(budget);
        const bool done = product.complete() || !product.wins().empty();
        if (needs_loops && (done || product.size() >= look_at)) {
            look_at = 2 * std::size_t{product.size()};
            if (auto endless = endless_witness(product, budget)) {
                return shorten(std::move(*endless), product, query, search.precision, budget);
            }
        }
        if (done) break;
    }
    if (product.wins().empty() && product.cut()) throw LimitReached(*product.cut());
    return finite_witness(product);
}

}  // namespace rulewright::temporal
