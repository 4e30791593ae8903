#include "evolve/folder.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>

#include "evolve/breeder.hpp"
#include "evolve/page.hpp"
#include "evolve/records.hpp"
#include "grammar/source.hpp"
#include "interpreter/vgdl/level_files.hpp"
#include "search/solution_file.hpp"

namespace rulewright::evolve {
namespace {

namespace fs = std::filesystem;

constexpr const char* checkpoint_name = "checkpoint.json";
constexpr const char* log_name = "log.jsonl";
constexpr const char* origin_name = "origin.json";
constexpr const char* rules_name = "rules.json";
constexpr const char* record_name = "written.json";
constexpr const char* solutions_ending = ".solutions.jsonl";

[[noreturn]] void fail_to(std::string_view action, const fs::path& path, int cause) {
    throw InputError(fmt::format("cannot {} {}: {}", action, path.string(),
                                 std::generic_category().message(cause)));
}

std::string result_stem(std::size_t position) {
    return fmt::format("{:02}", position + 1);
}

/// What `write_file` leaves behind if it is killed: `NAME.PID.tmp`.
bool is_draft(const fs::path& file) {
    const std::string process = file.stem().extension().string();
    return file.extension() == ".tmp" && process.size() > 1 &&
           process.find_first_not_of("0123456789", 1) == std::string::npos;
}

void claim(const fs::path& path, int lock, bool resume) {
    if (flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        throw InputError(fmt::format("another run is writing to {}", path.string()));
    }
    const bool has_run = fs::exists(path / checkpoint_name);
    if (has_run && !resume) {
        throw InputError(fmt::format(
            "{} holds an earlier run; add --resume to continue it, or choose another folder",
            path.string()));
    }
    std::vector<fs::path> drafts;
    for (const fs::path& file : fs::directory_iterator(path)) {
        if (resume && is_draft(file)) {
            drafts.push_back(file);
        } else if (!has_run) {
            throw InputError(fmt::format("{} is not empty{}; choose another folder", path.string(),
                                         resume ? " and has no checkpoint to resume from" : ""));
        }
    }
    for (const fs::path& draft : drafts) fs::remove(draft);
}

}  // namespace

Folder::Folder(fs::path path, bool resume) : path_(std::move(path)) {
    std::error_code error;
    fs::create_directories(path_, error);
    if (error) fail_to("make the folder", path_, error.value());
    lock_ = open(path_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (lock_ < 0) fail_to("open", path_, errno);
    try {
        claim(path_, lock_, resume);
        own_ = decode_fingerprints(read_bytes(path_ / record_name).value_or(""));
    } catch (...) {
        close(lock_);
        throw;
    }
}

Folder::~Folder() {
    close(lock_);
}

fs::path Folder::checkpoint_path() const {
    return path_ / checkpoint_name;
}

std::optional<std::string> Folder::read_checkpoint() const {
    if (!fs::exists(checkpoint_path())) return std::nullopt;
    std::optional<std::string> text = read_bytes(checkpoint_path());
    if (!text) throw InputError("cannot read " + checkpoint_path().string());
    return text;
}

void Folder::write_checkpoint(const std::string& text) const {
    write_file(checkpoint_path(), text);
}

void Folder::write_origin(const std::string& text) const {
    write_file(path_ / origin_name, text);
}

std::vector<Generation> Folder::rewind_log(std::size_t generations) {
    std::vector<Generation> history;
    std::string kept;
    std::ifstream file(path_ / log_name);
    for (std::string line; history.size() < generations && std::getline(file, line);) {
        try {
            history.push_back(decode_generation(line));
        } catch (const InputError& error) {
            throw InputError(Diagnostics{{.at = {static_cast<int>(history.size()) + 1},
                                          .message = error.what(),
                                          .file = (path_ / log_name).string()}});
        }
        kept += line + '\n';
    }
    if (file.is_open()) write_file(path_ / log_name, kept);
    logged_ = history.size();
    return history;
}

void Folder::extend_log(const std::vector<Generation>& history) {
    std::ofstream file(path_ / log_name, std::ios::app);
    for (; logged_ < history.size(); ++logged_) file << encode(history[logged_]) << '\n';
    if (!file.flush()) fail_to("write", path_ / log_name, errno);
}

void Folder::publish(const std::string& title, std::vector<Result>& results,
                     const std::vector<Generation>& history) {
    std::vector<std::vector<TextFile>> games;
    std::set<std::string> fresh;
    RulesByFile rules;
    for (const Result& result : results) {
        games.push_back(result.game->files(result_stem(games.size())));
        for (const TextFile& file : games.back()) fresh.insert(fingerprint(file.text));
        for (const ExplainedRule& rule : result.rules) {
            if (rule.standing != Standing::Kept && rule.standing != Standing::Was)
                rules[fingerprint(games.back().front().text)].push_back(rule);
        }
    }
    // If the process is killed while writing, the folder holds both old and new games. Record the
    // fingerprints of both first, so that neither is mistaken for a user's edit.
    std::set<std::string> both = own_;
    both.insert(fresh.begin(), fresh.end());
    record(std::move(both));

    for (std::size_t position = 0; position < results.size(); ++position) {
        Result& result = results[position];
        const std::string stem = result_stem(position);
        const std::vector<TextFile>& files = games[position];
        for (const TextFile& file : files) {
            keep_if_edited(file.name);
            write_if_changed(file.name, file.text);
        }
        remove_level_files(stem, files.size() - 1);
        write_if_changed(stem + solutions_ending, format_solutions(result.solutions));
        result.file = (path_ / files.front().name).string();
        result.solutions_file = (path_ / (stem + solutions_ending)).string();
    }
    // Remove the files of surplus results. One new design can replace two earlier ones, which
    // leaves fewer results than before.
    for (std::size_t position = results.size(); !results.empty(); ++position) {
        const std::string stem = result_stem(position);
        remove_own(results.front().game->files(stem).front().name);
        remove_level_files(stem, 0);
        written_.erase(stem + solutions_ending);
        if (!fs::remove(path_ / (stem + solutions_ending))) break;
    }
    if (!rules.empty()) write_if_changed(rules_name, encode(rules));
    write_if_changed("index.html", results_page(title, results, history));
    if (!results.empty()) record(std::move(fresh));
}

void Folder::keep_if_edited(const std::string& name) {
    const std::optional<std::string> text = read_bytes(path_ / name);
    if (!text || own_.contains(fingerprint(*text))) return;
    edited_.push_back(set_aside(path_ / name));
    written_.erase(name);
}

void Folder::remove_own(const std::string& name) {
    keep_if_edited(name);
    fs::remove(path_ / name);
    written_.erase(name);
}

/// The result that had this number before may have had more levels, which would pass for this
/// one's.
void Folder::remove_level_files(const std::string& stem, std::size_t first) {
    for (std::size_t level = first; fs::exists(path_ / vgdl::level_file_name(stem, level)); ++level)
        remove_own(vgdl::level_file_name(stem, level));
}

void Folder::record(std::set<std::string> fingerprints) {
    own_ = std::move(fingerprints);
    write_if_changed(record_name, encode_fingerprints(own_));
}

void Folder::write_if_changed(const std::string& name, const std::string& text) {
    const auto known = written_.find(name);
    if (known != written_.end() && known->second == text) return;
    write_file(path_ / name, text);
    written_[name] = text;
}

std::string peek_at_checkpoint(const fs::path& folder) {
    return read_bytes(folder / checkpoint_name).value_or("");
}

std::string peek_at_origin(const fs::path& folder) {
    return read_bytes(folder / origin_name).value_or("");
}

std::string peek_at_rules(const fs::path& folder) {
    return read_bytes(folder / rules_name).value_or("");
}

fs::path fresh_folder(const std::string& name) {
    for (std::size_t number = 1;; ++number) {
        fs::path path = fs::path("evolved") / fmt::format("{}-{}", name, number);
        if (!fs::exists(path)) return path;
    }
}

}  // namespace rulewright::evolve
