package org.pipescore.app;

import java.util.Optional;
import org.pipescore.io.Progress;
import org.pipescore.io.Workspace;

/**
 * What a running use case can reach.
 *
 * @param table the one table that is asked for, if any
 * @param page whether a page will be drawn, so that the work that only a page shows is worth doing
 */
public record Session(Workspace workspace, Progress progress, long seed, Optional<String> table, boolean page) {}
