/** The core paper's procedure, as part of a score. */
@Internal
@NullMarked
package org.pipescore.app.method;

import org.jspecify.annotations.NullMarked;
import org.pipescore.Internal;
