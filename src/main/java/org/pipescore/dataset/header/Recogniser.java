package org.pipescore.dataset.header;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pipescore.dataset.table.Heading;
import org.pipescore.units.Dimension;
import org.pipescore.units.Unit;
import org.pipescore.units.Units;

/** Tells from a header what its column holds, and says so when the header leaves a doubt. */
public final class Recogniser {
    // Only its case tells the hydraulic diameter Dh from the head difference dh, and the colour from ReD.
    private static final Pattern LOOKALIKE = Pattern.compile("(D_?h|Red)(?!\\p{L}).*");

    private Recogniser() {}

    public static Optional<Binding> recognise(String header, Heading heading) {
        if (LOOKALIKE.matcher(header).matches()) {
            return Optional.empty();
        }
        Optional<Binding> found = byName(header, heading).map(binding -> HeaderDoubts.of(binding, heading));
        return HeaderDoubts.manometer(header, heading, found.map(Binding::role)).or(() -> found);
    }

    /** What the user's rule makes of a column. */
    public static Binding apply(ColumnRule rule, String header, Heading heading) {
        if (rule.unit().isPresent() || rule.role().dimensions().isEmpty()) {
            return told(header, rule.role(), rule.unit(), rule.factor());
        }
        for (Role role : rule.role().withKin()) {
            Optional<Unit> unit = heading.splits(role.dimensions()).get(0).unit();
            if (unit.isPresent()) {
                return told(header, role, unit, rule.factor());
            }
        }
        Binding bare = new Binding(header, rule.role(), Optional.empty(), rule.factor(), true, false);
        return rule.role() == Role.SLOPE ? bare : HeaderDoubts.noUnit(bare, heading);
    }

    /** A head in mmHg could be a manometer's, so a true pressure in that unit goes by the name of one. */
    private static Binding told(String header, Role role, Optional<Unit> unit, double factor) {
        boolean mercury = role == Role.HEAD_LOSS
                && unit.filter(known -> known.symbol().endsWith("Hg")).isPresent();
        return new Binding(header, mercury ? Role.PRESSURE_DROP : role, unit, factor, true, false);
    }

    public static Optional<Binding> byName(String header, Heading heading) {
        List<Heading.Split> splits = new ArrayList<>(heading.splits(List.of(Dimension.values())));
        // The longest name first: h_in_m is the head at the inlet, not h in metres.
        Collections.reverse(splits);
        for (Heading.Split split : splits) {
            for (Role role : candidates(split.name(), heading)) {
                Optional<Unit> unit = heading.splits(role.dimensions()).stream()
                        .filter(own -> own.name().equals(split.name()))
                        .flatMap(own -> own.unit().stream())
                        .findFirst();
                if (unit.isPresent() || (role == Role.IGNORE && split.unit().isPresent())) {
                    return Optional.of(Binding.found(header, role, unit));
                }
            }
        }
        List<String> words = splits.get(0).name();
        Optional<Role> named =
                qualified(words, heading).or(() -> explained(words, heading)).or(() -> Vocabulary.named(words));
        if (named.isPresent()) {
            // F (N) is no friction factor, and Pipe (mm) no name.
            boolean strayUnit = named.get().dimensions().isEmpty()
                    && splits.get(0).unit().isPresent()
                    && !heading.asides().contains("%");
            return strayUnit ? Optional.empty() : Optional.of(Binding.found(header, named.get(), Optional.empty()));
        }
        return Vocabulary.symbolised(words).stream()
                .reduce((first, last) -> first == Role.TIME ? last : first)
                .map(role -> new Binding(header, role, Optional.empty(), 1, false, true));
    }

    private static List<Role> candidates(List<String> name, Heading heading) {
        return Stream.concat(
                        qualified(name, heading).or(() -> explained(name, heading)).stream(),
                        Vocabulary.meanings(name).stream())
                .flatMap(role -> role.withKin().stream())
                .toList();
    }

    /** The role that a name in brackets gives a mere symbol, as in "H (Flow depth)" or "Measured (Head loss)". */
    private static Optional<Role> explained(List<String> name, Heading heading) {
        boolean symbol = (String.join("", name).length() <= 2 || Vocabulary.areFillers(name))
                && Vocabulary.named(name).isEmpty();
        return symbol && !heading.remarks().isEmpty()
                ? Vocabulary.named(heading.remarks()).filter(role -> !role.isText())
                : Optional.empty();
    }

    /** The role that a word in brackets gives a name, as in "Diameter (OD)", "h (upstream)" or "f (Fanning)". */
    private static Optional<Role> qualified(List<String> name, Heading heading) {
        return heading.remarks().stream()
                // "(2)" marks a repeated header, and "(m)" or "(in)" is a unit wherever it stands.
                .filter(word -> word.length() > 1 && !Units.isKnown(word))
                .map(word -> Stream.concat(name.stream(), Stream.of(word)).toList())
                .flatMap(words -> Vocabulary.meanings(words).stream())
                // A word that adds nothing must not turn a symbol into a name.
                .filter(role -> !Vocabulary.meanings(name).contains(role))
                .findFirst();
    }
}
