package org.pipescore.app.formulas;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pipescore.document.Column;
import org.pipescore.document.Document;
import org.pipescore.document.Listing;
import org.pipescore.document.ResultTable;
import org.pipescore.document.ResultTable.Audience;
import org.pipescore.formula.Family;
import org.pipescore.formula.Formula;
import org.pipescore.formula.Limit;
import org.pipescore.formula.Need;
import org.pipescore.formula.Parameter;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.catalogue.HandbookLine;
import org.pipescore.formula.catalogue.Publication;
import org.pipescore.hydraulics.Coefficient;
import org.pipescore.hydraulics.Condition;
import org.pipescore.hydraulics.Material;
import org.pipescore.hydraulics.Provenance;
import org.pipescore.hydraulics.Roughness;
import org.pipescore.hydraulics.Wall;
import org.pipescore.text.Numbers;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** The catalogue as a list, and one formula in full. */
public final class FormulasView {
    private static final int EQUATION_WIDTH = 72;
    private static final int WALLS_WIDTH = 60;
    private static final String SYMBOLS = "f Darcy's factor, Re Reynolds number, rr roughness/D, J loss in m/m, V m/s,"
            + " Q m3/s, D inner diameter and R hydraulic radius in m, nu m2/s, D84 grain size in m";

    private FormulasView() {}

    public static Document list(List<Formula> formulas) {
        Document.Builder document = Document.builder("Friction formulas").fact("Symbols", SYMBOLS);
        for (Family family : Family.values()) {
            document.table(digest(family, formulas));
        }
        long unconfirmed = formulas.stream()
                .filter(formula -> formula.origin().provenance() == Provenance.UNCONFIRMED)
                .count();
        return document.table(entries(formulas))
                .table(materials())
                .verdict(Words.count(formulas.size(), "formula") + ", " + unconfirmed + " of them unconfirmed. "
                        + Wording.command("formulas ID") + " gives one's source and coefficients.")
                .build();
    }

    public static Document one(Formula formula) {
        Document.Builder document = Document.builder(formula.id());
        BiConsumer<String, String> fact = (label, text) -> {
            if (!text.isEmpty()) {
                document.fact(label, text);
            }
        };
        fact.accept("Equation", formula.equation());
        fact.accept("Symbols", SYMBOLS);
        for (Parameter parameter : formula.parameters()) {
            fact.accept("Parameter", parameter.name() + ": " + parameter.meaning() + bounds(parameter));
        }
        if (formula.needs().contains(Need.ROUGHNESS)) {
            fact.accept("Parameter", "roughness: the wall's, unless given as in " + formula.id() + ":roughness=0.01mm");
        }
        fact.accept("Range", range(formula));
        fact.accept("Made for", String.join(", ", materials(formula)));
        fact.accept("Author", author(formula));
        Publication.of(formula).ifPresent(first -> {
            fact.accept("Reference", first.reference());
            fact.accept("Cited in", first.citedIn());
        });
        fact.accept("Source", formula.origin().source());
        fact.accept("Provenance", Words.id(formula.origin().provenance()));
        fact.accept("Fitted to", String.join(", ", formula.origin().trainedOn()));
        fact.accept("Note", formula.note());
        document.table(entries(List.of(formula)));
        coefficients(formula).forEach(document::table);
        return document.build();
    }

    /** What a family is called in a heading. */
    public static String title(Family family) {
        return switch (family) {
            case FRICTION_FACTOR -> "Friction-factor laws";
            case COLEBROOK_APPROXIMATION -> "Explicit approximations of Colebrook";
            case EMPIRICAL -> "Empirical laws for water in pipes";
            case PIPE_AND_CHANNEL -> "Laws for pipes and channels";
            case CHANNEL -> "Laws for open channels";
            case USER -> "Your own laws";
        };
    }

    public static String range(Formula formula) {
        return formula.range().isEmpty()
                ? "no stated range"
                : formula.range().stream().map(Limit::text).collect(Collectors.joining(", "));
    }

    public static String author(Formula formula) {
        return (formula.origin().author() + " " + formula.origin().year()).strip();
    }

    /** The material table: each wall's roughness and its coefficients for the laws in common use. */
    public static ResultTable materials() {
        List<Formula> laws = Stream.of("hazen-williams", "manning", "kutter", "bazin", "scobey", "flamant", "franquet")
                .map(Catalogue::get)
                .toList();
        List<Column> columns = new ArrayList<>(
                List.of(Column.text("material", "Material"), Column.significant("roughness_mm", "Rough. (mm)", 4)));
        List<String> headings = List.of("H-W c", "Manning n", "Kutter m", "Bazin", "Scobey", "Flamant b", "Franquet");
        for (int i = 0; i < laws.size(); i++) {
            String key = laws.get(i).id().replace('-', '_') + "_"
                    + laws.get(i).parameters().get(0).name();
            columns.add(Column.significant(key, headings.get(i), 4));
        }
        columns.add(Column.text("unconfirmed", "Unconfirmed").asDetail());
        var table = ResultTable.builder("materials", "Handbook coefficients by material", columns);
        for (Wall wall : walls()) {
            List<Optional<Coefficient>> values = new ArrayList<>(List.of(wall.roughness()));
            laws.forEach(law -> values.add(law.parameters().get(0).handbook().apply(wall)));
            List<Object> row = new ArrayList<>(List.of(wall.label()));
            List<String> unconfirmed = new ArrayList<>();
            for (int i = 0; i < values.size(); i++) {
                row.add(values.get(i).map(Coefficient::value).orElse(Double.NaN) * (i == 0 ? 1e3 : 1));
                if (values.get(i)
                        .filter(value -> value.provenance() == Provenance.UNCONFIRMED)
                        .isPresent()) {
                    unconfirmed.add(i == 0 ? Formula.ROUGHNESS : laws.get(i - 1).id());
                }
            }
            row.add(unconfirmed);
            table.row(row.toArray());
        }
        return table.note("Many are unconfirmed: " + Wording.command("formulas ID")
                        + " gives the provenance and source of each.")
                .audience(Audience.FILES)
                .build();
    }

