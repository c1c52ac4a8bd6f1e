package org.pipescore.dataset.table;

import java.util.regex.Pattern;

/** A total that was not brought up to date fails its arithmetic. It is still no reading, if its label is this plain. */
final class SummaryLabels {
    private static final Pattern NAMES = Pattern.compile(
            "(grand|sub|suma|soma)?(total(s|es|e|general|geral)?|totaux|totais)|sum|suma|soma|somme|summe"
                    + "|gesamt(summe|ergebnis)?|(average|avg|mean)(s|values?)?|prom(edios?)?|valor(es)?medios?"
                    + "|(valeur)?moyennes?|mittelwerte?|durchschnitt|stdev|stddev|standarddeviation|desvest"
                    + "|desviacion(tipica|estandar)|desviopadrao|ecarttype|standardabweichung");

    private SummaryLabels() {}

    static boolean include(String label) {
        return NAMES.matcher(Heading.key(label)).matches();
    }
}
