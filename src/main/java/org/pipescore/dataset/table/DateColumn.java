package org.pipescore.dataset.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pipescore.units.Dimension;

/**
 * Where a table says when each reading was taken.
 *
 * @param clock the column of the time of day, if that stands apart from the date
 */
public record DateColumn(String header, Optional<String> clock) {
    private static final Pattern SAYS_SO = Pattern.compile(
            "(date|datetime|dateandtime|timestamp|unixtime|epoch|year|fecha|fechahora|data|datahora|datum|zeitstempel)(utc|gmt|local)?"
                    + "|(date|year|fecha|ano|annee)?(of|de|del|dela)?(test|tested|testing|ensayo|prueba|ensaio|essai)(date|year)"
                    + "|(date|year|fecha|ano|annee)(of|de|del|dela)?(test|testing|ensayo|prueba|ensaio|essai)|(date|year)?tested");
    private static final Pattern LAYING =
            Pattern.compile("laid|laying|^lay|instal|built|constru[ckz]|commission|inservice|vintage"
                    + "|colocacion|tendido|enservicio|assentamento|depose|diposa|baujahr|einbau|verleg");
    private static final Set<String> WHEN = Set.of("date", "year", "fecha", "ano");
    private static final int CELLS = 12;

    /** By what the cells hold. Of several columns, the first whose dates differ. It is never the date laid. */
    public static Optional<DateColumn> find(DataTable table, Predicate<String> allowed) {
        List<String> all = table.headers().stream()
                .filter(header -> allowed.test(header)
                        && !LAYING.matcher(Heading.key(header)).find())
                .filter(header ->
                        mostly(table, header, cell -> reader(header).read(cell).isDate()))
                .toList();
        // Beside a date, a plain "Year" either adds nothing or is the year laid.
        List<String> dated = all.stream()
                .filter(header -> all.size() == 1 || !Heading.key(header).equals("year"))
                .toList();
        return dated.stream()
                .filter(header -> table.sampled(header).distinct().limit(2).count() > 1)
                .findFirst()
                .or(() -> dated.stream().findFirst())
                .map(header -> at(table, header));
    }

    /** Whether a column says when each pipe was laid. */
    public static boolean isOfLaying(DataTable table, String header) {
        return isLaying(header, table.sampled(header).limit(CELLS));
    }

    /** Whether a label, with these values, says when a pipe was laid. */
    public static boolean isLaying(String label, Stream<String> values) {
        Heading heading = Heading.of(label);
        // "Installed length (m)" may well hold 1950.
        boolean measure = !label.endsWith(" in")
                && heading.splits(List.of(Dimension.LENGTH, Dimension.PRESSURE, Dimension.FLOW))
                        .get(0)
                        .unit()
                        .isPresent();
        return LAYING.matcher(Heading.key(label)).find()
                && !measure
                && (heading.words().stream().map(Heading::key).anyMatch(WHEN::contains)
                        || values.anyMatch(cell -> new DateText(true).read(cell).isDate()));
    }

    /** A column that is known to hold the dates. */
    public static DateColumn at(DataTable table, String header) {
        // A workbook may write a date alone with the time of midnight.
        boolean whole =
                table.sampled(header).anyMatch(cell -> cell.contains(":") && !cell.matches(".*[ T]00:00(:00)?"));
        return new DateColumn(
                header,
                table.headers().stream()
                        .skip(Math.max(0, table.index(header) - 1))
                        .limit(3)
                        .filter(other ->
                                !whole && mostly(table, other, cell -> !Double.isNaN(DateText.timeOfDay(cell))))
                        .findFirst());
    }

    public List<String> headers() {
        return Stream.concat(Stream.of(header), clock.stream()).toList();
    }

    static DateText reader(String header) {
        return new DateText(SAYS_SO.matcher(Heading.key(header)).matches());
    }

    private static boolean mostly(DataTable table, String header, Predicate<String> test) {
        List<String> cells = table.sampled(header).limit(CELLS).toList();
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
