package org.pipescore.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pipescore.io.Workspace;
import org.pipescore.text.Numbers;

/** Runs the usual commands and throws the results away, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final String PIPE = " --material pvc --diameter 50mm --length 10m";

    private Rehearsal() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        run("score -" + PIPE);
        run("fit - --formula hazen-williams" + PIPE);
        run("score tec-pvc --format json");
    }

    private static void run(String command) {
        String simulated = IntStream.rangeClosed(1, 12)
                .mapToObj(flow -> flow + ".0," + Numbers.significant(0.07 * Math.pow(flow, 1.8), 2) + ",15.5\n")
                .collect(Collectors.joining("", "flow_l_s,head_loss_m,temperature_c\n", ""));
        var workspace =
                new Workspace(Path.of(""), new ByteArrayInputStream(simulated.getBytes(StandardCharsets.UTF_8)));
        var nowhere = new PrintWriter(Writer.nullWriter());
        if (Main.run(List.of(command.split(" ")), workspace, nowhere, nowhere) != 0) {
            throw new IllegalStateException("could not rehearse " + command);
        }
    }
}
