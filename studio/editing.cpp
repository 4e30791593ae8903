#include "studio/editing.hpp"

#include <nlohmann/json.hpp>

#include "api/check.hpp"
#include "api/checks.hpp"
#include "api/editing/explain.hpp"
#include "api/editing/level_edits.hpp"
#include "api/editing/pictures.hpp"
#include "api/text.hpp"
#include "studio/page.hpp"

namespace rulewright::studio {
namespace {

using api::Draft;

/// A stroke names only the cells that it touched.
auto paint(const Draft& draft, const Json& request) {
    const LevelId level = draft.level(request.at("level"));
    Layout layout = draft.grid().layout(level);
    for (const Json& dab : request.at("cells")) {
        const std::size_t cell = dab.at(0);
        const std::u32string glyph = to_code_points(dab.at(1).get<std::string>());
        api::require_within("a cell", cell, {0, layout.glyphs.size() - 1});
        if (glyph.size() != 1) throw InputError("a cell takes one glyph");
        layout.glyphs[cell] = glyph.front();
    }
    return api::replace_level(draft, level, layout);
}

auto replace(const Draft& draft, const Json& request) {
    return api::replace_level(draft, draft.level(request.at("level")),
                              api::layout_from(request.at("layout")));
}

auto resize(const Draft& draft, const Json& request) {
    const api::Choices<Direction> sides{{"top", Direction::Up},
                                        {"bottom", Direction::Down},
                                        {"left", Direction::Left},
                                        {"right", Direction::Right}};
    const LevelId level = draft.level(request.at("level"));
    const Direction side = api::parse_choice(request.at("side"), sides);
    return api::replace_level(draft, level,
                              api::resized_level(draft, level, side, request.at("grow")));
}

auto add(const Draft& draft, const Json& request) {
    const LevelId level = draft.level(request.at("level"));
    const bool copies = request.at("copy");
    return api::add_level_after(
        draft, level, copies ? draft.grid().layout(level) : api::empty_room(draft, level));
}

auto remove_one(const Draft& draft, const Json& request) {
    return api::remove_level(draft, draft.level(request.at("level")));
}

auto reorder(const Draft& draft, const Json& request) {
    std::vector<LevelId> order;
    for (const Json& number : request.at("order")) order.push_back(draft.level(number));
    return api::reorder_levels(draft, order);
}

Json game_news(const Draft& draft) {
    const Game* game = draft.opened().game.get();
    if (game == nullptr) return nullptr;
    Json news{{"title", game->info().title},
              {"is_grid", game->grid() != nullptr},
              {"looks", api::looks_of(*game)},
              {"levels", Json::array()}};
    for (const LevelId level : api::LevelList().chosen(*game)) {
        Json& one = news["levels"].emplace_back(
            game->grid() != nullptr ? api::json_of(game->grid()->layout(level)) : Json::object());
        one["key"] = draft.level_key(level);
        one["line"] = draft.line_of(level);
    }
    return news;
}

Json document_news(const api::Document& document) {
    const Draft& draft = *document.draft();
    Json news{{"name", draft.path().filename().string()},
              {"path", draft.path().string()},
              {"format", api::format_choices().at(index(draft.format())).first},
              {"text", draft.text().text},
              {"saved", document.is_saved()},
              {"conflict", document.in_conflict()},
              {"can_undo", document.can_undo()},
              {"can_redo", document.can_redo()},
              {"note", document.note()},
              {"recovery_fault", document.recovery_fault()},
              {"not_editable", draft.why_not_editable()},
              {"opens_leniently", draft.opens_leniently()},
              {"diagnostics", Json::array()},
              {"game", game_news(draft)}};
    // A new object is an error until it has a layer, which is just when its sprite is being drawn.
    if (!draft.opened().game && draft.format() == Format::PuzzleScript)
        news["sprites"] = api::written_sprites(draft.text().text);
    for (const Diagnostic& diagnostic : draft.opened().diagnostics)
        news["diagnostics"].push_back(api::json_of(diagnostic));
    return news;
}

}  // namespace

Editing::Editing(Bulletin& bulletin, const std::filesystem::path& path, LoadOptions options)
    : bulletin_(bulletin), options_(std::move(options)), advice_(bulletin) {
    open(path);
}

Actions Editing::actions() {
    Actions actions;
    for (const auto& [name, edit] : api::Choices<LevelEdit>{{"paint", paint},
                                                            {"replace", replace},
                                                            {"resize", resize},
                                                            {"add", add},
                                                            {"remove", remove_one},
                                                            {"reorder", reorder}})
        actions[name] = std::bind_front(&Editing::edit_levels, this, edit);

    using api::Document;
    for (const auto& entry :
         api::Choices<void (Document::*)()>{{"undo", &Document::undo},
                                            {"redo", &Document::redo},
                                            {"revert", &Document::revert},
                                            {"save", &Document::save},
                                            {"save-over-conflict", &Document::save_over_conflict}})
        actions[entry.first] = [this, act = entry.second](const Json&) { return on_document(act); };

    for (const auto& entry :
         api::Choices<decltype(&Advice::suggest)>{{"suggestions", &Advice::suggest},
                                                  {"walls", &Advice::try_walls},
                                                  {"review", &Advice::review}}) {
        actions[entry.first] = [this, ask = entry.second](const Json& request) {
            (advice_.*ask)(draft(), request);
            return Json::object();
        };
    }
    actions["cancel"] = [this](const Json& request) {
        advice_.cancel(request.at("topic"));
        return Json::object();
    };
    actions["type"] = std::bind_front(&Editing::type, this);
    actions["show"] = [this](const Json& request) {
        const std::lock_guard lock(mutex_);
        // A page that has just opened names no level, and is told which.
        const std::size_t level = request.value("level", shown_.level());
        judge(document_->draft(), level);
        return Json{{"level", level}};
    };
    actions["trail"] = [this](const Json& request) {
        const auto now = draft();
        const Moves moves = parse_moves(request.at("moves").get<std::string>());
        return Json{
            {"cells", api::player_trail(now->grid(), now->level(request.at("level")), moves)}};
    };
    return actions;
}

std::shared_ptr<const Draft> Editing::draft() {
    const std::lock_guard lock(mutex_);
    return document_->draft();
}

bool Editing::is_saved() {
    const std::lock_guard lock(mutex_);
    return document_->is_saved() || !document_->can_undo();
}

void Editing::watch_files() {
    const std::lock_guard lock(mutex_);
    if (!watch_->saved()) return;
    try {
        read_fault_.clear();
        document_->refresh();
    } catch (const InputError& error) {
        read_fault_ = reason_for(error);
    }
    announce();
}

Json Editing::open(const std::filesystem::path& path) {
    const std::lock_guard lock(mutex_);
    if (document_ && document_->draft()->path() == path) return announce();
    const bool is_collection = path.extension() == ".xsb" || path.extension() == ".sok";
    const std::string start(
        *page_file(is_collection ? "templates/levels.xsb" : "templates/game.txt"));
    // The watch begins first, so that no change slips in between.
    api::FileWatch watch(path);
    document_ = std::make_unique<api::Document>(path, api::DocumentOptions{options_, start});
    watch_ = std::move(watch);
    shown_ = api::Bookmark(path);
    return announce();
}

Json Editing::change(std::shared_ptr<const Draft> draft) {
    const std::lock_guard lock(mutex_);
    document_->change(std::move(draft));
    return announce();
}

Json Editing::edit_levels(const LevelEdit& edit, const Json& request) {
    const std::lock_guard lock(mutex_);
    if (request.at("revision") != revision_)
        throw InputError("the game was changed elsewhere just then, so try that again");
    const auto edited = edit(*document_->draft(), request);
    // The search begins while the edit is being written to the disk.
    judge(edited, request.value("show", shown_.level()));
    document_->change(edited);
    return announce();
}

Json Editing::on_document(void (api::Document::*act)()) {
    const std::lock_guard lock(mutex_);
    try {
        ((*document_).*act)();
    } catch (const InputError&) {
        announce();  // it may have met a conflict
        throw;
    }
    return announce();
}

Json Editing::type(const Json& request) {
    const std::lock_guard lock(mutex_);
    const bool taken = document_->type(request.at("before").get<std::string>(),
                                       request.at("text").get<std::string>());
    Json news = announce();
    news["clash"] = !taken;
    return news;
}

void Editing::judge(const std::shared_ptr<const Draft>& draft, std::size_t level) {
    judged_ = draft;
    advice_.judge(draft, level);
    shown_.move_to(level);
}

Json Editing::announce() {
    const auto& draft = document_->draft();
    if (draft != announced_) {
        announced_ = draft;
        ++revision_;
        if (draft != judged_) judge(draft, shown_.level());
        advice_.survey(draft);
    }
    Json news = document_news(*document_);
    news["read_fault"] = read_fault_;
    news["revision"] = revision_;
    news["serial"] = ++serial_;
    bulletin_.post("document", news);
    return news;
}

}  // namespace rulewright::studio
