package org.pipescore.app.league;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pipescore.cli.Cli;
import org.pipescore.formula.catalogue.Catalogue;
import org.pipescore.formula.catalogue.Publication;

/** Figures are those printed in Franquet's section 3.4 and Table 23. */
class PublishedEvidenceTest {
    @Test
    void theLeagueShowsTheFieldTestOfEachMaterial() {
        assertThat(Cli.run("league", "--formula", "colebrook", "--table", "published", "--format", "csv")
                        .out()
                        .lines())
                .hasSize(26)
                .contains(
                        "hdpe,\"Franquet, field test at Tortosa\",2,franquet,1.121,1.5276",
                        "asbestos-cement,\"Franquet, field test at Tortosa\",11,manning,12.0355,12.0355");
    }

    @Test
    void theyDoNotStandUnderAUsersOwnReadings() {
        assertThat(Cli.run("score", "tec-pvc", "--formula", "colebrook", "--format", "json")
                        .out())
                .contains("pvc")
                .doesNotContain("Tortosa");
    }

    @Test
    void aPaperLeadsWithItsRankingsBesideThePrintedOnes() {
        String out =
                Cli.runIn(Path.of("src"), "reproduce", "franquet-formulations").out();
        assertThat(out)
                .containsSubsequence(
                        "kutter",
                        "6 [6]",
                        "10 [10]",
                        "franquet",
                        "4.1719 [4.1719]",
                        "Printed cells",
                        "The ranking for used cast iron stands");
    }

    @Test
    void sixtyFormulasHaveTheirOriginalPublication() {
        assertThat(Catalogue.all().stream().flatMap(formula -> Publication.of(formula).stream()))
                .hasSizeGreaterThanOrEqualTo(60)
                .allMatch(one -> one.reference().matches(".+\\(\\d{4}\\).+")
                        && !one.citedIn().isEmpty());
    }

    /** By hand, 0.6 mm gives 2.709 m here. */
    @Test
    void usedAsbestosCementLosesAlikeByEachLawAndANewValueIsWarnedOf() {
        String pipe = " --flow 10L/s --diameter 100mm --length 100m --material asbestos-cement:used --format json";
        for (String law : List.of("colebrook", "hazen-williams", "manning")) {
            var result = Cli.run(("solve " + law + pipe).split(" ")).json();
            assertThat(result.number("head_loss_m")).isBetween(2.67, 2.72);
            assertThat(result.warningCodes()).doesNotContain("assumed-new");
        }
        assertThat(Cli.run(("solve scimemi" + pipe).split(" ")).json().warningCodes())
                .contains("assumed-new");
    }
}
