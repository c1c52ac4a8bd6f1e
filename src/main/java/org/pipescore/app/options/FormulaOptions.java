package org.pipescore.app.options;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pipescore.InputException;
import org.pipescore.app.Input;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.formula.catalogue.Shortlist;
import org.pipescore.formula.typed.Definition;
import org.pipescore.formula.typed.DefinitionFile;
import org.pipescore.io.Workspace;
import org.pipescore.text.Setting;
import org.pipescore.text.Words;

/** Which formulas a command works with: the catalogue's, and the user's own.
 *
 * @param supplied those that a program holds
 */
public record FormulaOptions(
        @Input(
                name = "formula",
                label = "ID[:NAME=VALUE,...]",
                help = "A formula, with any coefficients to fix, such as hazen-williams:c=140; or all. Repeatable.")
        List<String> names,

        @Input(
                name = "define",
                label = "LAW",
                help = "Your own formula for f, J, V or Q, such as 'mine: f = a / Re^b; a=0.3, b=0.25'. Repeatable.")
        List<String> definitions,

        @Input(name = "definitions", label = "FILE", help = "A file of such formulas, one per line. Repeatable.")
        List<String> files,

        List<Candidate> supplied) {

    /** Only what the user named or typed, which may be nothing. {@code --formula all} names every law for pipes. */
    public List<Candidate> chosen(Workspace workspace) {
        return shortlist(workspace).chosen(formula -> formula.family().servesPipes());
    }

    /** The same; but with no {@code --formula}, or with {@code all}, every catalogue entry that suits comes first. */
    public List<Candidate> orCatalogue(Workspace workspace, Predicate<Formula> suits) {
        return shortlist(workspace).orCatalogue(suits);
    }

    public Shortlist shortlist(Workspace workspace) {
        Shortlist read = new Shortlist();
        files.forEach(file -> DefinitionFile.read(workspace.input(file), read::defineFromFile));
        each(Setting.DEFINE, definitions, text -> read.define(Definition.parse(text)));
        each(Setting.FORMULA, names, read::name);
        supplied.forEach(read::supply);
        return read;
    }

    /** The same, with the formulas that a command takes as its arguments. */
    public Shortlist shortlist(Workspace workspace, List<String> ids) {
        Shortlist named = shortlist(workspace);
        ids.forEach(named::name);
        return named;
    }

    private static void each(Setting option, List<String> values, Consumer<String> reader) {
        for (String value : values) {
            try {
                reader.accept(value);
            } catch (InputException e) {
                throw e.at(values.size() > 1 ? option + " " + Words.quote(value) : option.toString());
            }
        }
    }
}
