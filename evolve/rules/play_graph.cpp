#include "evolve/rules/play_graph.hpp"

#include <algorithm>
#include <numeric>

#include "interpreter/random.hpp"
#include "interpreter/state_bits.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t states_in_a_batch = 512;
constexpr std::size_t random_plays = 512;
constexpr std::size_t random_play_length = 1000;

}  // namespace

PlayGraph::PlayGraph(const Game& game, const Budget& budget, std::vector<RuleId> marked)
    : budget_(budget),
      marked_(std::move(marked)),
      world_(game.world(LevelId{}, {.track_rules = !marked_.empty()}, budget_)),
      store_(budget.limits().memory) {
    for (const MoveInfo& move : world_->info().moves) {
        number_of_.at(index(move.move)) = static_cast<std::uint8_t>(moves_.size());
        moves_.push_back(move.move);
    }
    store_.insert(world_->start().state);
    next_.assign(moves_.size(), unexplored);
    way_in_.emplace_back();
}

void PlayGraph::expand(std::span<const Node> nodes) {
    budget_.check_states(store_.size());
    batch_.clear();
    for (const Node node : nodes) batch_.push_back(store_[make_id<StateId>(node)]);
    world_->expand(batch_, successors_, budget_);
    if (successors_.cut) throw LimitReached(*successors_.cut);
    const auto ends = [](const Step& step) { return step.outcome != Outcome::Running; };
    if (std::ranges::none_of(successors_.steps, ends)) {
        store_.insert(successors_.states, ids_);
    } else {
        batch_.clear();
        for (std::size_t row = 0; row < successors_.steps.size(); ++row) {
            if (!ends(successors_.steps[row])) batch_.push_back(successors_.states[row]);
        }
        store_.insert(batch_, ids_);
    }
    next_.resize(store_.size() * moves_.size(), unexplored);
    is_marked_.resize(next_.size());
    // A move that is left out changes nothing.
    for (const Node node : nodes) std::fill_n(&next_[slot({node, 0})], moves_.size(), node);
    auto id = ids_.begin();
    for (std::size_t row = 0; row < successors_.steps.size(); ++row) {
        const Step& step = successors_.steps[row];
        const Edge edge{nodes[step.parent], number_of_[index(step.move)]};
        const Node reached = step.outcome == Outcome::Running ? static_cast<Node>(*id++)
                             : step.outcome == Outcome::Won   ? won
                                                              : lost;
        next_[slot(edge)] = reached;
        if (reached == won && !first_win_) first_win_ = edge;
        if (reached == way_in_.size()) way_in_.push_back(edge);
        for (const RuleId rule : marked_) {
            if (has_bit(successors_.fired[row], index(rule))) is_marked_[slot(edge)] = 1;
        }
    }
}

void PlayGraph::expand_until(std::size_t end, bool stop_at_win) {
    std::vector<Node> nodes;
    while (frontier_ < std::min(end, store_.size()) && !(stop_at_win && first_win_)) {
        nodes.resize(std::min({end, store_.size(), frontier_ + states_in_a_batch}) - frontier_);
        std::iota(nodes.begin(), nodes.end(), static_cast<Node>(frontier_));
        expand(nodes);
        frontier_ += nodes.size();
    }
}

Status PlayGraph::solve(std::size_t longest) {
    const Outcome at_start = world_->start().outcome;
    if (at_start != Outcome::Running) {
        return at_start == Outcome::Won ? Status::Solved : Status::Unsolvable;
    }
    for (std::size_t depth = 0; depth < longest && !first_win_; ++depth) {
        if (frontier_ == store_.size()) break;
        expand_until(store_.size(), true);
    }
    if (!first_win_) return Status::Unsolvable;
    for (path_ = {*first_win_}; path_.back().from != 0;)
        path_.push_back(way_in_[path_.back().from]);
    std::ranges::reverse(path_);
    return Status::Solved;
}

Moves PlayGraph::solution() const {
    Moves moves;
    for (const Edge edge : path_) moves.push_back(moves_[edge.move]);
    return moves;
}

std::size_t PlayGraph::count_uses() const {
    std::size_t uses = 0;
    std::optional<std::uint32_t> running;
    for (const Edge edge : path_) {
        if (is_marked_[slot(edge)] && running != edge.move) ++uses;
        running = is_marked_[slot(edge)] ? std::optional(edge.move) : std::nullopt;
    }
    return uses;
}

