#include "search/explore/walk_model.hpp"

#include <algorithm>

#include "interpreter/state_bits.hpp"

namespace rulewright::explore {
namespace {

/// A slide or a fall can end in many places. Past this many, the others are always played.
constexpr std::size_t most_predictions_per_edge = 6;
/// One predicted walk in so many is played all the same, to find the predictions that are wrong.
/// It is prime, so that the checks do not keep falling on the same edges.
constexpr std::uint32_t checked_one_in = 251;

}  // namespace

void WalkModel::catch_up(const Poses& poses) {
    for (StateBatch* rows : {&counterexamples_, &examples_, &irrelevant_})
        rows->widen(poses.width());
    edges_.resize(poses.size() * moves_);
    counterexamples_.resize(edges_.size());
    queue_.resize(poses.size() + 1);
}

inline bool WalkModel::covers(PredictionId id, State arrangement) const {
    const State example = examples_[index(id)];
    const State irrelevant = irrelevant_[index(id)];
    std::uint64_t difference = 0;
    for (std::size_t word = 0; word < example.size(); ++word)
        difference |= (arrangement[word] ^ example[word]) & ~irrelevant[word];
    return difference == 0;
}

template <class Self, class Visit>
void WalkModel::for_each_prediction(Self& self, Edge edge, Visit visit) {
    for (PredictionId id = self.edges_[self.number_of(edge)].first; id != PredictionId::None;
         id = self.predictions_[index(id)].next) {
        visit(id, self.predictions_[index(id)]);
    }
}

void WalkModel::note_interaction(Edge edge, State arrangement) {
    EdgeRecord& record = edges_[number_of(edge)];
    record.has_interacted = true;
    std::ranges::copy(arrangement, counterexamples_.row(number_of(edge)).begin());
    for_each_prediction(*this, edge, [&](PredictionId id, Prediction& prediction) {
        prediction.trusted = prediction.trusted && !covers(id, arrangement);
    });
}

/// Once a move has gone somewhere, it is never again predicted to do nothing. What blocks a push is
/// one piece or another, and a wrong guess would hide the push for good.
void WalkModel::note_walk(Edge edge, State arrangement, PoseId to) {
    PredictionId same = PredictionId::None;
    std::size_t others = 0;
    for_each_prediction(*this, edge, [&](PredictionId id, Prediction& prediction) {
        if (prediction.to == to) {
            same = id;
            return;
        }
        ++others;
        prediction.trusted =
            prediction.trusted && prediction.to != edge.from && !covers(id, arrangement);
    });
    if (same != PredictionId::None) {
        if (predictions_[index(same)].trusted) generalise(edge, same, arrangement);
    } else if (others < (to == edge.from ? 1 : most_predictions_per_edge)) {
        PredictionId& first = edges_[number_of(edge)].first;
        predictions_.push_back({.to = to, .next = first});
        first = make_id<PredictionId>(predictions_.size() - 1);
        examples_.push_back(arrangement);
        irrelevant_.push_back({});
    }
}

void WalkModel::generalise(Edge edge, PredictionId id, State arrangement) {
    const State example = examples_[index(id)];
    const std::span<std::uint64_t> irrelevant = irrelevant_.row(index(id));
    for (std::size_t word = 0; word < example.size(); ++word)
        irrelevant[word] |= arrangement[word] ^ example[word];

    bool contradicted =
        edges_[number_of(edge)].has_interacted && covers(id, counterexamples_[number_of(edge)]);
    for_each_prediction(*this, edge, [&](PredictionId other, const Prediction& prediction) {
        contradicted = contradicted || (other != id && prediction.to != edge.from &&
                                        covers(id, examples_[index(other)]));
    });
    predictions_[index(id)].trusted = !contradicted;
}

std::size_t WalkModel::flood(State arrangement, PoseId start, std::span<std::uint64_t> reached,
                             std::vector<Edge>& to_play) {
    std::size_t end = 0;
    // Whether a pose is new cannot be foreseen, so each is written and only some are counted.
    const auto reach = [&](PoseId pose) {
        const std::uint64_t bit = std::uint64_t{1} << index(pose) % 64;
        queue_[end] = pose;
        end += (reached[index(pose) / 64] & bit) == 0 ? 1U : 0U;
        reached[index(pose) / 64] |= bit;
    };
    reach(start);
    for (std::size_t next = 0; next < end; ++next) {
        for (Edge edge{queue_[next]}; edge.move < moves_; ++edge.move) {
            PredictionId id = edges_[number_of(edge)].first;
            while (id != PredictionId::None &&
                   !(predictions_[index(id)].trusted && covers(id, arrangement))) {
                id = predictions_[index(id)].next;
            }
            if (id != PredictionId::None) reach(predictions_[index(id)].to);
            if (id == PredictionId::None || ++predicted_ % checked_one_in == 0)
                to_play.push_back(edge);
        }
    }
    return end;
}

std::optional<std::vector<Edge>> WalkModel::route(State arrangement, PoseId from, PoseId to) const {
    auto edges = find_route(arrangement, from, to, true);
    return edges ? edges : find_route(arrangement, from, to, false);
}

std::optional<std::vector<Edge>> WalkModel::find_route(State arrangement, PoseId from, PoseId to,
                                                       bool trusted_only) const {
    std::vector<std::optional<Edge>> way_in(edges_.size() / moves_);
    way_in[index(from)] = Edge{};
    std::vector<PoseId> queue{from};
    for (std::size_t next = 0; next < queue.size() && !way_in[index(to)]; ++next) {
        for (Edge edge{queue[next]}; edge.move < moves_; ++edge.move) {
            for_each_prediction(*this, edge, [&](PredictionId id, const Prediction& prediction) {
                if (way_in[index(prediction.to)] || (trusted_only && !prediction.trusted) ||
                    !covers(id, arrangement)) {
                    return;
                }
                way_in[index(prediction.to)] = edge;
                queue.push_back(prediction.to);
            });
        }
    }
    if (!way_in[index(to)]) return std::nullopt;
    std::vector<Edge> edges;
    for (PoseId pose = to; pose != from; pose = edges.back().from)
        edges.push_back(*way_in[index(pose)]);
    std::ranges::reverse(edges);
    return edges;
}

std::size_t WalkModel::bytes() const {
    return edges_.capacity() * sizeof(EdgeRecord) + predictions_.capacity() * sizeof(Prediction) +
           counterexamples_.bytes() + examples_.bytes() + irrelevant_.bytes();
}

}  // namespace rulewright::explore
