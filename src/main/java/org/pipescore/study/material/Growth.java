package org.pipescore.study.material;

import org.pipescore.stats.Interval;

/**
 * How fast a material's roughness grows, in metres a year, cut at zero.
 *
 * @param whenNew the roughness from which it grows
 * @param fittedWhenNew whether that was fitted too, or is the handbook's
 */
public record Growth(double value, Interval interval, double whenNew, boolean fittedWhenNew) {}
