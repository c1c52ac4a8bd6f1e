/** Which formula a set of pipes supports, and why the others are not used. */
@Internal
@NullMarked
package org.pipescore.study.verdict;

import org.jspecify.annotations.NullMarked;
import org.pipescore.Internal;
