#include "verify/temporal/product.hpp"

#include <bit>

namespace rulewright::temporal {
namespace {

/// The first word of a state. A word for each counter sum follows, and then the level's state.
struct Header {
    DutyId duty{};
    std::uint32_t least_unmet : 28 = 0;
    std::uint32_t heading : 3 = 0;
    std::uint32_t won : 1 = 0;
};

class Product final : public World {
public:
    Product(const Inquiry& inquiry, std::int64_t precision, bool tight)
        : inquiry_(inquiry),
          gauges_(inquiry.property.gauges),
          automaton_(inquiry.property.logic, inquiry.claim, tight),
          meter_(inquiry.property, inquiry.world),
          readings_(gauges_.size()) {
        for (const Gauge& gauge : gauges_) {
            const bool may_come_back = !gauge.only_rises() && !gauge.resets();
            bounds_.push_back(may_come_back ? precision : std::min(precision, gauge.reach));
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
        return inquiry_.world.bytes() + automaton_.bytes();
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        inquiry_.world.locate(state.subspan(prefix()), object, cells);
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        out.clear();
        if (same_state(states[0], {})) return begin(out, budget);
        parents_.clear();
        for (std::size_t row = 0; row < states.size(); ++row)
            parents_.push_back(states[row].subspan(prefix()));
        inquiry_.world.expand(parents_, played_, budget);
        out.cut = played_.cut;
        std::size_t row = 0;
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            const auto header = std::bit_cast<Header>(states[parent][0]);
            const auto is_child = [&] {
                return row < played_.steps.size() && played_.steps[row].parent == parent;
            };
            if (!is_child() && !played_.cut) end_for_want_of_moves(states[parent], parent, out);
            meter_.leave(parents_[parent]);
            for (; is_child(); ++row) {
                Arrival arrival{played_.steps[row],
                                played_.states[row],
                                header.duty,
                                {header.heading, header.least_unmet},
                                states[parent].subspan(1)};
                arrival.moment = &meter_.arrive(played_, row, arrival.history);
                read_gauges(0, arrival, out, budget);
            }
        }
    }

private:
    struct Arrival {
        Step step;
        State state;
        DutyId duty{};
        History history;
        State gauges_before;
        Moment* moment = nullptr;
    };

    [[nodiscard]] std::size_t prefix() const { return 1 + gauges_.size(); }

    void set_reading(std::size_t gauge, std::int64_t value) {
        readings_[gauge] = {value, std::abs(value) == bounds_[gauge]};
    }

    void begin(Successors& out, Budget& budget) {
        const Start start = inquiry_.world.start();
        Moment& moment = meter_.look(start.state, start.outcome);
        moment.fired = inquiry_.fired_at_start;
        std::ranges::fill(readings_, Reading{});
        add_successors({{.move = begin_play, .outcome = start.outcome},
                        start.state,
                        Automaton::start,
                        meter_.history_at_start(start.state),
                        {},
                        &moment},
                       out, budget);
    }

    void end_for_want_of_moves(State state, std::uint32_t parent, Successors& out) {
        const auto header = std::bit_cast<Header>(state[0]);
        for (std::size_t gauge = 0; gauge < gauges_.size(); ++gauge) {
            set_reading(gauge, static_cast<std::int64_t>(state[1 + gauge]));
        }
        const Moment& moment =
            meter_.look(state.subspan(prefix()), header.won != 0 ? Outcome::Won : Outcome::Running);
        if (automaton_.met_by_repeating(header.duty,
                                        letter_of(inquiry_.property, moment, readings_))) {
            add_win(parent, end_play, out);
        }
    }

    /// Adds successors for every value that this counter sum and the later ones may now have. A sum
    /// that was at or beyond its bound and moves towards zero may end anywhere between the bound
    /// and one step from it.
    void read_gauges(std::size_t gauge, const Arrival& arrival, Successors& out, Budget& budget) {
        if (gauge == gauges_.size()) return add_successors(arrival, out, budget);
        const std::int64_t bound = bounds_[gauge];
        const auto before = static_cast<std::int64_t>(arrival.gauges_before[gauge]);
        const std::int64_t after =
            std::clamp(before + arrival.moment->added_to(gauges_[gauge]), -bound, bound);
        std::int64_t low = before == -bound ? -bound : after;
        std::int64_t high = before == bound ? bound : after;
        if (arrival.moment->zeroes(gauges_[gauge])) low = high = 0;
        for (std::int64_t value = low; value <= high; ++value) {
            set_reading(gauge, value);
            read_gauges(gauge + 1, arrival, out, budget);
        }
    }

    void add_successors(const Arrival& arrival, Successors& out, Budget& budget) {
        const Step& step = arrival.step;
        budget.spend(prefix());
        budget.check_memory(out.states.bytes() * 4);
        const auto& transitions = automaton_.read(
            arrival.duty, letter_of(inquiry_.property, *arrival.moment, readings_), budget);
        const bool ended = step.outcome == Outcome::Lost ||
                           (step.outcome == Outcome::Won && inquiry_.world.info().win_ends_play);
        for (const auto [duty, put_off] : transitions) {
            if (duty == Automaton::fulfilled || (ended && met_at_rest(duty, *arrival.moment))) {
                return add_win(step.parent, step.move, out);
            }
            if (ended) continue;
            const Header header{duty, arrival.history.least_unmet & 0xFFFFFFFU,
                                arrival.history.heading & 7U, step.outcome == Outcome::Won};
            child_.assign(1, std::bit_cast<std::uint64_t>(header));
            for (const Reading reading : readings_)
                child_.push_back(static_cast<std::uint64_t>(reading.value));
            child_.insert(child_.end(), arrival.state.begin(), arrival.state.end());
            add({step.parent, step.move}, put_off, out);
        }
    }

    bool met_at_rest(DutyId duty, Moment moment) {
        moment.fired.clear();
        return automaton_.met_by_repeating(duty, letter_of(inquiry_.property, moment, readings_));
    }

    /// A win by `end_play` is one move shorter than its depth, so it gets a state of its own.
    void add_win(std::uint32_t parent, Move move, Successors& out) {
        child_.assign(prefix(), move == end_play ? 1 : 0);
        add({parent, move, Outcome::Won}, 0, out);
    }

    void add(const Step& step, std::uint64_t put_off, Successors& out) {
        out.states.push_back(child_);
        out.steps.push_back(step);
        out.fired.push_back({&put_off, 1});
    }

    const Inquiry& inquiry_;
    const std::vector<Gauge>& gauges_;
    std::vector<std::int64_t> bounds_;
    Automaton automaton_;
    Meter meter_;
    WorldInfo info_;

    StateBatch parents_;
    Successors played_;
    std::vector<Reading> readings_;
    OwnedState child_;
};

}  // namespace

std::unique_ptr<World> product_of(const Inquiry& inquiry, std::int64_t precision, bool tight) {
    return std::make_unique<Product>(inquiry, precision, tight);
}

}  // namespace rulewright::temporal
