#pragma once

#include <filesystem>
#include <optional>

#include "api/files.hpp"
#include "api/result.hpp"
#include "api/values.hpp"
#include "generate/dungeon/grow.hpp"
#include "generate/sokoban/measures.hpp"
#include "search/solve.hpp"

/// New levels of known kinds. The time is for the whole run. Without `out` nothing is written, and
/// the names of files are empty. If a limit leaves fewer levels than were asked for, a note says
/// so.
namespace rulewright::api {

inline constexpr Range level_count_range{1, 100'000};
inline constexpr Range box_range{1, 1000};
[[nodiscard]] Choices<sokoban::Merit> merit_choices();

struct SokobanOptions {
    /// A collection, or a PuzzleScript game if the name ends in `.txt`.
    std::optional<std::filesystem::path> out;
    std::size_t count = 10;
    /// Inside the outer wall.
    Size size{9, 9};
    std::size_t boxes = 6;
    /// Solvable levels to choose among.
    std::size_t candidates = 250;
    /// What makes a level best: by default its rating or, if there is a time, its difficulty.
    std::optional<sokoban::Merit> merit;
    /// If there is a time, what is left of it goes to evolving the best levels.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    bool report = false;
    std::function<void(std::size_t solvable, std::size_t tried)> on_progress;
    /// Told, by any thread, which level is evolving, from 1, and the best merit that it has
    /// reached.
    std::function<void(Seconds elapsed, std::size_t number, double best)> on_evolving;
    OnSetAside on_set_aside;
};

struct SokobanResult : CallResult {
    /// Best first.
    std::vector<sokoban::MeasuredLevel> levels;
    /// The same levels as a game. Null if there is none.
    std::shared_ptr<const GridGame> game;
    std::string file;
    std::size_t tried = 0;
    std::size_t solvable = 0;
};

[[nodiscard]] SokobanResult generate_sokoban(const SokobanOptions& options = {});
[[nodiscard]] std::vector<Json> json_lines(const SokobanResult& result);

struct MazeOptions {
    /// A folder for the game and its levels, or the game's own `NAME.txt`.
    std::optional<std::filesystem::path> out;
    std::size_t count = 10;
    /// Inside the outer wall.
    Size size{16, 16};
    /// For mazes: write one PuzzleScript game instead of VGDL files.
    bool puzzlescript = false;
    /// For races: also keep the levels that the rival wins.
    bool keep_unsolvable = false;
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    bool report = false;
    std::function<void(std::size_t made)> on_progress;
    OnSetAside on_set_aside;
};

struct MazeLevel {
    Solution solution;
    /// How many of the solution's moves differ from the one before.
    std::size_t turns = 0;
    std::string file;
};

struct MazeResult : CallResult {
    std::vector<MazeLevel> levels;
    /// The levels as a VGDL game. To save memory, it is null if they only went to VGDL files.
    std::shared_ptr<const GridGame> game;
    std::string file;
    std::size_t tried = 0;
};

[[nodiscard]] MazeResult generate_maze(const MazeOptions& options = {});
/// Mazes with a rival to beat to the exit.
[[nodiscard]] MazeResult generate_race(const MazeOptions& options = {});
[[nodiscard]] std::vector<Json> json_lines(const MazeResult& result);

inline constexpr Range map_count_range{1, 1'000'000};
inline constexpr Range room_range{2, 500};
inline constexpr Range key_range{0, 50};
inline constexpr Range one_way_door_range{0, 500};
[[nodiscard]] Choices<Viability> viability_choices();

struct GeneratedMap {
    std::string file;
    /// The map as XML.
    std::string text;
    std::size_t rooms = 0;
    std::size_t keys = 0;
    dungeon::Survey survey;
};

struct DungeonOptions {
    /// A folder for the maps, or an `.xml` file for one.
    std::optional<std::filesystem::path> out;
    /// By default 10, or 1 for a file.
    std::optional<std::size_t> count;
    dungeon::GrowOptions map;
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    bool report = false;
    /// If this is given, the result does not keep the maps, of which there may be a million.
    std::function<void(const GeneratedMap&)> on_map;
    OnSetAside on_set_aside;
};

struct DungeonResult : CallResult {
    std::vector<GeneratedMap> maps;
};

[[nodiscard]] DungeonResult generate_dungeon(const DungeonOptions& options = {});
[[nodiscard]] Json json_of(const GeneratedMap& map);
[[nodiscard]] std::vector<Json> json_lines(const DungeonResult& result);

}  // namespace rulewright::api