std::size_t PlayGraph::count_choices() const {
    return static_cast<std::size_t>(std::ranges::count_if(path_, [&](Edge taken) {
        for (Edge other{taken.from, 0}; other.move < moves_.size(); ++other.move) {
            if (other.move != taken.move && is_marked_[slot(other)]) return true;
        }
        return false;
    }));
}

std::size_t PlayGraph::count_traps() {
    expand_until(2 * frontier_, false);
    // Whatever leads to a win, or out of what has been explored, may still be won.
    std::vector<bool> alive(store_.size());
    const auto may_win = [&](Node node) { return node != lost && (node > lost || alive[node]); };
    const auto successors = [&](std::size_t node) {
        return std::span(next_).subspan(node * moves_.size(), moves_.size());
    };
    for (bool grew = true; grew;) {
        grew = false;
        for (std::size_t node = alive.size(); node-- > 0;) {
            if (alive[node] || std::ranges::none_of(successors(node), may_win)) continue;
            alive[node] = true;
            grew = true;
        }
    }
    return static_cast<std::size_t>(std::ranges::count_if(
        path_, [&](Edge edge) { return !std::ranges::all_of(successors(edge.from), may_win); }));
}

template <class Choose>
PlayGraph::Wins PlayGraph::count_wins(std::size_t plays, std::size_t enough, Choose choose) {
    struct Player {
        Node node = 0;
        std::size_t moves_left = 0;
    };
    std::vector<Player> players(plays, {0, random_play_length});
    std::vector<Node> waiting;
    Wins wins;
    // Each plays on until it leaves the graph; then the graph grows for all of them at once.
    do {
        waiting.clear();
        for (std::size_t play = 0; play < plays && wins.count <= enough; ++play) {
            auto& [node, moves_left] = players[play];
            for (; moves_left > 0 && node < lost; --moves_left) {
                if (next_[slot({node, 0})] == unexplored) {
                    waiting.push_back(node);
                    break;
                }
                node = next_[slot({node, choose(play)})];
                if (node == won) wins = {wins.count + 1, wins.moves_to_spare + moves_left - 1};
            }
        }
        std::ranges::sort(waiting);
        waiting.erase(std::unique(waiting.begin(), waiting.end()), waiting.end());
        if (!waiting.empty()) expand(waiting);
    } while (!waiting.empty() && wins.count <= enough);
    return wins;
}

bool PlayGraph::one_key_wins() {
    const auto own_key = [](std::size_t play) { return static_cast<std::uint32_t>(play); };
    return count_wins(moves_.size(), 0, own_key).count > 0;
}

PlayGraph::Wins PlayGraph::play_at_random(std::size_t plays, std::size_t enough) {
    // Not the same plays for `luck` as for the gate, or a climb would be tuned to them.
    Random random(plays);
    return count_wins(plays, enough, [&](std::size_t /*play*/) {
        return static_cast<std::uint32_t>((random.next() >> 32) * moves_.size() >> 32);
    });
}

double PlayGraph::random_win_rate(double enough) {
    const auto most = static_cast<std::size_t>(enough * random_plays);
    return static_cast<double>(play_at_random(random_plays, most).count) / random_plays;
}

double PlayGraph::luck() {
    std::size_t plays = 24;
    Wins wins = play_at_random(plays, plays);
    // A low rate takes more plays to measure, or climbs would end on a fluke.
    if (wins.count < 4) {
        plays = 192;
        wins = play_at_random(plays, plays);
    }
    return static_cast<double>(wins.count * random_play_length) /
           static_cast<double>(plays * random_play_length - wins.moves_to_spare);
}

std::uint64_t PlayGraph::signature(std::size_t states) {
    expand_until(states, false);
    std::uint64_t hash = 0;
    for (Edge edge; edge.from < frontier_; ++edge.from) {
        for (edge.move = 0; edge.move < moves_.size(); ++edge.move) {
            const Node reached = next_[slot(edge)];
            if (reached == edge.from || reached == unexplored) continue;
            hash =
                Random(hash ^ edge.from).stream(reached * 256ULL + index(moves_[edge.move])).next();
        }
    }
    return hash;
}

}  // namespace rulewright::evolve
