package org.pipescore.app.sheet;

import static org.pipescore.format.JsonFormat.object;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.pipescore.analysis.Analyses;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.document.Document;
import org.pipescore.hydraulics.Material;
import org.pipescore.io.Bundle;
import org.pipescore.text.Words;
import org.pipescore.units.Units;

/** List what a page offers to choose from: quantities with their units, materials, datasets and papers. */
public record ChoicesRequest() implements Request {
    private static final Set<Role> FOR_DESIGN = EnumSet.of(Role.LINK, Role.FROM, Role.TO, Role.PRICE);

    @Override
    public Document run(Session session) {
        return Document.builder("Choices")
                .field(
                        "quantities",
                        Stream.of(Role.values())
                                .filter(role -> !FOR_DESIGN.contains(role))
                                .map(role -> object(
                                        "id",
                                        role.id(),
                                        "units",
                                        role.dimensions().stream()
                                                .flatMap(dimension -> Units.symbols(dimension).stream())
                                                .toList()))
                                .toList())
                .field("materials", Stream.of(Material.values()).map(Words::id).toList())
                .field("datasets", new DatasetStore(session.workspace()).names())
                .field("papers", Analyses.papers(Bundle.root().resolve("analyses")))
                .build();
    }
}
