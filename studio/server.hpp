#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

namespace rulewright::studio {

/// Serves the page and its actions on the loopback address, on threads of its own, for as long as
/// it lives.
///
/// Other users of the machine and other pages in the browser can reach that address too. So every
/// request must hold a random token, name this server as its Host, and come from no other Origin.
/// The token is in the path rather than in a cookie, which the browser would hand to other ports.
class Server {
public:
    struct Reply {
        int status = 200;
        std::string json;
    };
    /// Takes an action's name and the request's body. Many threads call it at once.
    using Handler = std::function<Reply(const std::string&, const std::string&)>;

    /// Throws `InputError` if the port cannot be had.
    Server(std::uint16_t port, Handler handler);
    ~Server();
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;

    /// With the token.
    [[nodiscard]] std::string address() const;

private:
    class Listener;
    std::unique_ptr<Listener> listener_;
};

}  // namespace rulewright::studio
