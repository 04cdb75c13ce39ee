package likewise.realtime.stage;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other sites out. The Host must be this machine's own address, which defeats DNS rebinding; an Origin must be
 * the page's own; and on the local network every request needs the token.
 */
final class AccessCheck {
    private static final Set<String> LOOPBACK = Set.of("127.0.0.1", "localhost", "[::1]");
    private static final String COOKIE = "likewise-token";
    private static final String POLICY =
            "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'; form-action 'self'";

    private final @Nullable String token;

    AccessCheck(boolean lan) {
        byte[] secret = new byte[15];
        if (lan) {
            new SecureRandom().nextBytes(secret);
        }
        token = lan ? Base64.getUrlEncoder().encodeToString(secret) : null;
    }

    String bindHost() {
        return token == null ? "127.0.0.1" : "0.0.0.0";
    }

    /** Returns the page's addresses, with this machine's own first. */
    List<String> addresses(int port) {
        return Stream.concat(Stream.of("127.0.0.1"), lanHosts().stream())
                .map(host -> "http://" + host + ":" + port + "/" + (token == null ? "" : "?token=" + token))
                .toList();
    }

    private List<String> lanHosts() {
        try {
            return token == null
                    ? List.of()
                    : NetworkInterface.networkInterfaces()
                            .flatMap(NetworkInterface::inetAddresses)
                            .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
                            .map(InetAddress::getHostAddress)
                            .toList();
        } catch (SocketException e) {
            return List.of();
        }
    }

    void check(Context request) {
        String host = Objects.toString(request.header("Host"), "").toLowerCase(Locale.ROOT);
        String name = host.replaceFirst(":\\d+$", "");
        if (!LOOPBACK.contains(name) && !lanHosts().contains(name)) {
            throw new ForbiddenResponse("Open the address that Likewise printed.");
        }
        String origin = request.header("Origin");
        if (origin != null && !origin.equalsIgnoreCase("http://" + host)) {
            throw new ForbiddenResponse("Other sites cannot use the stage page.");
        }
        if (token != null && !isToken(request.cookie(COOKIE))) {
            if (!isToken(request.queryParam("token"))) {
                throw new ForbiddenResponse(
                        "This address has no token, or an old one. Likewise makes a new one at each start: open the address that it printed, or scan the QR code under Set-up.");
            }
            request.header("Set-Cookie", COOKIE + "=" + token + "; Path=/; HttpOnly; SameSite=Strict");
        }
        // Safari does not count a socket as 'self'.
        request.header("Content-Security-Policy", POLICY + "; connect-src 'self' ws://" + host);
        request.header("X-Content-Type-Options", "nosniff");
        request.header("Referrer-Policy", "same-origin");
        request.header("Cache-Control", "no-store");
    }

    private boolean isToken(@Nullable String offered) {
        return offered != null
                && token != null
                && MessageDigest.isEqual(
                        offered.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }
}
