package org.pipescore.analysis.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.io.Outputs;
import org.pipescore.io.Workspace;

/**
 * A folder of results. A list kept in it says which files are ours and which analysis made each, so that stale ones
 * can be removed and nobody else's file is ever replaced.
 */
public final class ResultsFolder {
    private static final String LIST = ".pipescore-files";
    private static final String LIST_HEADER = "# pipescore results, version 1: command, analysis, file";
    private static final String INDEX = "README.md";
    private static final Pattern LISTED = Pattern.compile("(\\w+) (\\w[\\w-]*/\\w[\\w-]*) (\\w[\\w-]*/\\w[\\w.-]*)");
    private static final Pattern SECTION = Pattern.compile("<!-- (\\S+) -->\n(.*?)<!-- end -->\n", Pattern.DOTALL);

    private final Path folder;
    private final Outputs outputs;
    private final String name;

    /** Who made a file: a command, and an analysis as PAPER/NAME. */
    private record Maker(String command, String analysis) {}

    public ResultsFolder(Workspace workspace, String name) {
        folder = workspace.resolve(name);
        outputs = workspace.outputs();
        this.name = name;
    }

    /**
     * Adds the results to the outputs. What these analyses no longer make is removed after them.
     *
     * @param whole the papers that were run whole, so that what this command once made of them is stale otherwise
     */
    public void save(String command, List<Saved> results, Predicate<String> whole, String indexHeader) {
        boolean known = Files.exists(folder.resolve(LIST));
        Map<String, Maker> before = known ? listed() : Map.of();
        Set<String> renewed = results.stream().map(ResultsFolder::id).collect(Collectors.toSet());
        Map<String, Maker> after = new TreeMap<>(before);
        after.values()
                .removeIf(maker -> renewed.contains(maker.analysis())
                        || (maker.command().equals(command) && whole.test(paper(maker.analysis()))));
        Map<String, String> texts = new LinkedHashMap<>();
        for (Saved saved : results) {
            saved.files().forEach((file, text) -> {
                texts.put(saved.paper() + "/" + file, text);
                after.put(saved.paper() + "/" + file, new Maker(command, id(saved)));
            });
        }
        texts.keySet().forEach(file -> requireOurs(file, before.containsKey(file)));
        requireOurs(INDEX, known);
        requireOurs(LIST, true);
        texts.put(INDEX, index(indexHeader, results, after.values()));
        texts.put(
                LIST,
                LIST_HEADER + "\n"
                        + after.entrySet().stream()
                                .map(entry -> entry.getValue().command() + " "
                                        + entry.getValue().analysis() + " " + entry.getKey() + "\n")
                                .collect(Collectors.joining()));
        texts.forEach((file, text) -> outputs.replace(name + "/" + file, text.getBytes(StandardCharsets.UTF_8)));
        outputs.afterwards(() -> before.keySet().stream()
                .filter(file -> !after.containsKey(file))
                .forEach(this::remove));
    }

    private Map<String, Maker> listed() {
        List<String> lines = read(LIST).lines().toList();
        if (lines.isEmpty() || !lines.get(0).equals(LIST_HEADER)) {
            throw new InputException(name + "/" + LIST
                    + ": this is damaged, or from a newer pipescore. Choose an empty folder with --out.");
        }
        Map<String, Maker> files = new TreeMap<>();
        for (String line : lines) {
            Matcher parts = LISTED.matcher(line);
            if (parts.matches()) {
                files.put(parts.group(3), new Maker(parts.group(1), parts.group(2)));
            }
        }
        return files;
    }

    /** The sections of analyses that were not run this time stay as they are. */
    private String index(String header, List<Saved> results, Collection<Maker> makers) {
        Map<String, String> sections = new TreeMap<>();
        if (Files.isRegularFile(folder.resolve(INDEX))) {
            SECTION.matcher(read(INDEX)).results().forEach(match -> sections.put(match.group(1), match.group(2)));
        }
        for (Saved saved : results) {
            // The sign sorts it before the paper's other sections.
            sections.put(saved.paper() + "/!" + saved.name(), saved.indexLead());
            sections.put(id(saved), saved.indexEntry());
        }
        Set<String> made = makers.stream().map(Maker::analysis).collect(Collectors.toSet());
        sections.entrySet()
                .removeIf(section -> section.getValue().isEmpty()
                        || !made.contains(section.getKey().replace("/!", "/")));
        StringBuilder out = new StringBuilder(header);
        Set<String> headed = new HashSet<>();
        sections.forEach(
                (analysis, section) -> out.append(headed.add(paper(analysis)) ? "\n## " + paper(analysis) + "\n" : "")
                        .append("\n<!-- " + analysis + " -->\n" + section + "<!-- end -->\n"));
        return out.toString();
    }

    private void requireOurs(String file, boolean ours) {
        // It never writes a link, so one is not its own, whatever the list says.
        if (Files.isSymbolicLink(folder.resolve(file)) || (!ours && Files.exists(folder.resolve(file)))) {
            throw new InputException(name + "/" + file + " is there already, and pipescore did not write it. "
                    + "Move it, or choose another folder with --out.");
        }
        if (file.contains("/") && Files.isSymbolicLink(folder.resolve(paper(file)))) {
            throw new InputException(name + "/" + paper(file)
                    + " is a link to somewhere else. Remove it, or choose another folder with --out.");
        }
    }

    private void remove(String file) {
        Path paper = folder.resolve(paper(file));
        if (!Files.isDirectory(paper, LinkOption.NOFOLLOW_LINKS) || Files.isDirectory(folder.resolve(file))) {
            return;
        }
        try {
            Files.deleteIfExists(folder.resolve(file));
            try (Stream<Path> left = Files.list(paper)) {
                if (left.findAny().isEmpty()) {
                    Files.delete(paper);
                }
            }
        } catch (IOException e) {
            throw new InputException(
                    name + "/" + file + " is out of date and cannot be removed. Remove it yourself.", e);
        }
    }

    private String read(String file) {
        try {
            return Files.readString(folder.resolve(file)).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new InputException(name + "/" + file + ": cannot be read. Choose an empty folder with --out.", e);
        }
    }

    private static String id(Saved saved) {
        return saved.paper() + "/" + saved.name();
    }

    private static String paper(String path) {
        return path.substring(0, path.indexOf('/'));
    }
}
