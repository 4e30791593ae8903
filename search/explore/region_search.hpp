#pragma once

#include <deque>

#include "search/explore/beam.hpp"
#include "search/explore/region_tree.hpp"
#include "search/explore/stubbornness.hpp"
#include "search/method.hpp"

namespace rulewright::explore {

/// A search from one interaction to the next, with walking free.
///
/// In many games nine moves in ten are walks (`poses.hpp`). To expand an arrangement, this search
/// floods the region that the player can walk to by a `WalkModel`, without the engine, and plays
/// only the moves that the model cannot predict. Three `Beam`s choose the arrangements.
///
/// The model can be wrong. So a solution is played through before it is given, and the search
/// starts again, wiser, if it fails. Running out of arrangements proves nothing, and ends the
/// search with `Limit::Incomplete`.
///
/// Its `states` are arrangements. Its `expanded` counts only moves that the engine has played, as
/// one for each state's worth.
class RegionSearch final : public Method {
public:
    /// The World must be able to `explain_bits`, and have no limit on moves. `setbacks` must
    /// outlive the search.
    RegionSearch(World& world, std::vector<ObjectId> walker, Setbacks& setbacks);

    void advance(Budget& budget) override;

    [[nodiscard]] std::uint64_t moves_played() const { return played_; }
    /// Played or predicted.
    [[nodiscard]] std::uint64_t moves_covered() const { return covered_; }

private:
    using EntryId = RegionTree::EntryId;

    /// An entry to flood from, and on whose behalf.
    struct Visit {
        EntryId entry{};
        std::size_t beam = 0;
        int stubbornness = 0;
    };

    /// A flood of the batch. Its moves are the rows up to `end`.
    struct Flood {
        Visit visit;
        StateId arrangement{};
        std::uint16_t depth = 0;
        SetbackSet setbacks = 0;
        std::size_t end = 0;
    };

    /// A row of the batch that changed the arrangement.
    struct Interaction {
        std::uint32_t row = 0;
        std::uint32_t flood = 0;
    };

    void start_over();
    void fill_batch(std::size_t moves);
    [[nodiscard]] bool choose_arrangement();
    void flood(const Visit& visit);
    /// Call when there may be more poses, or wider states.
    void catch_up();
    /// Returns false if a move has won.
    [[nodiscard]] bool learn_from_batch(Budget& budget);
    void rank_interactions(Budget& budget);
    void try_solution(EntryId last, Edge winning, Budget& budget);
    /// At the full width. It is valid until the next call.
    [[nodiscard]] State widened(State arrangement);
    [[nodiscard]] std::size_t bytes() const;

    Poses poses_;
    WalkModel model_;
    GoalDistance distance_;
    Stubbornness stubbornness_;
    Setbacks& setbacks_;
    /// Whether an arrangement has been left out for a setback.
    bool has_dropped_ = false;
    RegionTree tree_;
    std::vector<Beam> beams_;
    std::size_t next_beam_ = 0;
    /// Entries that are flooded before any other arrangement is chosen.
    std::deque<Visit> pending_;
    std::uint64_t played_ = 0;
    std::uint64_t covered_ = 0;

    /// The batch: each flood with its arrangement, and then by row each move and its result.
    std::vector<Flood> floods_;
    StateBatch flooded_;
    std::vector<Edge> edges_;
    std::vector<Move> moves_;
    StateBatch states_;
    Successors results_;
    std::vector<PoseId> poses_after_;
    StateBatch arrangements_after_;
    std::vector<Interaction> interactions_;
    std::vector<StateId> ids_;
    std::vector<Flip> flips_;
    OwnedState widened_;
};

}  // namespace rulewright::explore
