package org.pipescore.app.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pipescore.InputException;
import org.pipescore.analysis.Analyses;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.document.Document;
import org.pipescore.io.InputFile;

/** Run saved analyses, and audit the printed tables that they name. */
public record RunRequest(
        @Input(positional = true, required = true, label = "ANALYSIS", help = "A TOML file, or a folder of them.")
        List<String> names,

        AnalysisOptions options)
        implements Request {

    @Override
    public Document run(Session session) {
        List<InputFile> files = new ArrayList<>();
        for (String name : names) {
            if (name.equals("-")) {
                throw new InputException(
                        "an analysis cannot come from standard input, since its paths start from its folder. Give a file.");
            }
            Path path = session.workspace().resolve(name).toAbsolutePath();
            files.addAll(
                    Files.isDirectory(path)
                            ? folder(path, name)
                            : List.of(session.workspace().input(name)));
        }
        return options.run("run", files, paper -> false, session);
    }

    /** The analyses in a folder, or else in each folder directly under it. */
    private static List<InputFile> folder(Path path, String name) {
        List<InputFile> files = Analyses.filesIn(path, name);
        if (files.isEmpty()) {
            files = Analyses.papers(path).stream()
                    .flatMap(paper ->
                            Analyses.filesIn(path.resolve(paper), name.replaceFirst("/$", "") + "/" + paper).stream())
                    .toList();
        }
        if (files.isEmpty()) {
            throw new InputException(name + ": this folder has no .toml file. Give an analysis, or a folder of them.");
        }
        return files;
    }
}