    private static List<Wall> walls() {
        List<Wall> walls = new ArrayList<>();
        for (Material material : EnumSet.complementOf(EnumSet.of(Material.UNSTATED))) {
            walls.add(Wall.of(material));
            if (Roughness.HANDBOOK.ages(material)) {
                walls.add(new Wall(material, Condition.USED, OptionalDouble.empty()));
            }
        }
        return walls;
    }

    private static ResultTable entries(List<Formula> formulas) {
        return Listing.of("formulas", "Formulas", formulas)
                .text("id", "Id", Formula::id)
                .text("family", "Family", Formula::family)
                .text("equation", "Equation", Formula::equation)
                .text(
                        "parameters",
                        "Parameters",
                        one -> one.parameters().stream().map(Parameter::name).toList())
                .text(
                        "needs",
                        "Needs",
                        one -> one.needs().stream().sorted().map(Words::id).toList())
                .text("range", "Range", FormulasView::range)
                .text("materials", "Made for", FormulasView::materials)
                .text("author", "Author", one -> one.origin().author())
                .text(
                        "year",
                        "Year",
                        one -> one.origin().year().isEmpty()
                                ? null
                                : one.origin().year())
                .text(
                        "reference",
                        "Original publication",
                        one -> Publication.of(one).map(Publication::reference).orElse(null))
                .text("source", "Source", one -> one.origin().source())
                .text("provenance", "Provenance", one -> one.origin().provenance())
                .text(
                        "trained_on",
                        "Fitted to",
                        one -> one.origin().trainedOn().stream().sorted().toList())
                .text("note", "Note", Formula::note)
                .details("family", "parameters", "needs", "materials", "reference", "trained_on", "note")
                .audience(Audience.FILES)
                .build();
    }

    private static ResultTable digest(Family family, List<Formula> formulas) {
        var table = ResultTable.builder(
                Words.id(family),
                title(family),
                Column.text("id", "Id"),
                Column.text("text", "Equation, then range and origin"));
        for (Formula formula : formulas) {
            if (formula.family() == family) {
                String origin =
                        (author(formula) + " (" + Words.id(formula.origin().provenance()) + ")").strip();
                String id = formula.id();
                for (String line : fold(formula.equation(), EQUATION_WIDTH)) {
                    table.row(id, line);
                    id = "";
                }
                fold(range(formula) + "; " + origin, EQUATION_WIDTH - 2).forEach(line -> table.row("", "  " + line));
            }
        }
        return table.audience(Audience.TERMINAL).build();
    }

    /** The handbook's values, once for the terminal with numbered sources, and once in full. */
    private static List<ResultTable> coefficients(Formula formula) {
        Column name = Column.text("parameter", "Name");
        Column walls = Column.text("walls", "Walls");
        Column provenance = Column.text("provenance", "Provenance");
        Column source = Column.text("source", "Source");
        var full = ResultTable.builder(
                "coefficients", "Coefficients", name, Column.text("value", "Value"), walls, provenance, source);
        var digest =
                ResultTable.builder("digest", "Coefficients", name, Column.text("value", "Value"), walls, provenance);
        List<String> sources = new ArrayList<>();
        List<Parameter> parameters = new ArrayList<>(formula.parameters());
        if (formula.needs().contains(Need.ROUGHNESS)) {
            parameters.add(new Parameter("roughness (m)", "", 0, 1, 0, false, Wall::roughness));
        }
        for (Parameter parameter : parameters) {
            for (HandbookLine line : HandbookLine.of(parameter.handbook())) {
                Coefficient value = line.coefficient();
                String shown = parameter.show(value.value());
                full.row(
                        parameter.name().replace(" (m)", ""),
                        parameter.words().isEmpty() ? (Object) value.value() : shown,
                        line.walls(),
                        value.provenance(),
                        value.source());
                if (!sources.contains(value.source())) {
                    sources.add(value.source());
                }
                List<String> folded = fold(String.join(", ", line.walls()), WALLS_WIDTH);
                digest.row(
                        parameter.name(),
                        shown,
                        folded.get(0),
                        Words.id(value.provenance()) + " [" + (sources.indexOf(value.source()) + 1) + "]");
                folded.stream().skip(1).forEach(rest -> digest.row("", "", rest, ""));
            }
        }
        digest.note(IntStream.range(0, sources.size())
                .mapToObj(i -> "[" + (i + 1) + "] " + sources.get(i))
                .collect(Collectors.joining("; ")));
        return List.of(
                digest.audience(Audience.TERMINAL).build(),
                full.audience(Audience.FILES).build());
    }

    private static String bounds(Parameter parameter) {
        if (!parameter.words().isEmpty()) {
            return "; one of " + String.join(", ", parameter.words());
        }
        return Double.isFinite(parameter.max())
                ? "; from " + Numbers.brief(parameter.min()) + " to " + Numbers.brief(parameter.max())
                : "";
    }

    private static List<String> materials(Formula formula) {
        return formula.materials().stream().sorted().map(Words::id).toList();
    }

    private static List<String> fold(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        while (rest.length() > width && rest.lastIndexOf(' ', width) > 0) {
            int clause = rest.lastIndexOf("; ", width - 1);
            int cut = clause > 0 ? clause + 1 : rest.lastIndexOf(' ', width);
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut + 1);
        }
        lines.add(rest);
        return lines;
    }
}
