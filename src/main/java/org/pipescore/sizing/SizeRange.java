package org.pipescore.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pipescore.InputException;
import org.pipescore.text.Numbers;
import org.pipescore.text.Setting;

/**
 * The sizes to choose among, narrowest first.
 *
 * @param undersize the fraction by which a bore may fall short of the one that was worked out
 */
public record SizeRange(String name, List<PipeSize> sizes, double undersize) {
    public SizeRange {
        sizes = sizes.stream()
                .sorted(Comparator.comparingDouble(PipeSize::bore))
                .toList();
    }

    /** The narrowest size that is wide enough. */
    public Optional<PipeSize> atLeast(double bore) {
        return sizes.stream()
                .filter(size -> size.bore() >= bore * (1 - undersize) * (1 - 1e-12))
                .findFirst();
    }

    /** The same, or an {@link InputException} if every size is too narrow. */
    public PipeSize require(double bore) {
        return atLeast(bore)
                .orElseThrow(() -> tooNarrow("an inner diameter of " + Numbers.significant(bore * 1e3, 4) + " mm"));
    }

    public PipeSize widest() {
        return sizes.get(sizes.size() - 1);
    }

    /** The complaint that nothing in the range serves a need. */
    public InputException tooNarrow(String need) {
        return new InputException("no size in " + name + " is large enough for " + need
                + ": the largest inner diameter is "
                + Numbers.significant(widest().bore() * 1e3, 4)
                + " mm. Choose larger sizes, as with " + Setting.SIZES.with("dn") + " or " + Setting.SIZES.with("FILE")
                + ", or share the flow between two pipes.");
    }
}
