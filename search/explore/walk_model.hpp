#pragma once

#include "search/explore/poses.hpp"

namespace rulewright::explore {

/// A move from a pose.
struct Edge {
    PoseId from{};
    /// The position in `WorldInfo::moves`.
    std::uint16_t move = 0;
};

/// Learns where walks lead, so that most of them need not be played.
///
/// For each edge and each pose that it has led to, the model keeps what all the arrangements in
/// which it did so have in common. It predicts the same walk in any arrangement that has those
/// facts too. So a step that a crate would turn into a push is never predicted with the crate
/// there, since no example has it. This is the safe action model of Stern and Juba, "Efficient,
/// safe, and probably approximately complete learning of action models" (IJCAI 2017).
///
/// A prediction is certain if the walk needs only a list of facts. If it needs one fact *or*
/// another, as in standing on a red crate or a blue one, it can be wrong. The model gives up a
/// prediction that an example contradicts, and its users must check what they build on it.
class WalkModel {
public:
    explicit WalkModel(std::size_t moves) : moves_(static_cast<std::uint16_t>(moves)) {}

    /// Call whenever there may be more poses, or wider states.
    void catch_up(const Poses& poses);

    /// The move led to this pose and left the arrangement alone. It may have changed nothing.
    void note_walk(Edge edge, State arrangement, PoseId to);
    /// The move was no walk.
    void note_interaction(Edge edge, State arrangement);

    /// Follows the predicted walks from `start` to the poses that are not yet in `reached`, and
    /// adds them to it. Appends to `to_play` their edges that have no prediction, and now and then
    /// one that has, as a check. Returns the number of poses added.
    std::size_t flood(State arrangement, PoseId start, std::span<std::uint64_t> reached,
                      std::vector<Edge>& to_play);

    /// The fewest predicted walks from one pose to the other. Predictions that have been given up
    /// are a last resort.
    [[nodiscard]] std::optional<std::vector<Edge>> route(State arrangement, PoseId from,
                                                         PoseId to) const;

    [[nodiscard]] std::size_t bytes() const;

private:
    enum class PredictionId : std::uint32_t { None = ~0U };

    struct Prediction {
        PoseId to{};
        bool trusted = true;
        /// For the same edge.
        PredictionId next = PredictionId::None;
    };

    struct EdgeRecord {
        PredictionId first = PredictionId::None;
        /// Whether the edge's row of `counterexamples_` has been filled.
        bool has_interacted = false;
    };

    [[nodiscard]] std::size_t number_of(Edge edge) const {
        return index(edge.from) * moves_ + edge.move;
    }
    [[nodiscard]] bool covers(PredictionId id, State arrangement) const;
    /// Calls `visit(id, prediction)` for each prediction of the edge.
    template <class Self, class Visit>
    static void for_each_prediction(Self& self, Edge edge, Visit visit);
    void generalise(Edge edge, PredictionId id, State arrangement);
    [[nodiscard]] std::optional<std::vector<Edge>> find_route(State arrangement, PoseId from,
                                                              PoseId to, bool trusted_only) const;

    std::uint16_t moves_;
    /// By edge. A counterexample is the last arrangement in which the move was an interaction.
    std::vector<EdgeRecord> edges_;
    StateBatch counterexamples_;
    /// By prediction: the first arrangement that it was seen in, and the bits in which later ones
    /// have differed from that.
    std::vector<Prediction> predictions_;
    StateBatch examples_;
    StateBatch irrelevant_;
    std::vector<PoseId> queue_;
    std::uint32_t predicted_ = 0;
};

}  // namespace rulewright::explore
