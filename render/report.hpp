#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "interpreter/game.hpp"

/// Results as one HTML page that needs no other file. Every string here is shown as plain text,
/// and whatever is left empty is left off the page.
namespace rulewright {

/// `{"states", "1,204"}`.
struct ReportFact {
    std::string name;
    std::string value;
};

/// Moves to step through. The report plays them itself.
struct ReportPlay {
    std::string label = "Solution";
    Moves moves;
    /// The moves from this position on repeat for ever.
    std::optional<std::size_t> loop_from;
};

struct HeatMap {
    std::string label;
    /// By `Cell`, from 0 (left clear) up. Colours are scaled to the largest.
    std::vector<double> values;
    /// If there are any, a value of n stands for the nth of these, and each has its own colour.
    std::vector<std::string> classes;
};

/// The colour of a level's badge.
enum class Tone { Plain, Good, Bad, Undecided };

/// A sentence or two, which may lead to a level of the same entry and to one of its plays.
struct ReportNote {
    std::string text;
    Tone tone = Tone::Plain;
    std::optional<LevelId> level;
    /// A place in `ReportLevel::plays`.
    std::optional<std::size_t> play;
};

struct ReportLevel {
    LevelId level{};
    /// A word or two for the badge, such as `solved`.
    std::string status;
    Tone tone = Tone::Plain;
    std::vector<ReportFact> facts;
    std::vector<ReportPlay> plays;
    std::optional<HeatMap> heat;
    std::vector<ReportNote> notes;
};

struct ReportRule {
    std::string text;
    /// What the rule does, in plain words.
    std::string sentence;
    /// A word for a badge, such as `new`. A rule with a `Bad` tone is shown struck out.
    std::string label;
    Tone tone = Tone::Plain;
};

struct ReportEntry {
    std::shared_ptr<const Game> game;
    /// If empty, the game's own.
    std::string title;
    std::vector<std::string> notes;
    std::vector<ReportFact> scores;
    std::vector<ReportRule> rules;
    /// What the copy button copies.
    std::string source;
    /// The seed that the moves were found with.
    std::string seed = "0";
    std::vector<ReportLevel> levels;
    /// Shown above the levels.
    std::vector<ReportNote> findings;
};

struct PlotLine {
    std::string name;
    /// From generation 0. A value that is not finite leaves a gap.
    std::vector<double> values;
};

struct Plot {
    std::string title;
    std::vector<PlotLine> lines;
    std::string x_label = "generation";
    /// The number of the first value on that axis.
    std::size_t first_x = 0;
};

struct ReportTable {
    std::string title;
    std::string caption;
    /// The first row and the first column are headings.
    std::vector<std::vector<std::string>> rows;
};

struct Report {
    std::string title;
    std::string summary;
    std::vector<ReportFact> facts;
    std::vector<ReportEntry> entries;
    std::vector<Plot> plots;
    std::vector<ReportTable> tables;
};

/// A level that cannot be started or played to the end says so on the page; it throws nothing.
[[nodiscard]] std::string report_html(const Report& report);

/// The same, as the last step of a run. Plays are left out once the run's time is up, though the
/// page always gets half a second.
[[nodiscard]] std::string report_html(const Report& report, const Budget& run);

}  // namespace rulewright
