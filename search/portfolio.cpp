#include "search/portfolio.hpp"

#include <algorithm>
#include <array>

#include "search/breadth_first.hpp"
#include "search/explore/guided_search.hpp"
#include "search/machine.hpp"
#include "search/shorten/shorten.hpp"

namespace rulewright {
namespace {

/// Breadth-first search settles small levels in fewer expansions, before the guided search is set
/// up.
constexpr std::uint64_t head_start = 4'000;
/// On one thread, the guided search's expansions for each of breadth-first search, which are
/// cheaper.
constexpr std::uint64_t guided_share = 15;
constexpr Seconds parallel_round{0.02};
/// With a solution in hand, at least this many more expansions go to proving it shortest.
constexpr std::uint64_t least_proof_effort = 400'000;
/// This many of them come before any shortening, which a small level then does without.
constexpr std::uint64_t quick_proof_effort = 10'000;
/// The states for each round of shortening: as many as the guided search expanded, within these
/// bounds.
constexpr std::size_t least_shortening = 30'000;
constexpr std::size_t most_shortening = 500'000;

/// Lets breadth-first search find a shorter solution than the result's, or show that there is none.
void prove_shortest(Method& proof, std::uint64_t until_expanded, SearchResult& result,
                    Budget& budget) {
    const SearchResult& known = proof.result();
    const auto proved = [&] {
        return known.none_within && *known.none_within + 1 >= result.moves.size();
    };
    while (!proof.finished() && !proved() && known.expanded < until_expanded) proof.step(budget);
    if (known.status == Status::Solved && known.moves.size() <= result.moves.size()) {
        result.moves = known.moves;
        result.shortest = known.shortest;
    }
    result.shortest = result.shortest || proved();
}

/// Whether this search's end settles the matter. If it has only run out of its share of the memory
/// or of states, or has passed a level's limit on moves by a detour, the other goes on.
bool ends_both(const Method& method) {
    const std::optional<Limit> limit = method.result().limit;
    return method.finished() && limit != Limit::Memory && limit != Limit::States &&
           limit != Limit::Moves;
}

class Portfolio {
public:
    Portfolio(World& world, const SearchOptions& options, Budget& budget)
        : world_(world),
          options_(options),
          budget_(budget),
          proof_(world, std::max(options.threads, 2U) - 1) {}

    SearchResult run() {
        while (!proof_.finished() && proof_.result().expanded < head_start) proof_.step(budget_);
        if (ends_both(proof_)) return proof_.result();

        const std::unique_ptr<World> fork = options_.threads > 1 ? world_.fork() : nullptr;
        guided_ = explore::make_guided_search(fork ? *fork : world_);
        while (!over()) {
            fork ? run_side_by_side() : take_turns();
            const SearchResult now = combined();
            if (options_.on_progress)
                options_.on_progress({now.expanded, now.states, now.none_within});
        }
        SearchResult result = combined();
        const std::uint64_t explored = guided_->result().expanded;
        guided_.reset();
        if (result.status == Status::Solved && !result.shortest) improve(result, explored);
        return result;
    }

private:
    [[nodiscard]] bool over() const {
        return ends_both(proof_) || ends_both(*guided_) ||
               (proof_.finished() && guided_->finished());
    }

    /// Breadth-first search may have half the memory, and the other searches what it leaves.
    [[nodiscard]] std::optional<std::size_t> memory_for(bool is_proof) const {
        const std::optional<std::size_t> memory = budget_.limits().memory;
        if (!memory) return std::nullopt;
        const std::size_t for_proof =
            std::max(proof_.result().bytes, proof_.finished() ? 0 : *memory / 2);
        return is_proof ? for_proof : *memory - for_proof;
    }

    [[nodiscard]] Budget share_of(bool is_proof) const {
        return budget_.with_memory(memory_for(is_proof));
    }

    void take_turns() {
        const bool is_proof =
            !proof_.finished() && (guided_->finished() || proof_.result().expanded * guided_share <
                                                              guided_->result().expanded);
        (is_proof ? proof_ : *guided_).step_within(memory_for(is_proof), budget_);
    }

    void run_side_by_side() {
        const std::array<Method*, 2> methods{&proof_, guided_.get()};
        std::array shares{share_of(true), share_of(false)};
        run_parallel(methods.size(), options_.threads, [&](std::size_t i) {
            Budget share = shares[i];
            const Seconds end = share.elapsed() + parallel_round;
            while (!methods[i]->finished() && share.elapsed() < end) methods[i]->step(share);
            shares[i] = share;
        });
        const Budget& busier = shares[shares[0].spent() > shares[1].spent() ? 0 : 1];
        budget_ = busier.with_memory(budget_.limits().memory);
    }

    [[nodiscard]] SearchResult combined() const {
        const SearchResult& proved = proof_.result();
        const SearchResult& explored = guided_->result();
        const bool by_proof = proved.status != Status::Unknown || !ends_both(*guided_);
        SearchResult result = by_proof ? proved : explored;
        if (result.status == Status::Unknown) result.none_within = proved.none_within;
        result.expanded = proved.expanded + explored.expanded;
        result.states = std::max(proved.states, explored.states);
        result.bytes = proved.bytes + explored.bytes;
        return result;
    }

    /// Time may run out at any point, so the steps that gain most for their cost come first.
    void improve(SearchResult& result, std::uint64_t explored) {
        const std::uint64_t expanded = proof_.result().expanded;
        const auto shorten_then_prove = [&](std::size_t states, std::uint64_t proof_effort) {
            if (result.shortest) return;
            Budget share = share_of(false);
            result.moves = shorten(world_, result.moves, states, share);
            prove_shortest(proof_, expanded + proof_effort, result, budget_);
        };
        prove_shortest(proof_, options_.shorten ? expanded + quick_proof_effort : 0, result,
                       budget_);
        if (options_.shorten) {
            shorten_then_prove(least_shortening / 8, least_proof_effort / 4);
            shorten_then_prove(std::clamp<std::size_t>(explored, least_shortening, most_shortening),
                               std::max(least_proof_effort, 2 * explored));
        }
        result.expanded += proof_.result().expanded - expanded;
        result.states = std::max(result.states, proof_.result().states);
    }

    World& world_;
    const SearchOptions& options_;
    Budget& budget_;
    BreadthFirst proof_;
    std::unique_ptr<Method> guided_;
};

}  // namespace

SearchResult run_portfolio(World& world, const SearchOptions& options, Budget& budget) {
    return Portfolio(world, options, budget).run();
}

void polish(World& world, SearchResult& result, Budget& budget) {
    BreadthFirst proof(world, 1);
    prove_shortest(proof, 4 * head_start, result, budget);
    // The push search makes no idle pushes to speak of, so only the cheaper way to shorten pays.
    if (!result.shortest)
        result.moves =
            shorten(world, result.moves, least_shortening / 4, budget, Shortcuts::Rejoining);
}

}  // namespace rulewright
