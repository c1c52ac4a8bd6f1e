/** Puts a verdict, and what was found in each pipe, into words and tables. */
@Internal
@NullMarked
package org.pipescore.app.verdict;

import org.jspecify.annotations.NullMarked;
import org.pipescore.Internal;
