/** Pools estimates that differ by more than their errors, as a meta-analysis does. */
@Internal
@NullMarked
package org.pipescore.stats.pooling;

import org.jspecify.annotations.NullMarked;
import org.pipescore.Internal;
