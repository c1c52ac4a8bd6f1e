package org.pipescore.app.run;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pipescore.analysis.Analyses;
import org.pipescore.analysis.AnalysisResult;
import org.pipescore.analysis.CommandRunner;
import org.pipescore.analysis.store.ResultsFolder;
import org.pipescore.app.Input;
import org.pipescore.app.Session;
import org.pipescore.document.Document;
import org.pipescore.io.InputFile;
import org.pipescore.io.Workspace;
import org.pipescore.text.Fact;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** What {@code run} and {@code reproduce} share: checking, and saving the results.
 *
 * @param runner an analysis keeps its requests as command lines, which the door must read
 */
public record AnalysisOptions(
        @Input(label = "DIR", help = "Save the tables there as CSV and Markdown, with an index.") @Nullable
        String out,

        @Input(help = "Exit with status 1 if a printed cell is unexplained.")
        boolean check,

        CommandRunner runner) {

    /**
     * Runs analyses and saves their results.
     *
     * @param whole the papers of which every analysis is being run
     */
    Document run(String command, List<InputFile> files, Predicate<String> whole, Session session) {
        Workspace workspace = session.workspace();
        if (out != null && Files.isRegularFile(workspace.resolve(out))) {
            throw Setting.OUT.refusal(Words.quote(out) + " is a file. Give a folder.");
        }
        files.forEach(workspace::record);
        List<AnalysisResult> outcomes = Analyses.run(files, runner, session.progress());
        outcomes.forEach(outcome -> outcome.inputs().forEach(workspace::record));
        if (out != null) {
            new ResultsFolder(workspace, out)
                    .save(
                            command,
                            outcomes.stream().map(AnalysisFiles::of).toList(),
                            whole,
                            AnalysisFiles.INDEX_HEADER);
        }
        List<String> papers = outcomes.stream()
                .map(outcome -> outcome.analysis().paper())
                .distinct()
                .toList();
        return AnalysisView.of(
                outcomes,
                List.of(
                        new Fact("Ran", Words.count(files.size(), "analysis file") + " of " + Words.list(papers, 12)),
                        new Fact(
                                "Saved",
                                out == null
                                        ? "nothing; add " + Setting.OUT.with("DIR") + " for CSV and Markdown files"
                                        : "in " + out + "; its README.md is the index")),
                check);
    }
}
