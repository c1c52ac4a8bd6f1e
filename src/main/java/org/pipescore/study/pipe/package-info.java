/** What one pipe's readings say: which of them count, and each formula's coefficient and shape. */
@Internal
@NullMarked
package org.pipescore.study.pipe;

import org.jspecify.annotations.NullMarked;
import org.pipescore.Internal;
