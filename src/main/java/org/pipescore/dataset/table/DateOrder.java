package org.pipescore.dataset.table;

/** How a date such as 04/05/2026 or 26-05-04 is meant. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
}
