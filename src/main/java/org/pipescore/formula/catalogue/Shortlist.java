package org.pipescore.formula.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pipescore.InputException;
import org.pipescore.formula.Candidate;
import org.pipescore.formula.Formula;
import org.pipescore.text.Words;

/** The formulas that a user names and types, from which a study's candidates are drawn. */
public final class Shortlist {
    private static final String ALL = "all";

    private final List<Formula> typed = new ArrayList<>();
    private final List<Formula> filed = new ArrayList<>();
    private final Map<String, Candidate> named = new LinkedHashMap<>();
    private final List<Candidate> supplied = new ArrayList<>();
    private boolean everything;

    /** Adds a typed formula, which is always a candidate. Formulas are added before any is named. */
    public void define(Formula formula) {
        requireNew(formula.id());
        typed.add(formula);
    }

    /** Adds a formula from a file. These are all candidates, unless some of them are named. */
    public void defineFromFile(Formula formula) {
        requireNew(formula.id());
        filed.add(formula);
    }

    /** Names "all", one formula, or several parted by commas: {@code blasius,hazen-williams:c=140}. */
    public void name(String text) {
        for (String one : split(text)) {
            if (one.strip().equalsIgnoreCase(ALL)) {
                everything = true;
            } else {
                Candidate candidate = Candidate.parse(one, this::get);
                named.putIfAbsent(candidate.label(), candidate);
            }
        }
    }

    /** Adds one that a program made. It counts as named, and no other may have its label. */
    public void supply(Candidate candidate) {
        supplied.add(candidate);
    }

    /** What was named or typed. "all" stands for the catalogue entries that pass the test. */
    public List<Candidate> chosen(Predicate<Formula> suits) {
        return candidates(everything, suits);
    }

    /** The same, but the catalogue entries that pass the test are there too when none was named. */
    public List<Candidate> orCatalogue(Predicate<Formula> suits) {
        return candidates(everything || (named.isEmpty() && supplied.isEmpty()), suits);
    }

    /** Whether the user leaves the choice among the whole catalogue: by naming "all", or by naming and typing nothing. */
    public boolean isOpen() {
        return everything || chosen(formula -> false).isEmpty();
    }

    private List<Candidate> candidates(boolean withCatalogue, Predicate<Formula> suits) {
        Map<String, Candidate> byLabel = new LinkedHashMap<>();
        Consumer<Formula> add = formula -> byLabel.putIfAbsent(formula.id(), Candidate.of(formula));
        if (withCatalogue) {
            Catalogue.all().stream().filter(suits).forEach(add);
        }
        byLabel.putAll(named);
        typed.stream().filter(formula -> everything || !isNamed(formula)).forEach(add);
        if (everything || filed.stream().noneMatch(this::isNamed)) {
            filed.forEach(add);
        }
        for (Candidate one : supplied) {
            if (byLabel.putIfAbsent(one.label(), one) != null) {
                throw new InputException(
                        "two formulas are named " + Words.quote(one.label()) + ". Rename one, or leave it out.");
            }
        }
        return List.copyOf(byLabel.values());
    }

    private boolean isNamed(Formula formula) {
        return named.values().stream()
                .anyMatch(candidate -> candidate.formula().id().equals(formula.id()));
    }

    private Formula get(String id) {
        return findOwn(id).or(() -> Catalogue.find(id)).orElseThrow(() -> Catalogue.unknown(id, own().toList()));
    }

    private Optional<Formula> findOwn(String id) {
        return own().filter(formula -> formula.id().equalsIgnoreCase(id)).findFirst();
    }

    private Stream<Formula> own() {
        return Stream.concat(typed.stream(), filed.stream());
    }

    private void requireNew(String id) {
        if (id.equalsIgnoreCase(ALL) || Catalogue.find(id).isPresent()) {
            throw new InputException(
                    Words.quote(id) + " is a built-in name. Call yours something else, such as my-" + id + ".");
        }
        if (findOwn(id).isPresent()) {
            throw new InputException(Words.quote(id) + " is defined twice. Give each formula its own name.");
        }
    }

    /** A comma parts both formulas and one formula's settings; a piece that begins with a new id starts a formula. */
    private static List<String> split(String text) {
        List<String> formulas = new ArrayList<>();
        for (String piece : text.split(",", -1)) {
            int last = formulas.size() - 1;
            boolean setting = !piece.contains(":")
                    && (piece.contains("=") || piece.isBlank() || Character.isDigit(piece.charAt(0)));
            if (setting && last >= 0 && formulas.get(last).contains(":")) {
                formulas.set(last, formulas.get(last) + "," + piece);
            } else {
                formulas.add(piece);
            }
        }
        return formulas;
    }
}
