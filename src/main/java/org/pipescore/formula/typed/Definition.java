package org.pipescore.formula.typed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pipescore.InputException;
import org.pipescore.expression.Expression;
import org.pipescore.expression.Grammar;
import org.pipescore.expression.Lexeme;
import org.pipescore.expression.Operation;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Law;
import org.pipescore.formula.Limit;
import org.pipescore.formula.Need;
import org.pipescore.formula.Origin;
import org.pipescore.formula.Parameter;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.text.Nearest;
import org.pipescore.text.Words;
import org.pipescore.units.Quantity;

/**
 * Reads a law that a user typed, such as {@code mine: f = a / Re^b; a=0.3, b=0.25}. After the equation come, parted by
 * commas or semicolons, its parameters and its ranges ({@code Re=4000..1e5}), and last any {@code source=TEXT}.
 */
public final class Definition {
    private static final String EXAMPLE = "'mine: f = a / Re^b; a=0.3, b=0.25'";
    private static final int LONGEST = 4000;
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,59}");
    private static final Pattern SOURCE = Pattern.compile(";\\s*source\\s*=");

    private final Map<String, Parameter> parameters = new LinkedHashMap<>();
    private final List<Limit> range = new ArrayList<>();
    private final Set<Need> needs = EnumSet.noneOf(Need.class);

    private Definition() {}

    /** The formula; an {@link InputException} names any mistake and its position in the text. */
    public static Formula parse(String text) {
        if (text.length() > LONGEST) {
            throw new InputException(
                    "the definition is too long: " + text.length() + " characters, where " + LONGEST + " is the most.");
        }
        Matcher source = SOURCE.matcher(text);
        return source.find()
                ? new Definition()
                        .read(
                                text.substring(0, source.start()),
                                text.substring(source.end()).strip())
                : new Definition().read(text, "typed by the user");
    }

    private Formula read(String text, String source) {
        int colon = text.indexOf(':');
        int equals = text.indexOf('=');
        if (colon < 0 || equals < colon) {
            throw new InputException(
                    Words.quote(text) + " is not a name, a colon and an equation. Write it like " + EXAMPLE + ".");
        }
        String id = text.substring(0, colon).strip();
        if (!ID.matcher(id).matches()) {
            throw new InputException(Words.quote(id)
                    + " cannot name a formula. Use up to 60 letters, digits and hyphens, as in " + EXAMPLE + ".");
        }
        TypedLaw.Subject subject = subject(text.substring(colon + 1, equals));
        int end = text.indexOf(';', equals) < 0 ? text.length() : text.indexOf(';', equals);
        String right = text.substring(equals + 1, end);
        List<Lexeme> lexemes = Grammar.check(right, equals + 1);
        for (String clause : text.substring(end).split("[;,]", -1)) {
            if (!clause.isBlank()) {
                clause(clause.strip());
            }
        }
        Law law = law(subject, lexemes);
        return new Formula(
                id,
                Family.USER,
                subject.text + " = " + right.strip(),
                List.copyOf(parameters.values()),
                Collections.unmodifiableSet(needs),
                List.copyOf(range),
                new Origin("", "", source, Provenance.USER, Set.of()),
                law);
    }

    private static TypedLaw.Subject subject(String left) {
        String bare = left.replaceAll("\\s", "");
        return Arrays.stream(TypedLaw.Subject.values())
                .filter(subject -> subject.text.equalsIgnoreCase(bare))
                .findFirst()
                .orElseThrow(() -> new InputException("a law cannot be for " + Words.quote(left.strip())
                        + ". Write it for f (Darcy's factor), 1/sqrt(f), J (m/m), V (m/s) or Q (m3/s)."));
    }

    private Law law(TypedLaw.Subject subject, List<Lexeme> lexemes) {
        List<String> names = new ArrayList<>(Symbol.NAMES);
        names.addAll(parameters.keySet());
        Set<Symbol> used = EnumSet.noneOf(Symbol.class);
        Set<String> unused = new LinkedHashSet<>(parameters.keySet());
        for (Lexeme lexeme : lexemes) {
            check(lexeme, names);
            Symbol.named(lexeme.text()).ifPresent(used::add);
            unused.remove(lexeme.text());
        }
        Expression expression = Expression.of(lexemes, names);
        if (!unused.isEmpty()) {
            throw new InputException("the equation does not use " + Words.list(List.copyOf(unused), 5)
                    + ". Use each parameter, or remove it.");
        }
        if (subject.givesFlow() && !used.contains(Symbol.SLOPE)) {
            throw new InputException("a law for " + subject.text + " must depend on the friction slope. Use J in it.");
        }
        needs.addAll(subject.symbol.needs());
        used.forEach(symbol -> needs.addAll(symbol.needs()));
        return new TypedLaw(subject, expression, used);
    }

    private static void check(Lexeme lexeme, List<String> names) {
        String word = lexeme.text();
        if (lexeme.kind() == Lexeme.Kind.FUNCTION && word.equals("log")) {
            throw new InputException(lexeme.located()
                    + " could mean either logarithm, and books on friction use both. Write log10 or ln.");
        }
        if (lexeme.kind() == Lexeme.Kind.NAME && !names.contains(word) && !reserved(word)) {
            // Any one letter is a slip away from any other, so it is matched by case alone.
            List<String> near = word.length() > 1
                    ? names
                    : names.stream().filter(word::equalsIgnoreCase).toList();
            throw new InputException("unknown name " + lexeme.located() + "." + Nearest.hint(word, near)
                    + " The variables are Re, rr (relative roughness), eps (roughness), D, R, V, Q, J, f, nu, g and"
                    + " D84; a parameter is declared after a semicolon, as in '; " + word + "=1'.");
        }
    }

    private void clause(String clause) {
        String[] sides = clause.split("=", 2);
        String name = sides[0].strip();
        if (!Lexeme.NAME.matcher(name).matches()) {
            throw new InputException(
                    Words.quote(clause) + " is not a parameter. Write NAME=VALUE, with a point in any decimals.");
        }
        try {
            if (sides.length == 2 && sides[1].contains("..")) {
                limit(name, sides[1]);
            } else {
                parameter(
                        name,
                        sides.length == 2
                                ? Optional.of(Coefficient.given(Quantity.number(sides[1])))
                                : Optional.empty());
            }
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    private void parameter(String name, Optional<Coefficient> value) {
        if (Symbol.NAMES.contains(name) || name.equals(Formula.ROUGHNESS) || reserved(name)) {
            throw new InputException(
                    "this name is taken by a variable or a function. Call the parameter something else.");
        }
        double start = value.map(Coefficient::value).orElse(1.0);
        Parameter parameter = new Parameter(
                name,
                "a typed parameter",
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                start,
                true,
                wall -> value);
        if (parameters.put(name, parameter) != null) {
            throw new InputException("this parameter is declared twice. Declare it once.");
        }
    }

    private void limit(String name, String text) {
        Limit.Variable variable = Symbol.named(name)
                .flatMap(Symbol::limited)
                .orElseThrow(() -> new InputException("a range can be stated only in Re, rr, D, R, V, J or D84."));
        String[] ends = text.split("\\.\\.", 2);
        double min = ends[0].isBlank() ? 0 : Quantity.number(ends[0]);
        double max = ends[1].isBlank() ? Double.POSITIVE_INFINITY : Quantity.number(ends[1]);
        if (!(0 <= min && min < max)) {
            throw new InputException("a range runs from zero or more to something greater, as in Re=4000..1e5.");
        }
        range.add(new Limit(variable, min, max));
    }

    private static boolean reserved(String name) {
        return name.equals("pi") || Operation.BY_NAME.containsKey(name);
    }
}
