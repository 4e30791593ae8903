#include "verify/check_formula.hpp"

#include "verify/temporal/audit.hpp"

namespace rulewright {
namespace {

/// Finds a witness that holds with exact counters. The search starts with a low precision, and
/// raises it only when the witness that it finds fails the exact check.
std::optional<temporal::Witness> exact_witness(const temporal::Query& query, const Subject& subject,
                                               temporal::WitnessSearch& search, Budget& budget) {
    constexpr std::int64_t precision_factor = 8;
    constexpr std::int64_t highest_precision = std::int64_t{1} << 50;
    for (; search.precision < highest_precision; search.precision *= precision_factor) {
        auto witness = temporal::find_witness(query, search, budget);
        if (!witness || temporal::satisfies(*witness, query, subject)) return witness;
        if (query.property.counter_sums.empty()) {
            throw std::logic_error("this play does not bear the formula out: " +
                                   format_moves(witness->moves));
        }
    }
    throw LimitReached(Limit::Incomplete);
}

}  // namespace

FormulaResult check_formula(const std::shared_ptr<const Game>& game, LevelId level,
                            const formula::Formula& formula, Plays plays,
                            const VerifyOptions& options) {
    Budget budget(options.limits);
    FormulaResult result;
    result.level = level;
    VerifyOptions exact = options;
    exact.reduce = false;
    Subject subject(game, level, exact);
    temporal::WitnessSearch search{.on_progress = options.on_progress};
    try {
        const bool names_rules =
            std::ranges::count(formula.nodes, formula::Kind::Fired, &formula::Node::kind) > 0;
        const auto world = subject.open(names_rules, result, budget);
        const temporal::Property property = temporal::bind(formula, game->info(), world->info());
        const temporal::Query query{
            *world, property,
            plays == Plays::Some ? property.root.positive : property.root.negative,
            names_rules ? subject.fired_at_start() : OwnedState{}};
        const std::optional<temporal::Witness> witness =
            exact_witness(query, subject, search, budget);
        result.holds = witness.has_value() == (plays == Plays::Some);
        if (witness) {
            result.moves = witness->moves;
            result.loop = witness->loop;
            result.shortest = witness->shortest;
        }
    } catch (const LimitReached& reached) {
        result.limit = reached.limit();
    } catch (const std::bad_alloc&) {
        result.limit = Limit::Memory;
    }
    result.states = search.states;
    result.seconds = budget.elapsed();
    return result;
}

}  // namespace rulewright
