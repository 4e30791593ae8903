#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "interpreter/puzzlescript/decoration/on_trial.hpp"
#include "interpreter/puzzlescript/program.hpp"
#include "interpreter/puzzlescript/restart_key.hpp"

/// One level laid out for the lane engine, whatever the word width.
///
/// The engine holds one array of lane words: a row for each plane that the level can use, and in it
/// a word for each cell, column by column. A spot is a cell's position in a row.
namespace rulewright::puzzlescript::lanes {

enum class Row : std::uint32_t {};

using Spot = std::int32_t;

/// Added to a spot, it gives a position in the array: the row's start, plus the way from a
/// segment's first cell to the cell meant.
using Offset = std::int32_t;
using Offsets = std::vector<Offset>;

struct Target {
    Row row{};
    Offset offset = 0;
};

using Targets = std::vector<Target>;

struct Condition {
    Offsets need;
    Offsets deny;
    std::vector<Offsets> any_of;
};

/// How to find a segment.
struct Scan {
    /// Which of `Plan::bounds` holds the spots where it fits on the board.
    std::size_t bounds = 0;
    int length = 0;
    /// Tested 64 spots at a time, on whether any lane has each plane. This settles fixed planes.
    Condition filter;
    /// Tested at the spots that are left, lane by lane.
    Condition test;
};

/// A cell whose edit draws from the random stream.
struct DrawnEdit {
    struct Choice {
        Targets displaced;
        Target object;
    };
    Targets clear;
    Targets set;
    std::vector<Choice> objects;
    std::vector<std::array<Target, 4>> directions;
    Targets written;
};

inline constexpr std::size_t rigid_code_bits = 5;

/// A layer's rigid code, a plane for each bit.
using RigidCode = std::array<Target, rigid_code_bits>;

struct LaneSegment {
    Scan scan;
    Targets clear;
    Targets set;
    std::vector<DrawnEdit> drawn;
    /// For each cell, the layers that it marks.
    std::vector<std::vector<RigidCode>> marks;
};

using LanePattern = std::vector<LaneSegment>;

struct LaneRule {
    /// Rows that must not be empty.
    std::vector<Row> gates;
    /// Rows that it reads or writes. While they stay the same, running it again is idle.
    std::vector<Row> watched;
    /// Brackets of which it only matters whether they match at all.
    std::vector<LanePattern> guards;
    std::vector<LanePattern> patterns;
    const Rule* rule = nullptr;
    /// Its position among all the plan's rules.
    std::size_t number = 0;
    std::uint8_t rigid_code = 0;
    bool gives_commands = false;
    bool draws = false;
    /// One rewrite can spoil another match, so each is tested again.
    bool retests = false;
    /// The order of matches in different rows matters.
    bool by_rows = false;
    /// Its own writes never give it more to do.
    bool settles = false;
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

struct LaneLayer {
    std::array<std::optional<Target>, motion_count> motions;
    /// Its objects that vary; none if its movement does not matter.
    Targets objects;
    /// By spot, a bit for each direction that leads off the board or into a fixed object.
    std::vector<std::uint8_t> closed;
    std::optional<RigidCode> rigid_code;
};

struct PlayerScan {
    Scan scan;
    std::array<std::optional<Target>, motion_count> motions;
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
    /// The rows up to here last from one move to the next.
    std::size_t lasting_rows = 0;
    std::size_t rows = 0;
    /// By row, the spots that are set at the start.
    std::vector<std::vector<Spot>> start;
    /// By `ObjectId`, for the objects that vary.
    std::vector<std::optional<Row>> row_of;
    /// Each varying object with its copy in the checkpoint, if a restart is ever searched.
    std::vector<std::pair<Target, Target>> saved;
    /// With `RestartKey::WhileFresh`: a row whose first word says whether the checkpoint is fresh.
    std::optional<Target> fresh;
    /// Sets of spots. The first is the whole board.
    std::vector<std::vector<std::uint64_t>> bounds;

    std::vector<LaneBlock> early;
    std::vector<LaneBlock> late;
    std::size_t rule_count = 0;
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

    [[nodiscard]] Spot spot(Point point) const { return point.x * size.height + point.y; }
    [[nodiscard]] Point point(Spot spot) const { return {spot / size.height, spot % size.height}; }
    [[nodiscard]] Offset step(Direction direction) const { return spot(Point{}.moved(direction)); }
    [[nodiscard]] Target target(Row row, Offset shift = 0) const {
        return {row, static_cast<Offset>(index(row) * stride) + shift};
    }
};

}  // namespace rulewright::puzzlescript::lanes
