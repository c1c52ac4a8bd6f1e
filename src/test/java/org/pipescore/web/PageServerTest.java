package org.pipescore.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.io.input.NullInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.app.Form;
import org.pipescore.cli.Cli;
import org.pipescore.io.InputFile;

/** What the server answers, and what it must not. The readings are made up. */
class PageServerTest {
    private static final String READINGS = "Re,darcy_f\n1e4,0.031\n2e4,0.026\n4e4,0.022\n";
    private static final HttpClient CLIENT = HttpClient.newHttpClient();

    @TempDir
    Path folder;

    private PageServer server;

    @BeforeEach
    void start() throws IOException {
        Files.writeString(folder.resolve("private.csv"), READINGS);
        Path named = Files.writeString(folder.resolve("named.csv"), READINGS);
        server = new PageServer(folder, Optional.of(new InputFile("named.csv", named)), 0, Cli::document);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private HttpResponse<String> send(String method, String path, String body)
            throws IOException, InterruptedException {
        return CLIENT.send(
                HttpRequest.newBuilder(URI.create(server.address()).resolve(path))
                        .header("Content-Type", method.equals("PUT") ? "text/csv" : "application/x-www-form-urlencoded")
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    @ParameterizedTest
    @CsvSource({
        "'',200",
        "page/app.css,200",
        "/,403",
        "/start,403",
        "/0123456789abcdef0123456789abcdef/,403",
        "page/PageServer.class,404",
        "page/no.js,404"
    })
    void onlyTheSecretAddressAnswers(String path, int status) throws IOException, InterruptedException {
        assertThat(send("GET", path, "").statusCode()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"localhost,200", "pipes.example,403", "127.0.0.1.example,403"})
    void theHostMustBeLocal(String host, String status) throws IOException {
        URI address = URI.create(server.address());
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        try (Socket socket = new Socket(address.getHost(), address.getPort());
                InputStream in = socket.getInputStream()) {
            socket.getOutputStream()
                    .write(("GET " + address.getPath() + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8)).startsWith("HTTP/1.1 " + status);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "score,data=private.csv,is not open",
        "sheet,data=./private.csv,is not open",
        "score,data=-,is not open",
        "score,data=named.csv&with=private.csv,is not open",
        "store,file=private.csv&name=a,is not open",
        "score,data=named.csv&definitions=private.csv,cannot give definitions",
        "score,data=named.csv&report=r.html,cannot give report",
        "fit,data=named.csv&epanet=a&out=b,cannot give epanet and out",
        "papers,out=here,cannot give out",
        "score,'',is missing"
    })
    void noPathIsTakenFromThePage(String command, String form, String message)
            throws IOException, InterruptedException {
        assertThat(send("POST", "run/" + command + "/json/1", form).body()).contains("\"problem\"", message);
    }

    /** A new option must be looked at before the page may give it. */
    @Test
    void noInputThatThePageCanGiveSpeaksOfAFileToWrite() {
        assertThat(Stream.of(PageCommand.values())
                        .flatMap(command -> command.fields().stream())
                        .map(Form.Field::name))
                .contains("data", "diameter")
                .doesNotContain("out", "epanet", "definitions", "from");
    }

    @Test
    void anUploadGoesByItsBareNameAndIsWrittenToNoFolderOfTheUsers() throws IOException, InterruptedException {
        assertThat(send("PUT", "files?name=../sub/mine.csv", READINGS).body()).isEqualTo("{\"name\":\"mine.csv\"}");
        assertThat(send("POST", "run/score/json/1", "data=mine.csv").body().replace("mine.csv", "named.csv"))
                .isEqualTo(send("POST", "run/score/json/2", "data=named.csv").body())
                .isEqualTo(Cli.typed(folder, "score named.csv --format json").out());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("private.csv", "named.csv");
    }

    @Test
    void allSheetsAndTheYearOfTheTestsCanBeGiven() throws IOException, InterruptedException {
        send("PUT", "files?name=old.csv", "Year laid,diameter_mm,flow_l_s,slope\n1976,100,5,0.01\n");
        assertThat(send("POST", "run/score/json/1", "data=old.csv&tested=2026&sheet=all")
                        .body())
                .contains("50 years");
    }

    @Test
    void anUploadPastTheLimitLeavesNothing() {
        try (var uploads = new Uploads()) {
            assertThatThrownBy(
                            () -> uploads.add("big.csv", new NullInputStream(Uploads.MOST_MEGABYTES * 1_000_000L + 1)))
                    .hasMessageContaining("over 200 MB");
            assertThat(uploads.folder()).isEmptyDirectory();
            assertThat(uploads.files()).isEmpty();
        }
    }

    @Test
    void workThatIsCancelledStops() {
        var job = new Job();
        job.cancel();
        try (var uploads = new Uploads()) {
            assertThatThrownBy(() -> new Answers(folder, uploads, Cli::document)
                            .run(
                                    PageCommand.SCORE,
                                    Answers.Delivery.BODY,
                                    Map.of("data", List.of("nikuradse-1933")),
                                    job))
                    .isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void serveRefusesAPortInUseAndAMissingFile() {
        Cli.typed(
                        folder,
                        "serve --no-browser --port "
                                + URI.create(server.address()).getPort())
                .assertRefused("is in use");
        Cli.typed(folder, "serve nothing.csv").assertRefused("no such file");
    }
}
