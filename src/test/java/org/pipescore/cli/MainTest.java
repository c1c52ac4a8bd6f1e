package org.pipescore.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pipescore.app.Form;
import org.pipescore.io.Workspace;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

class MainTest {
    /** The launcher hides its output, so a failure would only show as a slower start. */
    @Test
    void theRehearsalRunsToItsEnd() {
        assertThatCode(() -> Rehearsal.main(new String[0])).doesNotThrowAnyException();
    }

    @Test
    void mistakesOnTheCommandLineSayWhatToDo() {
        Cli.run().assertRefused("give a command", "score");
        Cli.run("scroe").assertRefused("unknown command 'scroe'", "Did you mean 'score'");
        Cli.run("score").assertRefused("DATA", "pipescore score --help");
        Cli.run("score", "tec-pvc", "--materail", "pvc").assertRefused("Did you mean '--material'");
        Cli.run("score", "tec-pvc", "--format", "pdf").assertRefused("json", "'pdf'");
        Cli.run("score", "tec-pvc", "--top", "1", "--top", "2").assertRefused("--top is given twice");
        Cli.run("score", "tec-pvc", "tec-pvc").assertRefused("given twice");
    }

    @Test
    void aStackTraceComesOnlyWithDebug() {
        assertThat(Cli.run("score", "nothing.csv", "--debug").err()).contains("\tat org.pipescore");
        Cli.run("score", "nothing.csv").assertRefused("nothing.csv");
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() {
        InputStream exhausting = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError();
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        };
        Cli.run(new Workspace(Path.of(""), exhausting), "score", "-")
                .assertRefused("ran out of memory", "PIPESCORE_OPTS=-Xmx");
    }

    @Test
    void progressShowsOnlyAfterTwoSecondsAndIsWiped() {
        StringWriter screen = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressLine line = new ProgressLine(new PrintWriter(screen), clock::get)) {
            clock.set(1_900_000_000L);
            line.report("scoring", 1, 4);
            assertThat(screen.toString()).isEmpty();
            clock.set(2_000_000_000L);
            line.report("scoring", 2, 4);
        }
        assertThat(screen.toString()).isEqualTo("\rscoring 50 % ...\r\r" + " ".repeat(16) + "\r");
    }

    @Test
    void everySettingThatATextCanMentionIsAnOption() {
        List<String> options = Stream.concat(
                        Command.ALL.stream().map(Command::request).filter(Class::isRecord),
                        Stream.of(OutputOptions.class))
                .flatMap(type -> Form.fields(type).stream())
                .map(Form.Field::name)
                .toList();
        assertThat(Setting.values()).allSatisfy(setting -> assertThat(options).contains(Words.id(setting)));
    }
}
