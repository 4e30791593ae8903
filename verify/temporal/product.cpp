#include "verify/temporal/product.hpp"

#include <bit>

namespace rulewright::temporal {
namespace {

/// The first word of a state. A word for each counter sum follows, and then the level's state.
struct Header {
    AutomatonState obligations{};
    std::uint32_t least_unmet : 28 = 0;
    std::uint32_t heading : 3 = 0;
    std::uint32_t won : 1 = 0;
};

class Product final : public World {
public:
    Product(const Query& query, std::int64_t precision, bool tight)
        : query_(query),
          counter_sums_(query.property.counter_sums),
          automaton_(query.property.logic, query.subformula, tight),
          observer_(query.property, query.world),
          sum_values_(counter_sums_.size()) {
        for (const CounterSum& counter_sum : counter_sums_) {
            const bool may_come_back = !counter_sum.only_rises() && !counter_sum.resets();
            bounds_.push_back(may_come_back ? precision
                                            : std::min(precision, counter_sum.threshold));
        }
    }

    [[nodiscard]] const WorldInfo& info() const override { return info_; }
    /// The start is all zeros. No other running state is, since zero is the automaton's `fulfilled`
    /// state.
    [[nodiscard]] Start start() const override { return {OwnedState(prefix())}; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        throw std::logic_error("a product numbers its duties as it goes, so it cannot be forked");
    }
    [[nodiscard]] std::size_t bytes() const override {
        return query_.world.bytes() + automaton_.bytes();
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        query_.world.locate(state.subspan(prefix()), object, cells);
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        out.clear();
        if (same_state(states[0], {})) return begin(out, budget);
        parents_.clear();
        for (std::size_t row = 0; row < states.size(); ++row)
            parents_.push_back(states[row].subspan(prefix()));
        query_.world.expand(parents_, played_, budget);
        out.cut = played_.cut;
        std::size_t row = 0;
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            const auto header = std::bit_cast<Header>(states[parent][0]);
            const auto is_child = [&] {
                return row < played_.steps.size() && played_.steps[row].parent == parent;
            };
            if (!is_child() && !played_.cut) end_without_moves(states[parent], parent, out);
            observer_.leave(parents_[parent]);
            for (; is_child(); ++row) {
                Arrival arrival{played_.steps[row],
                                played_.states[row],
                                header.obligations,
                                {header.heading, header.least_unmet},
                                states[parent].subspan(1)};
                arrival.moment = &observer_.arrive(played_, row, arrival.history);
                add_for_each_sum_value(0, arrival, out, budget);
            }
        }
    }

private:
    struct Arrival {
        Step step;
        State state;
        AutomatonState obligations{};
        History history;
        State sums_before;
        Moment* moment = nullptr;
    };

    [[nodiscard]] std::size_t prefix() const { return 1 + counter_sums_.size(); }

    void set_sum_value(std::size_t counter_sum, std::int64_t value) {
        sum_values_[counter_sum] = {value, std::abs(value) == bounds_[counter_sum]};
    }

    void begin(Successors& out, Budget& budget) {
        const Start start = query_.world.start();
        Moment& moment = observer_.look(start.state, start.outcome);
        moment.fired = query_.fired_at_start;
        std::ranges::fill(sum_values_, SumValue{});
        add_successors({{.move = begin_play, .outcome = start.outcome},
                        start.state,
                        Automaton::start,
                        observer_.history_at_start(start.state),
                        {},
                        &moment},
                       out, budget);
    }

    void end_without_moves(State state, std::uint32_t parent, Successors& out) {
        const auto header = std::bit_cast<Header>(state[0]);
        for (std::size_t counter_sum = 0; counter_sum < counter_sums_.size(); ++counter_sum) {
            set_sum_value(counter_sum, static_cast<std::int64_t>(state[1 + counter_sum]));
        }
        const Moment& moment = observer_.look(state.subspan(prefix()),
                                              header.won != 0 ? Outcome::Won : Outcome::Running);
        if (automaton_.met_by_repeating(header.obligations,
                                        letter_of(query_.property, moment, sum_values_))) {
            add_win(parent, end_play, out);
        }
    }

    /// Adds successors for every value that this counter sum and the later ones may now have. A sum
    /// that was at or beyond its bound and moves towards zero may end anywhere between the bound
    /// and one step from it.
    void add_for_each_sum_value(std::size_t counter_sum, const Arrival& arrival, Successors& out,
                                Budget& budget) {
        if (counter_sum == counter_sums_.size()) return add_successors(arrival, out, budget);
        const std::int64_t bound = bounds_[counter_sum];
        const auto before = static_cast<std::int64_t>(arrival.sums_before[counter_sum]);
        const std::int64_t after = std::clamp(
            before + arrival.moment->added_to(counter_sums_[counter_sum]), -bound, bound);
        std::int64_t low = before == -bound ? -bound : after;
        std::int64_t high = before == bound ? bound : after;
        if (arrival.moment->zeroes(counter_sums_[counter_sum])) low = high = 0;
        for (std::int64_t value = low; value <= high; ++value) {
            set_sum_value(counter_sum, value);
            add_for_each_sum_value(counter_sum + 1, arrival, out, budget);
        }
    }

    void add_successors(const Arrival& arrival, Successors& out, Budget& budget) {
        const Step& step = arrival.step;
        budget.spend(prefix());
        budget.check_memory(out.states.bytes() * 4);
        const auto& transitions = automaton_.read(
            arrival.obligations, letter_of(query_.property, *arrival.moment, sum_values_), budget);
        const bool ended = step.outcome == Outcome::Lost ||
                           (step.outcome == Outcome::Won && query_.world.info().win_ends_play);
        for (const auto [obligations, postponed] : transitions) {
            if (obligations == Automaton::fulfilled ||
                (ended && met_at_rest(obligations, *arrival.moment))) {
                return add_win(step.parent, step.move, out);
            }
            if (ended) continue;
            const Header header{obligations, arrival.history.least_unmet & 0xFFFFFFFU,
                                arrival.history.heading & 7U, step.outcome == Outcome::Won};
            child_.assign(1, std::bit_cast<std::uint64_t>(header));
            for (const SumValue sum_value : sum_values_)
                child_.push_back(static_cast<std::uint64_t>(sum_value.value));
            child_.insert(child_.end(), arrival.state.begin(), arrival.state.end());
            add({step.parent, step.move}, postponed, out);
        }
    }

    bool met_at_rest(AutomatonState obligations, Moment moment) {
        moment.fired.clear();
        return automaton_.met_by_repeating(obligations,
                                           letter_of(query_.property, moment, sum_values_));
    }

    /// A win by `end_play` is one move shorter than its depth, so it gets a state of its own.
    void add_win(std::uint32_t parent, Move move, Successors& out) {
        child_.assign(prefix(), move == end_play ? 1 : 0);
        add({parent, move, Outcome::Won}, 0, out);
    }

    void add(const Step& step, std::uint64_t postponed, Successors& out) {
        out.states.push_back(child_);
        out.steps.push_back(step);
        out.fired.push_back({&postponed, 1});
    }

    const Query& query_;
    const std::vector<CounterSum>& counter_sums_;
    std::vector<std::int64_t> bounds_;
    Automaton automaton_;
    PlayObserver observer_;
    WorldInfo info_;

    StateBatch parents_;
    Successors played_;
    std::vector<SumValue> sum_values_;
    OwnedState child_;
};

}  // namespace

std::unique_ptr<World> product_of(const Query& query, std::int64_t precision, bool tight) {
    return std::make_unique<Product>(query, precision, tight);
}

}  // namespace rulewright::temporal
