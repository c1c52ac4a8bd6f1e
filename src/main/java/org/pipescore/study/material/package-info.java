/** What the pipes of one material say together: its typical wall, the spread, the growth with age, and suspect tests. */
@Internal
@NullMarked
package org.pipescore.study.material;

import org.jspecify.annotations.NullMarked;
import org.pipescore.Internal;
