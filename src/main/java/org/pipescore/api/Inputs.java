package org.pipescore.api;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pipescore.app.Form;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.document.Document;
import org.pipescore.format.html.RunRecord;
import org.pipescore.io.Bundle;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;
import org.pipescore.text.Setting;
import org.pipescore.text.Warning;
import org.pipescore.text.WarningCode;
import org.pipescore.text.Words;

/** What a caller has said so far, by the names of a request's inputs. It is the library's way into the use cases. */
record Inputs(Map<String, Object> values) {
    static final Inputs NONE = new Inputs(Map.of());

    Inputs with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(name, value);
        return new Inputs(Map.copyOf(more));
    }

    Inputs with(Setting setting, Object value) {
        return with(Words.id(setting), value);
    }

    /** With one more value of a setting that repeats. */
    Inputs adding(Setting setting, String value) {
        Stream<?> earlier = values.get(Words.id(setting)) instanceof List<?> list ? list.stream() : Stream.empty();
        return with(setting, Stream.concat(earlier, Stream.of(value)).toList());
    }

    /** With these formulas, in place of any that a user could name. */
    Inputs with(Stream<FrictionFormula> formulas) {
        return with("supplied", formulas.map(FrictionFormula::candidate).toList());
    }

    /** Runs a use case, where files are looked for from a folder. */
    Result.Parts run(Class<? extends Request> useCase, Path folder) {
        try (Workspace workspace = Workspace.in(folder)) {
            var session = new Session(
                    workspace,
                    Progress.NONE,
                    (Long) values.getOrDefault("seed", 1L),
                    Optional.ofNullable((String) values.get("table")),
                    false);
            Document document = LibraryWording.guard(() -> {
                        Document result = Form.fill(useCase, values).run(session);
                        workspace.outputs().commit();
                        return result;
                    })
                    .warning(unused(useCase));
            return new Result.Parts(document.worded(LibraryWording.WORDS), RunRecord.of(List.of(), workspace));
        }
    }

    /** A study gathers the choices of both scoring and fitting, and neither takes them all. */
    private List<Warning> unused(Class<? extends Request> useCase) {
        Set<String> taken = Form.fields(useCase).stream().map(Form.Field::name).collect(Collectors.toSet());
        return Stream.of(Setting.values())
                .filter(setting -> values.containsKey(Words.id(setting))
                        && !taken.contains(Words.id(setting))
                        && setting != Setting.SEED
                        && setting != Setting.TABLE)
                .map(setting -> LibraryWording.WORDS.of(setting.toString()))
                .distinct()
                .map(name ->
                        WarningCode.OPTION_UNUSED.warning(name + " does not apply to this result, and was not used."))
                .toList();
    }

    Result.Parts run(Class<? extends Request> useCase) {
        return run(useCase, Bundle.root());
    }
}
