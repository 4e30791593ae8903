#include "verify/temporal/audit.hpp"

namespace rulewright::temporal {
namespace {

/// Follows one play through the level's World.
class Walk {
public:
    explicit Walk(const Query& query)
        : world_(query.world),
          observer_(query.property, world_),
          here_(world_.start()),
          history_(observer_.history_at_start(here_.state)) {
        moments_.push_back(observer_.look(here_.state, here_.outcome));
        moments_.back().fired = query.fired_at_start;
    }

    void play(const Moves& moves) {
        for (const Move move : moves) {
            expand();
            const auto row = static_cast<std::size_t>(
                std::ranges::find(next_.steps, move, &Step::move) - next_.steps.begin());
            const Outcome outcome = next_.steps.at(row).outcome;
            observer_.leave(here_.state);
            moments_.push_back(observer_.arrive(next_, row, history_));
            here_ = {{next_.states[row].begin(), next_.states[row].end()}, outcome};
            moves_.push_back(move);
        }
    }

    [[nodiscard]] bool has_ended() {
        if (here_.outcome == Outcome::Lost ||
            (here_.outcome == Outcome::Won && world_.info().win_ends_play))
            return true;
        expand();
        return next_.steps.empty() && !next_.cut;
    }

    /// Adds a moment in which nothing happens, for a play that has ended.
    void rest() { moments_.push_back(observer_.look(here_.state, here_.outcome)); }

    void confirm(const Subject& subject) {
        subject.confirm(moves_, snapshot_of(world_, here_.state), here_.outcome);
    }

    [[nodiscard]] const std::vector<Moment>& moments() const { return moments_; }

private:
    void expand() {
        StateBatch batch;
        batch.push_back(here_.state);
        Budget unlimited;
        world_.expand(batch, next_, unlimited);
    }

    World& world_;
    PlayObserver observer_;
    Start here_;
    History history_;
    Successors next_;
    Moves moves_;
    std::vector<Moment> moments_;
};

/// Turns moments into letters, using the exact values of the counter sums.
struct Transcript {
    const Property& property;
    std::vector<SumValue> counter_sums = std::vector<SumValue>(property.counter_sums.size());
    std::vector<Letter> letters;

    /// Appends the letters of the moments. Returns whether repeating these moments for ever would
    /// keep giving the same letters. That is so if each counter sum has either come back to its
    /// value, or stayed beyond its threshold while moving away from zero.
    bool add(std::span<const Moment> moments) {
        const std::vector<SumValue> before = counter_sums;
        std::vector<bool> above(counter_sums.size(), true);
        std::vector<bool> below(counter_sums.size(), true);
        for (const Moment& moment : moments) {
            for (std::size_t i = 0; i < counter_sums.size(); ++i) {
                const CounterSum& counter_sum = property.counter_sums[i];
                std::int64_t& value = counter_sums[i].value;
                value = moment.zeroes(counter_sum) ? 0 : value + moment.added_to(counter_sum);
                above[i] = above[i] && value >= counter_sum.threshold;
                below[i] = below[i] && value <= -counter_sum.threshold;
            }
            letters.push_back(letter_of(property, moment, counter_sums));
        }
        for (std::size_t i = 0; i < counter_sums.size(); ++i) {
            const std::int64_t drift = counter_sums[i].value - before[i].value;
            if (drift != 0 && !(drift > 0 ? above[i] : below[i])) return false;
        }
        return true;
    }
};

}  // namespace

bool satisfies(const Witness& witness, const Query& query, const Subject& subject) {
    constexpr std::size_t longest_transcript = 2'000'000;
    Walk walk(query);
    walk.play(witness.moves);
    // Play the loop twice. The first pass can differ in its turns and its progress, but the second
    // is like all later ones.
    walk.play(witness.loop);
    walk.play(witness.loop);
    walk.confirm(subject);
    std::size_t period = witness.loop.size();
    if (period == 0 && walk.has_ended()) {
        walk.rest();
        period = 1;
    }

    const std::span moments = walk.moments();
    Transcript transcript{query.property};
    transcript.add(moments.first(moments.size() - period));
    while (!transcript.add(moments.last(period))) {
        if (transcript.letters.size() > longest_transcript) return false;
    }
    const auto loop_from =
        period > 0 ? std::optional(transcript.letters.size() - period) : std::nullopt;
    return query.property.logic.evaluate(transcript.letters, loop_from)[index(query.subformula)];
}

}  // namespace rulewright::temporal
