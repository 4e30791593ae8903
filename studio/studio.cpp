#include "studio/studio.hpp"

#include <chrono>
#include <nlohmann/json.hpp>
#include <thread>

#include "studio/evolving.hpp"
#include "studio/playing.hpp"
#include "studio/server.hpp"

namespace rulewright::studio {
namespace {

Server::Reply refusal(int status, const std::string& reason) {
    return {status, json_text({{"error", reason}})};
}

Server::Reply answer(const Actions& actions, Bulletin& bulletin, const std::string& name,
                     const std::string& body) {
    try {
        const Json request = Json::parse(body);
        if (name == "news") return {200, bulletin.wait(request.at("after"), Seconds(20))};
        const auto action = actions.find(name);
        if (action == actions.end()) return refusal(404, "the studio has no such action");
        return {200, json_text(action->second(request))};
    } catch (const Json::exception&) {
        return refusal(400, "the request is malformed");
    } catch (const std::exception& error) {
        return refusal(422, reason_for(error));
    }
}

}  // namespace

bool serve(const StudioOptions& options, const std::atomic<bool>& stop) {
    std::optional<api::DesignFolder> folder;
    std::error_code missing;
    if (std::filesystem::is_directory(options.path, missing))
        folder = api::open_designs(options.path);

    Bulletin bulletin;
    Editing editing(bulletin, folder ? folder->games.front().file : options.path, options.load);
    Evolving evolving(bulletin, editing, std::move(folder));
    Playing playing(bulletin, editing, evolving);
    Actions actions = editing.actions();
    actions.merge(evolving.actions());
    actions.merge(playing.actions());

    const Server server(options.port, [&](const std::string& name, const std::string& body) {
        return answer(actions, bulletin, name, body);
    });
    // This goes before the server does, which waits for its requests to end.
    const std::unique_ptr<Bulletin, void (*)(Bulletin*)> closer(
        &bulletin, [](Bulletin* open) { open->close(); });
    if (options.on_ready) options.on_ready(server.address());
    while (!stop) {
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
        editing.watch_files();
    }
    return editing.is_saved();
}

}  // namespace rulewright::studio
