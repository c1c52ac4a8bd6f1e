package org.pipescore.app.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pipescore.app.Input;

/** How a test in the field was made. */
public record FieldOptions(
        @Input(
                label = "HOW",
                help =
                        "The gauges' zero: static (the reading at no flow; the default for two gauges), fit (separately for each formula), none, or an amount such as 0.35m.")
        @Nullable
        String zero,

        @Input(label = "LENGTH", help = "How far the downstream gauge is above the upstream one, such as 7.5m.")
        @Nullable
        String rise,

        @Input(
                label = "DIAMETER:C",
                help = "A hydrant's outlet and its coefficient, for a column of pitot pressures: 2.5in:0.9.")
        @Nullable
        String outlet,

        @Input(
                name = "reach",
                label = "LENGTH:DIAMETER[,flow=COLUMN][,k=K][,material=M]",
                help = "One reach of a main, in place of --length and --diameter. Repeat it in the direction of flow.")
        List<String> reaches,

        @Input(label = "FILE", help = "Another logger's file, joined on time. Repeatable.")
        List<String> with,

        @Input(
                label = "NAME=QUANTITY:UNIT",
                help =
                        "What a logger's channel, or a file of one sensor, contains: 'Hill inlet=downstream:m'. Repeatable.")
        List<String> series,

        @Input(
                label = "auto|[FILE=]AMOUNT",
                help =
                        "Added to the times of one file, as in p.csv=-1h, or of all the --with files (default: found from the readings). Repeatable.")
        List<String> clockShift,

        @Input(
                label = "auto|none",
                help = "none keeps the surges, dropouts, pump starts and stuck sensors of a logger's record.")
        @Nullable
        String screen,

        @Input(
                label = "LINE[,LINE...]",
                help = "Set aside the readings on these lines of the file. The result lists them.")
        List<String> setAside,

        @Input(
                label = "YEAR",
                help =
                        "The year or date of the tests, if no column gives it. With the year laid, it gives each pipe's age.")
        @Nullable
        String tested) {}
