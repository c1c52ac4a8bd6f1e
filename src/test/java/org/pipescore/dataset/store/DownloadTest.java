package org.pipescore.dataset.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The only server is a proxy on this computer, which answers with the address that it was asked for. */
class DownloadTest {
    private static final URI ADDRESS = URI.create("http://data.invalid/readings.csv");
    private HttpServer proxy;

    @BeforeEach
    void serve() throws IOException {
        proxy = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        proxy.createContext("/", exchange -> {
            try (exchange) {
                // That is "me:a@b" in Base64.
                boolean known =
                        "Basic bWU6YUBi".equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
                byte[] body = exchange.getRequestURI().toString().getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"test\"");
                exchange.sendResponseHeaders(known ? 200 : 407, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        proxy.start();
    }

    @AfterEach
    void stop() {
        proxy.stop(0);
    }

    private Download through(String login) {
        return new Download(
                ADDRESS,
                ADDRESS.toString().length(),
                Map.of(
                        "http_proxy",
                        "http://" + login + "127.0.0.1:" + proxy.getAddress().getPort()));
    }

    @Test
    void theProxyIsAskedAndGivenItsPassword() {
        assertThat(through("me:a%40b@").content()).asString().isEqualTo(ADDRESS.toString());
        assertThatThrownBy(through("")::content).hasMessageContainingAll("answered 407", "The proxy was 127.0.0.1:");
    }

    @Test
    void aFailureSaysWhyAndKeepsThePasswordSecret() {
        Download download = through("me:secret@");
        proxy.stop(0);

        assertThatThrownBy(download::content)
                .hasMessageContaining("it was refused")
                .hasMessageNotContaining("secret");
        assertThatThrownBy(new Download(ADDRESS, 1, Map.of("ALL_PROXY", "socks5://me:secret@gate.invalid"))::proxy)
                .hasMessageContaining("http://HOST:PORT")
                .hasMessageNotContaining("secret");
    }

    @ParameterizedTest
    @CsvSource({
        "https://data.invalid/a,HTTPS_PROXY,'',true",
        "https://data.invalid/a,http_proxy,'',false",
        "https://data.invalid/a,all_proxy,'other.invalid, ta.invalid',true",
        "https://www.data.invalid/a,https_proxy,.data.invalid,false",
        "https://data.invalid/a,https_proxy,*,false",
        "http://127.0.0.1:1/a,http_proxy,'',false"
    })
    void theVariablesChooseTheRoute(URI address, String variable, String exceptions, boolean proxied) {
        var download = new Download(address, 1, Map.of(variable, "gate.invalid:3128", "no_proxy", exceptions));

        assertThat(download.proxy().isPresent()).isEqualTo(proxied);
    }
}
