package dev.muster.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.muster.events.Spelling;
import io.micronaut.core.annotation.Nullable;
import io.micronaut.core.annotation.Order;
import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.annotation.PreMatching;
import java.net.URI;
import java.security.MessageDigest;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides who may ask, before any route is matched. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(Ordered.HIGHEST_PRECEDENCE)
final class Guard {
    private static final String COOKIE = "muster-token";
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1]|\\[(0:){7}1])(:\\d+)?");
    private static final Set<String> OPEN = Set.of("/health", "/health/liveness", "/health/readiness");

    private final @Nullable String token;
    private final String policy;

    Guard(WebSettings settings) {
        token = settings.token();
        policy =
                ("default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none';"
                                + " frame-ancestors 'none'; img-src 'self' " + settings.tileOrigin())
                        .strip();
    }

    @RequestFilter
    @PreMatching
    @Nullable
    HttpResponse<?> admit(HttpRequest<?> request) {
        if (OPEN.contains(request.getPath())) {
            return null;
        }
        String host = requireNonNullElse(request.getHeaders().get("Host"), "");
        // A hostile name that resolves to 127.0.0.1 would make its page same-origin. With a token, that gains nothing.
        if (token == null && !LOOPBACK.matcher(host).matches()) {
            return Replies.error(
                    HttpStatus.FORBIDDEN,
                    "the Host header is " + Spelling.quote(host) + "; without a token, use localhost or 127.0.0.1");
        }
        if (isFromAnotherSite(request, host)) {
            return Replies.error(HttpStatus.FORBIDDEN, "another site's page may not use this service");
        }
        if (token == null
                || matches(bearer(request))
                || request.getCookies()
                        .findCookie(COOKIE)
                        .filter(cookie -> matches(cookie.getValue()))
                        .isPresent()) {
            return null;
        }
        if (request.getPath().equals("/")
                && matches(requireNonNullElse(request.getParameters().get("token"), "")
                        .replace(' ', '+'))) {
            return HttpResponse.seeOther(URI.create("/"))
                    .header("Set-Cookie", COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Lax");
        }
        return Replies.error(
                        HttpStatus.UNAUTHORIZED,
                        "this service needs its token: send Authorization: Bearer TOKEN, or open /?token=TOKEN")
                .header("WWW-Authenticate", "Bearer");
    }

    /** Following a link to the page is fine; anything else that another origin starts is not. */
    private static boolean isFromAnotherSite(HttpRequest<?> request, String host) {
        String origin = request.getHeaders().get("Origin");
        if (origin != null) {
            return !origin.equalsIgnoreCase("http://" + host) && !origin.equalsIgnoreCase("https://" + host);
        }
        String site = requireNonNullElse(request.getHeaders().get("Sec-Fetch-Site"), "none");
        return !site.equals("none")
                && !site.equals("same-origin")
                && !request.getPath().equals("/");
    }

    private static String bearer(HttpRequest<?> request) {
        return requireNonNullElse(request.getHeaders().get("Authorization"), "").replaceFirst("(?i)^Bearer +", "");
    }

    private boolean matches(String offered) {
        return token != null && MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8));
    }

    @ResponseFilter
    void harden(MutableHttpResponse<?> response) {
        response.getHeaders()
                .set("Content-Security-Policy", policy)
                .set("X-Content-Type-Options", "nosniff")
                .set("Cross-Origin-Resource-Policy", "same-origin")
                .set("Cache-Control", "no-cache");
    }
}
