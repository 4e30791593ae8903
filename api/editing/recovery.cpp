#include "api/editing/recovery.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "api/result.hpp"

namespace rulewright::api {
namespace {

constexpr int recovery_version = 1;

Json stored_form(const GameText& game) {
    Json stored{{"text", game.text}, {"level_files", Json::array()}};
    for (const LevelFile& file : game.level_files)
        stored["level_files"].push_back({{"name", file.name}, {"text", file.text}});
    return stored;
}

GameText stored_text(const Json& stored, const std::string& level_prefix) {
    GameText game{stored.at("text")};
    for (const Json& file : stored.at("level_files")) {
        const std::string name = file.at("name");
        // Saving writes these files, so a name must not lead anywhere else.
        if (!name.starts_with(level_prefix) || !name.ends_with(".txt") ||
            name.find_first_of(std::string_view("/\0", 2)) != std::string::npos)
            throw InputError("it names a file that is no level of this game");
        game.level_files.push_back({name, file.at("text")});
    }
    return game;
}

/// Locks one byte of the folder, chosen by the game's name. Such a lock needs no file of its own
/// and ends with the process. A folder takes only shared locks, so this then looks for another.
bool is_claimed_elsewhere(int folder, const std::string& name) {
    struct flock claim{};
    claim.l_type = F_RDLCK;
    claim.l_start = static_cast<off_t>(std::hash<std::string>()(name) >> 33);
    claim.l_len = 1;
    if (fcntl(folder, F_OFD_SETLK, &claim) != 0) return false;
    claim.l_type = F_WRLCK;
    return fcntl(folder, F_OFD_GETLK, &claim) == 0 && claim.l_type != F_UNLCK;
}

}  // namespace

RecoveryFile::RecoveryFile(const std::filesystem::path& game)
    : level_prefix_(game.stem().string() + "_lvl") {
    const std::filesystem::path file = std::filesystem::absolute(file_behind(game));
    path_ = file.parent_path() / fmt::format(".{}.unsaved.json", file.filename().string());
    folder_ = open(file.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder_ < 0 || !is_claimed_elsewhere(folder_, file.filename().string())) return;
    close(folder_);
    Source{game.string(), ""}.fail({}, "this game is open in another studio; use that one");
}

RecoveryFile::~RecoveryFile() {
    if (folder_ >= 0) close(folder_);
}

std::optional<UnsavedEdits> RecoveryFile::read() const {
    std::string cause;
    try {
        std::error_code missing;
        if (std::filesystem::is_symlink(path_, missing)) throw InputError("it is a symbolic link");
        const std::optional<std::string> bytes = read_bytes(path_);
        if (!bytes) return std::nullopt;
        const Json stored = Json::parse(*bytes);
        if (stored.at("version").get<int>() > recovery_version)
            throw InputError("it is from a later release");
        return UnsavedEdits{stored_text(stored.at("saved"), level_prefix_),
                            stored_text(stored.at("edited"), level_prefix_)};
    } catch (const InputError& error) {
        cause = error.diagnostics().front().message;
    } catch (const Json::exception&) {
        cause = "it is damaged";
    }
    throw InputError(fmt::format("Unsaved edits could not be recovered from {}, since {}.",
                                 set_aside(path_).string(), cause));
}

void RecoveryFile::write(const UnsavedEdits& edits) const {
    const Json stored{{"version", recovery_version},
                      {"saved", stored_form(edits.saved)},
                      {"edited", stored_form(edits.edited)}};
    write_file(path_, stored.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n');
    // The game itself may be private.
    using std::filesystem::perms;
    std::error_code ignored;
    std::filesystem::permissions(path_, perms::owner_read | perms::owner_write, ignored);
}

void RecoveryFile::remove() const {
    std::error_code missing;
    std::filesystem::remove(path_, missing);
}

}  // namespace rulewright::api
