/** The procedure by which the core paper ranks formulas, on any readings. */
@Internal
@NullMarked
package org.pipescore.study.method;

import org.jspecify.annotations.NullMarked;
import org.pipescore.Internal;
