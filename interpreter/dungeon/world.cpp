#include "interpreter/dungeon/world.hpp"

#include <algorithm>

#include "interpreter/dungeon/game.hpp"
#include "interpreter/dungeon/marking.hpp"
#include "interpreter/history.hpp"
#include "interpreter/state_bits.hpp"

namespace rulewright::dungeon {
namespace {

class NetWorld final : public World {
public:
    NetWorld(std::shared_ptr<const Model> model, const WorldOptions& options, Budget& budget)
        : model_(std::move(model)),
          net_(model_->dungeon.net),
          code_(net_.places.size()),
          track_rules_(options.track_rules) {
        start_.state.resize(net_.places.size() / 64 + 1);
        for (std::size_t place = 0; place < net_.places.size(); ++place) {
            code_.set(start_.state, place, net_.places[place].tokens);
        }
        start_.outcome = outcome_of(start_.state);
        start_ = after_opening(*this, options.opening, budget);
    }

    [[nodiscard]] const WorldInfo& info() const override { return model_->info; }
    [[nodiscard]] Start start() const override { return start_; }
    [[nodiscard]] std::unique_ptr<World> fork() const override {
        return std::make_unique<NetWorld>(*this);
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        out.clear();
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            find_candidates(states[parent]);
            budget.spend((candidates_.size() + 1) * states.width());
            for (const std::size_t transition : candidates_) {
                try_firing(transition, states[parent], parent, out);
            }
            // A net can have thousands of successors to a state.
            budget.check_memory(out.states.bytes() + out.fired.bytes());
        }
    }

    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        const std::size_t place = index(object) - first_place_object;
        if (index(object) >= first_place_object && place < net_.places.size()) {
            if (net_.places[place].is_room || code_.get(state, place) > 0) {
                cells.push_back(model_->cells[place]);
            }
            return;
        }
        for (const std::size_t room : model_->rooms) {
            const bool there = object == goal_object
                                   ? net_.places[room].is_goal
                                   : object == room_object || code_.get(state, room) > 0;
            if (there) cells.push_back(model_->cells[room]);
        }
    }

private:
    [[nodiscard]] Outcome outcome_of(State state) const {
        bool won = false;
        code_.for_each_marked(state, [&](std::size_t place) { won |= net_.places[place].is_goal; });
        return won ? Outcome::Won : Outcome::Running;
    }

    void find_candidates(State state) {
        candidates_ = model_->consumers.back();
        code_.for_each_marked(state, [this](std::size_t place) {
            std::ranges::copy(model_->consumers[place], std::back_inserter(candidates_));
        });
        std::ranges::sort(candidates_);
        candidates_.erase(std::unique(candidates_.begin(), candidates_.end()), candidates_.end());
    }

    void try_firing(std::size_t number, State state, std::uint32_t parent, Successors& out) {
        const Transition& transition = net_.transitions[number];
        next_.assign(state.begin(), state.end());
        for (const Arc& arc : transition.inputs) {
            const Tokens tokens = code_.get(next_, arc.place);
            if (tokens < arc.weight) return;
            code_.set(next_, arc.place, tokens - arc.weight);
        }
        for (const Arc& arc : transition.outputs) {
            const Tokens tokens = code_.get(next_, arc.place) + arc.weight;
            if (tokens > model_->token_limit) {
                out.cut = Limit::Tokens;
                return;
            }
            code_.set(next_, arc.place, tokens);
        }
        out.states.push_back(next_);
        out.steps.push_back({parent, numbered_move(number), outcome_of(next_)});
        if (track_rules_) {
            next_.assign((net_.transitions.size() + 63) / 64, 0);
            set_bit(next_, number);
            out.fired.push_back(next_);
        }
    }

    std::shared_ptr<const Model> model_;
    const Net& net_;
    MarkingCode code_;
    bool track_rules_;
    Start start_;
    std::vector<std::size_t> candidates_;
    OwnedState next_;
};

}  // namespace

std::unique_ptr<World> make_world(std::shared_ptr<const Model> model, const WorldOptions& options,
                                  Budget& budget) {
    return std::make_unique<NetWorld>(std::move(model), options, budget);
}

}  // namespace rulewright::dungeon
