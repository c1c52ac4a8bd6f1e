package org.pipescore.app.datasets;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pipescore.InputException;
import org.pipescore.app.Input;
import org.pipescore.app.Request;
import org.pipescore.app.Session;
import org.pipescore.dataset.read.MeasurementSettings;
import org.pipescore.dataset.store.Addition;
import org.pipescore.dataset.store.DataFile;
import org.pipescore.dataset.store.DatasetStore;
import org.pipescore.dataset.store.LinkedDataset;
import org.pipescore.document.Document;
import org.pipescore.io.InputFile;
import org.pipescore.io.Workspace;
import org.pipescore.text.Wording;
import org.pipescore.text.Words;

/** Fetch an open dataset from its owner, check it, and store it under datasets/measured. */
public record GetRequest(
        @Input(
                positional = true,
                required = true,
                label = "NAME",
                help = "One that 'datasets list' shows as available.")
        String name,

        @Input(label = "FILE", help = "A copy of the owner's file, in place of the download.") @Nullable
        String from)
        implements Request {
    @Override
    public Document run(Session session) {
        LinkedDataset linked = LinkedDataset.named(name, session.workspace());
        DatasetStore store = new DatasetStore(session.workspace());
        if (store.names().contains(name)) {
            throw new InputException(
                    name + " is stored already. To fetch it again, remove its two files from " + Workspace.STORE + ".");
        }
        try (Workspace scratch =
                new Workspace(Path.of(""), new ByteArrayInputStream(from == null ? linked.download() : new byte[0]))) {
            InputFile copy =
                    from == null ? scratch.input("-") : session.workspace().input(from);
            String origin = from == null ? linked.address().toString() : copy.name();
            linked.requireSame(copy, origin);
            var addition = new Addition(
                    store,
                    name,
                    new DataFile(new InputFile(name, copy.path()), Optional.of(linked.description())),
                    MeasurementSettings.DEFAULT,
                    linked.description(),
                    Addition.Duplicates.ALLOW,
                    session.progress());
            addition.addTo(session.workspace().outputs());
            return Document.builder(linked.description().title())
                    .fact("From", origin)
                    .fact("SHA-256", linked.sha256() + ", as described")
                    .fact("Source", linked.description().source())
                    .fact("Licence", linked.description().licence())
                    .facts(addition.dataset().background().doubtsAsFact().stream()
                            .toList())
                    .field("name", name)
                    .field("readings", addition.dataset().measurements().size())
                    .field("files", addition.files())
                    .verdict("Stored "
                            + Words.count(addition.dataset().measurements().size(), "reading") + " in "
                            + addition.files().get(0) + ". " + Wording.command("score " + name)
                            + " ranks the formulas on them.")
                    .build();
        }
    }
}
