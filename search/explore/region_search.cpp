#include "search/explore/region_search.hpp"

#include <algorithm>

#include "search/explore/sharing.hpp"

namespace rulewright::explore {
namespace {

/// A small batch keeps to the best arrangements, and a large one fills the lanes. The last flood
/// runs past the size, so the largest leaves it some lanes.
constexpr std::uint64_t least_moves_at_once = 100;
constexpr std::uint64_t most_moves_at_once = batch_states - 32;
constexpr std::uint64_t batch_growth = 64;

}  // namespace

RegionSearch::RegionSearch(World& world, std::vector<ObjectId> walker, Setbacks& setbacks)
    : Method(world),
      poses_(world, std::move(walker)),
      model_(world.info().moves.size()),
      distance_(world),
      stubbornness_(world),
      setbacks_(setbacks) {
    start_over();
}

void RegionSearch::start_over() {
    using enum Beam::Layering;
    beams_ = {Beam(Depth), Beam(Change), Beam(UnmetGoals)};
    tree_ = {};
    StateBatch start;
    start.push_back(world_.start().state);
    poses_.split(start, poses_after_, arrangements_after_);
    catch_up();
    tree_.insert(arrangements_after_, ids_);
    pending_ = {{tree_.add({.arrangement = ids_.front(), .pose = poses_after_.front()})}};
}

void RegionSearch::advance(Budget& budget) {
    const std::size_t move_count = world_.info().moves.size();
    const std::uint64_t wanted =
        std::clamp(played_ / batch_growth, least_moves_at_once, most_moves_at_once);
    fill_batch(within_limits(wanted / move_count, budget) * move_count);
    if (edges_.empty()) {
        if (!std::exchange(has_dropped_, false)) throw LimitReached(Limit::Incomplete);
        setbacks_.stop_avoiding();
        start_over();
        return;
    }
    budget.check_states(tree_.size() + edges_.size());

    world_.step(states_, moves_, results_, budget);
    played_ += edges_.size();
    result_.expanded = played_ / move_count;
    poses_.split(results_.states, poses_after_, arrangements_after_);
    catch_up();
    if (learn_from_batch(budget)) rank_interactions(budget);

    result_.states = std::max<std::uint64_t>(result_.states, tree_.size());
    budget.check_memory(bytes());
    result_.bytes = bytes();
}

void RegionSearch::catch_up() {
    model_.catch_up(poses_);
    distance_.catch_up();
    stubbornness_.catch_up(poses_.mask());
    flooded_.widen(poses_.width());
    widened_.resize(poses_.width());
}

void RegionSearch::fill_batch(std::size_t moves) {
    floods_.clear();
    flooded_.clear();
    edges_.clear();
    moves_.clear();
    states_.clear();
    states_.widen(poses_.width());
    while (edges_.size() < moves && (!pending_.empty() || choose_arrangement())) {
        flood(pending_.front());
        pending_.pop_front();
    }
}

bool RegionSearch::choose_arrangement() {
    const auto stubbornness_of = [&](StateId id) {
        return tree_.is_waiting(id) ? std::optional(stubbornness_.cost(tree_[id])) : std::nullopt;
    };
    for (std::size_t tried = 0; tried < beams_.size(); ++tried) {
        next_beam_ = (next_beam_ + 1) % beams_.size();
        const std::optional<Beam::Item> item = beams_[next_beam_].take(stubbornness_of);
        if (!item) continue;
        stubbornness_.note_expanded(tree_[item->id]);
        for (EntryId entry = tree_.take_waiting(item->id); entry != EntryId::None;
             entry = tree_[entry].next_waiting) {
            pending_.push_front({entry, next_beam_, item->stubbornness});
        }
        return true;
    }
    return false;
}

State RegionSearch::widened(State arrangement) {
    for (std::size_t word = 0; word < widened_.size(); ++word)
        widened_[word] = word_of(arrangement, word);
    return widened_;
}

void RegionSearch::flood(const Visit& visit) {
    const RegionTree::Entry& entry = tree_[visit.entry];
    if (tree_.has_reached(entry.arrangement, entry.pose)) return;
    const State arrangement = widened(tree_[entry.arrangement]);
    const std::vector<MoveInfo>& moves = world_.info().moves;
    covered_ +=
        moves.size() * model_.flood(arrangement, entry.pose,
                                    tree_.reached(entry.arrangement, poses_.size()), edges_);
    if (edges_.size() == moves_.size()) return;
    states_.resize(edges_.size());
    for (std::size_t row = moves_.size(); row < edges_.size(); ++row) {
        poses_.join(edges_[row].from, arrangement, states_.row(row));
        moves_.push_back(moves[edges_[row].move].move);
    }
    const SetbackSet setbacks = distance_(states_[states_.size() - 1]).setbacks;
    floods_.push_back({visit, entry.arrangement, entry.depth, setbacks, edges_.size()});
    flooded_.push_back(arrangement);
}

/// The arrangements that interactions have led to are moved to the front of `arrangements_after_`.
bool RegionSearch::learn_from_batch(Budget& budget) {
    interactions_.clear();
    for (std::uint32_t number = 0, row = 0; number < floods_.size(); ++number) {
        const auto& [visit, arrangement, depth, setbacks, end] = floods_[number];
        const State before = flooded_[number];
        for (; row < end; ++row) {
            const Outcome outcome = results_.steps[row].outcome;
            if (outcome == Outcome::Won) {
                try_solution(visit.entry, edges_[row], budget);
                return false;
            }
            const State after = arrangements_after_[row];
            if (outcome == Outcome::Running && same_state(before, after)) {
                const PoseId pose = poses_after_[row];
                model_.note_walk(edges_[row], before, pose);
                if (tree_.has_reached(arrangement, pose)) continue;
                const EntryId entry =
                    tree_.add({visit.entry, edges_[row], arrangement, pose, depth});
                pending_.push_back({entry, visit.beam, visit.stubbornness});
                continue;
            }
            model_.note_interaction(edges_[row], before);
            if (outcome == Outcome::Lost) continue;
            if (row != interactions_.size())
                std::ranges::copy(after, arrangements_after_.row(interactions_.size()).begin());
            interactions_.push_back({row, number});
        }
    }
    arrangements_after_.resize(interactions_.size());
    return true;
}

void RegionSearch::rank_interactions(Budget& budget) {
    const auto end_siblings = [&] { std::ranges::for_each(beams_, &Beam::end_siblings); };
    tree_.insert(arrangements_after_, ids_);
    for (std::size_t i = 0; i < interactions_.size(); ++i) {
        const auto [row, number] = interactions_[i];
        const Flood& flood = floods_[number];
        if (i > 0 && floods_[interactions_[i - 1].flood].arrangement != flood.arrangement)
            end_siblings();
        const State arrangement = arrangements_after_[i];
        const std::span<const Flip> flips = find_flips(flooded_[number], arrangement, flips_);
        const int stubbornness = flood.visit.stubbornness + stubbornness_.note_move(flips);
        if (tree_.has_reached(ids_[i], poses_after_[row])) continue;

        const auto depth = static_cast<std::uint16_t>(std::min(flood.depth + 1, 0xFFFF));
        if (!tree_.is_waiting(ids_[i])) {
            before_estimate(budget);
            const Distance distance = distance_(results_.states[row]);
            setbacks_.note_move(flood.setbacks, distance.setbacks);
            if (setbacks_.look_final(distance.setbacks)) {
                has_dropped_ = true;
                continue;
            }
            for (std::size_t beam = 0; beam < beams_.size(); ++beam) {
                if (beam == flood.visit.beam || is_shared(ids_[i]))
                    beams_[beam].add({ids_[i], arrangement, flips, distance, stubbornness, depth});
            }
        }
        tree_.add_waiting({flood.visit.entry, edges_[row], ids_[i], poses_after_[row], depth});
    }
    end_siblings();
}

/// Every state on the way is known beforehand, so all the moves are checked in one batch.
void RegionSearch::try_solution(EntryId last, Edge winning, Budget& budget) {
    std::vector<std::pair<EntryId, Edge>> legs{{last, winning}};
    for (EntryId id = last; tree_[id].parent != EntryId::None; id = tree_[id].parent)
        legs.emplace_back(tree_[id].parent, tree_[id].edge);
    std::ranges::reverse(legs);

    std::vector<std::pair<StateId, Edge>> steps;
    StateBatch states;
    states.widen(poses_.width());
    Moves moves;
    for (const auto& [id, exit] : legs) {
        const State arrangement = widened(tree_[tree_[id].arrangement]);
        // A prediction covers at least what it once did, so the route that was flooded is still
        // there.
        std::vector<Edge> edges = model_.route(arrangement, tree_[id].pose, exit.from).value();
        edges.push_back(exit);
        for (const Edge edge : edges) {
            steps.emplace_back(tree_[id].arrangement, edge);
            states.resize(steps.size());
            poses_.join(edge.from, arrangement, states.row(steps.size() - 1));
            moves.push_back(world_.info().moves[edge.move].move);
        }
    }

    Successors played;
    world_.step(states, moves, played, budget);
    poses_.catch_up(played.states.width());
    catch_up();
    bool holds = true;
    for (std::size_t i = 0; i + 1 < steps.size(); ++i) {
        if (played.steps[i].outcome == Outcome::Running &&
            same_state(played.states[i], states[i + 1]))
            continue;
        holds = false;
        model_.note_interaction(steps[i].second, widened(tree_[steps[i].first]));
    }
    holds ? succeed(std::move(moves)) : start_over();
}

std::size_t RegionSearch::bytes() const {
    std::size_t total = poses_.bytes() + model_.bytes() + tree_.bytes() + states_.bytes() +
                        results_.states.bytes() + arrangements_after_.bytes() +
                        pending_.size() * sizeof(Visit);
    for (const Beam& beam : beams_) total += beam.bytes();
    return total;
}

}  // namespace rulewright::explore
