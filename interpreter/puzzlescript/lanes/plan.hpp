#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "interpreter/puzzlescript/decoration/on_trial.hpp"
#include "interpreter/puzzlescript/program.hpp"
#include "interpreter/puzzlescript/restart_key.hpp"

/// One level laid out for the lane engine, whatever the word width. See `lane_world.hpp` first.
///
/// The engine holds one array of words. It has a row for each plane that the level can use, and in
/// each row a word for each cell. A rule's "crate in the next cell" is then a fixed distance in the
/// array from wherever the rule is tried.
namespace rulewright::puzzlescript::lanes {

enum class Row : std::uint32_t {};

/// A cell's place in a row. Unlike a `Cell` it counts down each column in turn, which is the order
/// in which the official engine moves things.
using Spot = std::int32_t;

/// Added to a spot, it gives a position in the array. It is the start of a row, plus the way from
/// the first cell of a segment to the cell that is meant.
using Offset = std::int32_t;
using Offsets = std::vector<Offset>;

/// An offset together with its row, which a write needs for its bookkeeping.
struct PlaneRef {
    Row row{};
    Offset offset = 0;
};

using PlaneRefs = std::vector<PlaneRef>;

/// It holds where all of `need` are set, none of `deny` is, and one of each list in `any_of` is.
struct Condition {
    Offsets need;
    Offsets deny;
    std::vector<Offsets> any_of;
};

/// Sets of spots are read this many at a time, at most, and are padded to suit.
inline constexpr std::size_t widest_window = 256;

/// How to find a segment, which is a run of adjacent cells in a rule.
struct Scan {
    /// Which of `LaneRules::bounds` holds the spots where it fits on the board.
    std::size_t bounds = 0;
    int length = 0;
    /// From one of its cells to the next.
    Offset step = 0;
    /// Tested for many spots at once, on whether any lane has each plane. Planes that never change
    /// are the same in all lanes, so they need no other test.
    Condition filter;
    /// Tested for all lanes at once, at each spot that passes the filter.
    Condition test;
};

/// A cell whose edit draws from the random stream.
struct DrawnEdit {
    struct Choice {
        PlaneRefs displaced;
        PlaneRef object;
    };
    PlaneRefs clear;
    PlaneRefs set;
    std::vector<Choice> objects;
    std::vector<std::array<PlaneRef, 4>> directions;
    PlaneRefs written;
};

inline constexpr std::size_t rigid_code_bits = 5;

/// A layer's rigid code, a plane for each bit.
using RigidCode = std::array<PlaneRef, rigid_code_bits>;

struct LaneSegment {
    Scan scan;
    /// The part of the test that a rewrite of an earlier match can make fail.
    Condition retest;
    PlaneRefs clear;
    PlaneRefs set;
    std::vector<DrawnEdit> drawn;
    /// For each cell, the layers that a rigid rule marks as its own.
    std::vector<std::vector<RigidCode>> marks;
    /// The cells whose objects or motions it may write, from its first.
    Offsets written_cells;
    /// Wherever it matches, writing it changes something.
    bool always_changes = false;
};

/// One bracket of a rule: its segments, with an ellipsis between each two.
using LanePattern = std::vector<LaneSegment>;

struct LaneRule {
    /// It cannot match while one of these rows is empty. `Plan::full_row` fills up the list.
    std::array<Row, 3> required_rows{};
    /// Its position among all the plan's rules.
    std::uint32_t number = 0;
    std::uint8_t rigid_code = 0;
    bool gives_commands = false;
    bool draws = false;
    /// One rewrite can spoil another match, so each is tested again.
    bool retests = false;
    /// Matches must be put in the official order of a horizontal rule, row by row. Otherwise that
    /// is not needed, because matches in different rows cannot affect each other.
    bool sorts_by_rows = false;
    /// Its own writes never give it more to do.
    bool finishes_in_one_run = false;
    /// When its group runs again, it need only look at cells that the group has just written.
    bool is_local = false;
    /// Rows that it reads or writes. While they stay the same, running it again changes nothing.
    std::vector<Row> watched;
    /// Brackets of which it only matters whether they match at all.
    std::vector<LanePattern> guards;
    std::vector<LanePattern> patterns;
    const Rule* rule = nullptr;
};

struct LaneGroup {
    std::vector<LaneRule> rules;
    bool random = false;
    std::uint8_t rigid_code = 0;
};

struct LaneBlock {
    std::vector<LaneGroup> groups;
    bool loops = false;
};

/// The part of a plan that levels of one size can share, if they have the same objects.
struct LaneRules {
    std::vector<LaneBlock> early;
    std::vector<LaneBlock> late;
    std::size_t count = 0;
    /// Sets of spots, a bit for each, padded to whole windows. The first is the whole board.
    std::vector<std::vector<std::uint64_t>> bounds;
};

struct LaneLayer {
    std::array<std::optional<PlaneRef>, motion_count> motions;
    /// Its objects that vary; none if its movement does not matter.
    PlaneRefs objects;
    /// By spot, a bit for each direction that leads off the board or into a fixed object.
    std::vector<std::uint8_t> closed;
    std::optional<RigidCode> rigid_code;
};

/// Finds the player on one layer, to give it the input.
struct PlayerScan {
    Scan scan;
    std::array<std::optional<PlaneRef>, motion_count> motions;
};

/// Holds where one of the scans matches or, if not `wanted`, where none does.
struct WinTest {
    std::vector<Scan> scans;
    bool wanted = true;
};

struct Plan {
    Size size;
    /// Words from one row to the next.
    std::size_t stride = 0;
    /// Rows come in this order: objects, the checkpoint, motions, rigid codes.
    std::size_t object_rows = 0;
    /// The rows up to here are the lasting ones, which carry over from one move to the next.
    std::size_t lasting_rows = 0;
    std::size_t rows = 0;
    /// By row, the spots that are set at the start.
    std::vector<std::vector<Spot>> start;
    /// By `ObjectId`, for the objects that vary.
    std::vector<std::optional<Row>> row_of;
    /// Each varying object with its copy in the checkpoint, if a restart is ever searched.
    std::vector<std::pair<PlaneRef, PlaneRef>> saved;
    /// With `RestartKey::WhileFresh`: a row whose first word says whether the checkpoint is fresh.
    std::optional<PlaneRef> fresh;

    std::shared_ptr<const LaneRules> rules;
    std::vector<LaneLayer> layers;
    std::vector<PlayerScan> player;
    Offsets player_planes;
    /// Empty if only a command can win.
    std::optional<std::vector<WinTest>> win_tests;

    Features features;
    Switches switches;
    RestartKey restart_key = RestartKey::Never;
    decoration::OnTrial on_trial;
    bool single_motions = true;
    std::uint64_t start_draws = 0;

    /// A row beyond the last, which has no words and never counts as empty.
    [[nodiscard]] Row full_row() const { return make_id<Row>(rows); }
    [[nodiscard]] Spot spot(Point point) const { return point.x * size.height + point.y; }
    [[nodiscard]] Point point(Spot spot) const { return {spot / size.height, spot % size.height}; }
    [[nodiscard]] Offset step(Direction direction) const { return spot(Point{}.moved(direction)); }
    [[nodiscard]] PlaneRef plane(Row row, Offset shift = 0) const {
        return {row, static_cast<Offset>(index(row) * stride) + shift};
    }
};

}  // namespace rulewright::puzzlescript::lanes
