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
};

/// The colour of a level's badge.
enum class Tone { Plain, Good, Bad, Undecided };

struct ReportLevel {
    LevelId level{};
    /// A word or two for the badge, such as `solved`.
    std::string status;
    Tone tone = Tone::Plain;
    std::vector<ReportFact> facts;
    std::vector<ReportPlay> plays;
    std::optional<HeatMap> heat;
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
};

struct Report {
    std::string title;
    std::string summary;
    std::vector<ReportFact> facts;
    std::vector<ReportEntry> entries;
    std::vector<Plot> plots;
};

/// A level that cannot be started or played to the end says so on the page; it throws nothing.
[[nodiscard]] std::string report_html(const Report& report);

/// The same, as the last step of a run. Plays are left out once the run's time is up, though the
/// page always gets half a second.
[[nodiscard]] std::string report_html(const Report& report, const Budget& run);

}  // namespace rulewright
