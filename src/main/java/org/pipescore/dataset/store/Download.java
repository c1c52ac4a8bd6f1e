package org.pipescore.dataset.store;

import java.io.IOException;
import java.net.Authenticator;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.text.Setting;

/**
 * Reads a file of known size from the network. This is the only place where pipescore uses it.
 *
 * @param environment the variables that may name a proxy. If none does, Java's own settings apply.
 */
record Download(URI address, int bytes, Map<String, String> environment) {
    private static final int PATIENCE_MILLISECONDS = 30_000;
    private static final int USUAL_PROXY_PORT = 80;

    byte[] content() {
        Optional<URI> proxy = proxy();
        String route = proxy.map(via -> " The proxy was " + via.getHost() + ":" + port(via) + ".")
                .orElse("");
        try {
            HttpURLConnection connection = open(proxy);
            connection.setConnectTimeout(PATIENCE_MILLISECONDS);
            connection.setReadTimeout(PATIENCE_MILLISECONDS);
            try {
                if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                    throw failure("the server answered " + connection.getResponseCode() + "." + route);
                }
                byte[] content = connection.getInputStream().readNBytes(bytes + 1);
                if (content.length != bytes) {
                    throw failure(
                            content.length > bytes
                                    ? "it is larger than the " + bytes + " bytes that are expected."
                                    : "only " + content.length + " of its " + bytes + " bytes came.");
                }
                return content;
            } finally {
                connection.disconnect();
            }
        } catch (IOException e) {
            throw failure("the connection failed: " + cause(e) + "." + route);
        }
    }

    private HttpURLConnection open(Optional<URI> proxy) throws IOException {
        if (proxy.isEmpty()) {
            return (HttpURLConnection) address.toURL().openConnection();
        }
        URI via = proxy.get();
        var connection = (HttpURLConnection) address.toURL()
                .openConnection(
                        new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(via.getHost(), port(via))));
        String[] login = Objects.toString(via.getUserInfo(), "").split(":", 2);
        connection.setAuthenticator(new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                return getRequestorType() == RequestorType.PROXY && login.length == 2
                        ? new PasswordAuthentication(login[0], login[1].toCharArray())
                        : null;
            }
        });
        return connection;
    }

    /** As curl reads them: https_proxy or http_proxy, then all_proxy, unless no_proxy names the host. This computer needs none. */
    Optional<URI> proxy() {
        String host = "." + address.getHost().toLowerCase(Locale.ROOT);
        boolean direct = Stream.of(
                        ("localhost,127.0.0.1," + variable("no_proxy").orElse("")).split("[,\\s]+"))
                .map(name -> name.toLowerCase(Locale.ROOT).replaceFirst("^\\*?\\.", ""))
                .anyMatch(name -> name.equals("*") || host.endsWith("." + name));
        return direct
                ? Optional.empty()
                : variable(address.getScheme() + "_proxy")
                        .or(() -> variable("all_proxy"))
                        .map(this::parsed);
    }

    /** Its text is never shown, since it may hold a password. */
    private URI parsed(String proxy) {
        String whole = proxy.contains("://") ? proxy : "http://" + proxy;
        if (!whole.matches(
                        "http://([\\w.~:!$&'()*+,;=-]*(%\\p{XDigit}{2}[\\w.~:!$&'()*+,;=-]*)*@)?[\\w.-]+(:\\d{1,5})?/?")
                || URI.create(whole).getHost() == null
                || URI.create(whole).getPort() > Character.MAX_VALUE) {
            throw failure("the proxy that the environment names cannot be used. Write it as http://HOST:PORT.");
        }
        return URI.create(whole);
    }

    private Optional<String> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(key -> environment.getOrDefault(key, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    private static int port(URI proxy) {
        return proxy.getPort() < 0 ? USUAL_PROXY_PORT : proxy.getPort();
    }

    private static String cause(IOException e) {
        if (e instanceof UnknownHostException) {
            return "the name " + e.getMessage() + " was not found. If your network has a proxy, set https_proxy";
        }
        if (e instanceof SocketTimeoutException) {
            return "no answer came in " + PATIENCE_MILLISECONDS / 1000 + " seconds";
        }
        if (e instanceof SSLException) {
            return "it could not be made secure, as when a certificate is not trusted";
        }
        if (e instanceof ProtocolException) {
            return "the server sent it on too many times, or did not answer as a web server";
        }
        return e instanceof ConnectException ? "it was refused" : Objects.toString(e.getMessage(), "it broke off");
    }

    private InputException failure(String reason) {
        return new InputException(address + ": " + reason
                + " Nothing was stored. Try again later, or save the file with a browser and give it with "
                + Setting.FROM.with("FILE") + ".");
    }
}
