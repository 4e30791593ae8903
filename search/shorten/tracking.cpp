#include "search/shorten/tracking.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

#include "search/state_store.hpp"

namespace rulewright {
namespace {

class Tracker {
public:
    Tracker(World& world, std::size_t width, Budget& budget)
        : world_(world), width_(width), budget_(budget), store_(budget.limits().memory) {
        store_.insert(world.start().state);
        ways_.emplace_back();
        beam_.emplace_back();
    }

    std::optional<Moves> run(const StateBatch& path) {
        for (std::size_t step = 1; step <= path.size(); ++step) {
            expand(step);
            if (step < path.size()) keep_nearest(path[step]);
        }
        return best_;
    }

private:
    /// The shortest way to a state that is known so far.
    struct Way {
        StateId parent{};
        std::uint32_t length = 0;
        /// The last step of the path at which the state was offered to the beam.
        std::uint32_t offered = 0;
        Move move{};
    };

    struct Attempt {
        StateId state{};
        std::uint32_t length = 0;
        std::uint32_t distance = 0;
        /// Its place by distance, among the plays of its length.
        std::uint32_t rank = 0;
    };

    /// Adds the successors of the beam's plays to the beam.
    void expand(std::size_t step) {
        batch_.clear();
        for (const Attempt& play : beam_) {
            batch_.push_back(store_[play.state]);
            ways_[index(play.state)].offered = static_cast<std::uint32_t>(step);
        }
        world_.expand(batch_, successors_, budget_);
        budget_.check_memory(store_.bytes() + 2 * ways_.size() * sizeof(Way) + world_.bytes());
        running_.clear();
        for (std::size_t row = 0; row < successors_.steps.size(); ++row) {
            const Step& made = successors_.steps[row];
            if (made.outcome == Outcome::Running) running_.push_back(successors_.states[row]);
            if (made.outcome == Outcome::Won) note_win(beam_[made.parent].state, made.move);
        }
        store_.insert(running_, ids_);
        auto id = ids_.begin();
        for (const Step& made : successors_.steps) {
            if (made.outcome != Outcome::Running) continue;
            const StateId parent = beam_[made.parent].state;
            const Way way{parent, ways_[index(parent)].length + 1, 0, made.move};
            if (index(*id) == ways_.size()) ways_.push_back(way);
            Way& known = ways_[index(*id)];
            if (known.offered != step) beam_.push_back({*id});
            if (way.length < known.length) known = way;
            known.offered = static_cast<std::uint32_t>(step);
            ++id;
        }
    }

    void note_win(StateId state, Move move) {
        if (best_ && best_->size() <= ways_[index(state)].length + 1) return;
        Moves moves{move};
        for (; state != StateId{0}; state = ways_[index(state)].parent)
            moves.push_back(ways_[index(state)].move);
        best_.emplace(moves.rbegin(), moves.rend());
    }

    void keep_nearest(State target) {
        for (std::size_t object = 0; object < world_.info().objects.size(); ++object) {
            if (!world_.mark_bits(make_id<ObjectId>(object), object_bits_))
                object_bits_.assign(successors_.states.width(), ~std::uint64_t{0});
        }
        std::uint32_t longest = ~0U;
        for (Attempt& play : beam_) {
            play.length = ways_[index(play.state)].length;
            play.distance = distance(store_[play.state], target);
            if (play.distance == 0) longest = play.length;
        }
        std::erase_if(beam_, [&](const Attempt& play) { return play.length > longest; });
        std::ranges::sort(beam_, {}, [](const Attempt& play) {
            return std::tuple(play.length, play.distance, play.state);
        });
        for (std::size_t i = 0; i < beam_.size(); ++i)
            beam_[i].rank =
                i > 0 && beam_[i - 1].length == beam_[i].length ? beam_[i - 1].rank + 1 : 0;
        // A play that has fallen far behind is unlikely to catch up, even if it is the best of its
        // length. The path itself scores 0, so it always stays.
        std::ranges::sort(beam_, {}, [](const Attempt& play) {
            return std::tuple(2 * play.rank + play.distance, play.state);
        });
        beam_.resize(std::min(beam_.size(), width_));
    }

    /// Zero for the same state, and otherwise one more than the object bits that differ.
    [[nodiscard]] std::uint32_t distance(State a, State b) const {
        if (same_state(a, b)) return 0;
        int bits = 1;
        for (std::size_t word = 0; word < object_bits_.size(); ++word) {
            const std::uint64_t difference =
                (word < a.size() ? a[word] : 0) ^ (word < b.size() ? b[word] : 0);
            bits += std::popcount(difference & object_bits_[word]);
        }
        return static_cast<std::uint32_t>(bits);
    }

    World& world_;
    std::size_t width_;
    Budget& budget_;
    StateStore store_;
    /// By state.
    std::vector<Way> ways_;
    std::vector<Attempt> beam_;
    std::optional<Moves> best_;

    OwnedState object_bits_;
    StateBatch batch_;
    Successors successors_;
    StateBatch running_;
    std::vector<StateId> ids_;
};

}  // namespace

std::optional<Moves> shortest_by_tracking(World& world, const StateBatch& path, std::size_t width,
                                          Budget& budget) {
    return Tracker(world, width, budget).run(path);
}

}  // namespace rulewright
