#include "studio/server.hpp"

#include <fmt/format.h>
#include <httplib.h>
#include <sys/random.h>

#include <array>
#include <charconv>
#include <future>

#include "api/result.hpp"
#include "studio/page.hpp"

namespace rulewright::studio {
namespace {

constexpr const char* loopback = "127.0.0.1";
constexpr std::size_t most_request_bytes = std::size_t{8} << 20;
/// Each open tab keeps one of these waiting for news.
constexpr std::size_t request_threads = 24;

constexpr const char* content_policy =
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

std::string random_token() {
    std::array<unsigned char, 16> bytes{};
    if (getentropy(bytes.data(), bytes.size()) != 0)
        throw InputError("the system gives no random numbers to make a token from");
    std::string token;
    for (const unsigned char byte : bytes) token += fmt::format("{:02x}", byte);
    return token;
}

/// It takes as long wherever the two differ, so its timing gives nothing away.
bool is_same_secret(std::string_view given, std::string_view secret) {
    if (given.size() != secret.size()) return false;
    int difference = 0;
    for (std::size_t i = 0; i < secret.size(); ++i) difference |= given[i] ^ secret[i];
    return difference == 0;
}

const char* type_of(std::string_view name) {
    if (name.ends_with(".html")) return "text/html; charset=utf-8";
    if (name.ends_with(".js")) return "text/javascript; charset=utf-8";
    if (name.ends_with(".css")) return "text/css; charset=utf-8";
    return name.ends_with(".svg") ? "image/svg+xml" : "text/plain; charset=utf-8";
}

/// A body that is given whole would be compressed with Brotli, which takes longer than a verdict.
void send(httplib::Response& response, int status, std::string body, const char* type) {
    const auto bytes = std::make_shared<const std::string>(std::move(body));
    response.status = status;
    response.set_content_provider(
        bytes->size(), type,
        [bytes](std::size_t offset, std::size_t length, httplib::DataSink& sink) {
            return offset < bytes->size() &&
                   sink.write(bytes->data() + offset, std::min(length, bytes->size() - offset));
        });
}

}  // namespace

class Server::Listener {
public:
    Listener(std::uint16_t port, Handler handler) : handler_(std::move(handler)) {
        configure();
        add_routes();
        port_ = port == 0 ? http_.bind_to_any_port(loopback)
                          : (http_.bind_to_port(loopback, port) ? port : -1);
        if (port_ < 0) {
            throw InputError(
                fmt::format("cannot listen on port {}, which may be in use; leave --port out to "
                            "take a free one",
                            port));
        }
        // The library queues only five connections, and a browser's sixth would wait for a second.
        listen(socket_, SOMAXCONN);
        running_ = std::async(std::launch::async, [this] { http_.listen_after_bind(); });
        // Until it runs, it cannot be stopped.
        while (!http_.is_running() &&
               running_.wait_for(std::chrono::milliseconds(1)) == std::future_status::timeout) {
        }
    }
    ~Listener() { http_.stop(); }
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

    [[nodiscard]] std::string address() const {
        return fmt::format("http://{}:{}/?token={}", loopback, port_, token_);
    }

private:
    struct Refusal {
        int status = 0;
        const char* reason = "";
    };

    void configure() {
        http_.new_task_queue = [] { return new httplib::ThreadPool(request_threads); };
        // The library's own options would let a second program listen on the same port.
        http_.set_socket_options([this](int socket) {
            const int on = 1;
            setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
            socket_ = socket;
        });
        http_.set_tcp_nodelay(true);
        // The unread body of a refused request must never be taken for another request.
        http_.set_keep_alive_max_count(1);
        http_.set_keep_alive_timeout(2);
        http_.set_payload_max_length(most_request_bytes);
        http_.set_default_headers({{"Content-Security-Policy", content_policy},
                                   {"X-Content-Type-Options", "nosniff"},
                                   {"Cross-Origin-Resource-Policy", "same-origin"},
                                   {"Referrer-Policy", "same-origin"},
                                   {"Cache-Control", "no-store"}});
    }

    void add_routes() {
        using Outcome = httplib::Server::HandlerResponse;
        using httplib::Request;
        using httplib::Response;
        // This comes before the body is read.
        http_.set_pre_routing_handler([this](const Request& request, Response& response) {
            const std::optional<Refusal> refused = check(request);
            if (!refused) return Outcome::Unhandled;
            response.status = refused->status;
            response.set_content(std::string(refused->reason) + '\n', type_of(""));
            return Outcome::Handled;
        });
        http_.Get("/", [this](const Request& /*request*/, Response& response) {
            constexpr std::string_view slot = "{{token}}";
            std::string page(*page_file("index.html"));
            for (auto at = page.find(slot); at != std::string::npos; at = page.find(slot))
                page.replace(at, slot.size(), token_);
            send(response, 200, std::move(page), type_of(".html"));
        });
        http_.Get(R"(/\w{32}/([\w./-]{1,80}))", [](const Request& request, Response& response) {
            const std::string name = request.matches[1];
            const std::optional<std::string_view> file = page_file(name);
            if (!file) return send(response, 404, "There is no such file.\n", type_of(""));
            send(response, 200, std::string(*file), type_of(name));
        });
        http_.Post(R"(/\w{32}/api/([\w-]{1,40}))",
                   [this](const Request& request, Response& response) {
                       Reply reply = handler_(request.matches[1], request.body);
                       send(response, reply.status, std::move(reply.json), "application/json");
                   });
    }

    [[nodiscard]] std::optional<Refusal> check(const httplib::Request& request) const {
        // Another site's name can be made to lead here, and the browser then takes us for that
        // site.
        const std::string host = request.get_header_value("Host");
        if (host != fmt::format("{}:{}", loopback, port_) &&
            host != fmt::format("localhost:{}", port_))
            return Refusal{403, "The studio answers only under its own address."};
        if (request.has_header("Origin") && request.get_header_value("Origin") != "http://" + host)
            return Refusal{403, "The studio answers only its own page."};
        const std::string& path = request.path;
        const std::string token = path.size() <= 1 ? request.get_param_value("token")
                                                   : path.substr(1, path.find('/', 1) - 1);
        if (!is_same_secret(token, token_))
            return Refusal{
                403, "Open the whole address that `rulewright studio` printed, with its token."};
        if (request.method == "GET") return std::nullopt;
        if (request.method != "POST") return Refusal{405, "The studio takes only GET and POST."};
        // The size of a body in chunks, or of a compressed one, is known only when it is too late.
        const std::string length = request.get_header_value("Content-Length");
        if (length.empty() || request.has_header("Transfer-Encoding") ||
            request.has_header("Content-Encoding"))
            return Refusal{411, "A request must state its length, and be sent as it is."};
        std::size_t bytes = SIZE_MAX;
        std::from_chars(length.data(), length.data() + length.size(), bytes);
        if (bytes > most_request_bytes)
            return Refusal{413, "The request is over the limit of 8 MiB."};
        return std::nullopt;
    }

    Handler handler_;
    std::string token_ = random_token();
    httplib::Server http_;
    int socket_ = -1;
    int port_ = 0;
    /// It goes first, and waits for the server to stop.
    std::future<void> running_;
};

Server::Server(std::uint16_t port, Handler handler)
    : listener_(std::make_unique<Listener>(port, std::move(handler))) {}

Server::~Server() = default;

std::string Server::address() const {
    return listener_->address();
}

}  // namespace rulewright::studio
