#pragma once

#include "api/editing/bookmark.hpp"
#include "api/editing/document.hpp"
#include "api/file_watch.hpp"
#include "studio/advice.hpp"

namespace rulewright::studio {

/// The open document, and the page's actions on it. Each change is posted as the topic `document`,
/// and is also the reply to the action that made it. Any thread may call.
class Editing {
public:
    /// Throws `InputError`.
    Editing(Bulletin& bulletin, const std::filesystem::path& path, LoadOptions options);

    [[nodiscard]] Actions actions();

    [[nodiscard]] std::shared_ptr<const api::Draft> draft();
    [[nodiscard]] bool is_saved();

    /// Call this often. It takes in what other programs have saved.
    void watch_files();
    /// The unsaved edits of the game before stay in its recovery file.
    Json open(const std::filesystem::path& path);
    Json change(std::shared_ptr<const api::Draft> draft);

private:
    using LevelEdit =
        std::function<std::shared_ptr<const api::Draft>(const api::Draft&, const Json&)>;

    [[nodiscard]] Json edit_levels(const LevelEdit& edit, const Json& request);
    [[nodiscard]] Json on_document(void (api::Document::*act)());
    [[nodiscard]] Json type(const Json& request);
    void judge(const std::shared_ptr<const api::Draft>& draft, std::size_t level);
    Json announce();

    Bulletin& bulletin_;
    LoadOptions options_;
    std::mutex mutex_;
    std::unique_ptr<api::Document> document_;
    std::optional<api::FileWatch> watch_;
    /// Why the files could not be read when they last changed.
    std::string read_fault_;
    /// The level that the page shows.
    api::Bookmark shown_;
    std::shared_ptr<const api::Draft> judged_;
    std::shared_ptr<const api::Draft> announced_;
    /// These count changes to the text, and announcements of any kind.
    std::uint64_t revision_ = 0;
    std::uint64_t serial_ = 0;
    Advice advice_;
};

}  // namespace rulewright::studio
