package org.pipescore.hydraulics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pipescore.InputException;

class WallTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PEAD                    | hdpe
            Fundición gris          | cast-iron
            FG                      | cast-iron
            F.D.                    | ductile-iron
            FC                      | asbestos-cement
            uPVC                    | pvc
            PE 100                  | hdpe
            PVC-U                   | pvc
            G.I.                    | galvanised
            C. I. pipe (old)        | cast-iron:used
            PE 100 SDR 17.6         | hdpe
            Tubo de PVC PN10        | pvc
            Fonte ductile           | ductile-iron
            Stahl, neu              | steel:new
            fibrocemento            | asbestos-cement
            Hormigón                | concrete
            galvanized steel pipe   | galvanised
            cast-iron:used          | cast-iron:used
            used cast iron          | cast-iron:used
            Cast iron (old)         | cast-iron:used
            cast_iron, new          | cast-iron:new
            steel semi new          | steel:semi-new
            lightly used steel      | steel:semi-new
            """)
    void readsTheUsualNames(String typed, String label) {
        assertThat(Wall.parse(typed).label()).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pcv             | Did you mean 'pvc'?
            used cast irn   | Did you mean 'cast-iron'?
            steel:usde      | Did you mean 'used'?
            Hierro          | may be cast-iron, ductile-iron or galvanised
            vitrified clay  | unknown material
            new used steel  | unknown material
            used            | unknown material
            """)
    void refusesWhatItDoesNotKnow(String typed, String advice) {
        assertThatThrownBy(() -> Wall.parse(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void everyMaterialHasARoughnessInEveryState() {
        for (Material material : EnumSet.complementOf(EnumSet.of(Material.UNSTATED))) {
            for (Condition state : Condition.values()) {
                Wall wall = new Wall(material, state, OptionalDouble.empty());
                assertThat(wall.roughness()).isPresent();
                assertThat(Wall.parse(wall.label())).isEqualTo(wall);
            }
        }
        assertThat(Wall.UNSTATED.roughness()).isEmpty();
    }

    @Test
    void aSemiNewValueIsInterpolatedAndSaysSo() {
        Coefficient between = Wall.parse("cast-iron:semi-new").roughness().orElseThrow();
        assertThat(between.value()).isCloseTo(Math.sqrt(0.26 * 1.4) / 1000, within(1e-12));
        assertThat(between.provenance()).isEqualTo(Provenance.UNCONFIRMED);
    }
}
