package org.pipescore.dataset.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pipescore.InputException;
import org.pipescore.dataset.Dataset;
import org.pipescore.dataset.Measurements;
import org.pipescore.dataset.Measurements.Kind;
import org.pipescore.dataset.SetAside;
import org.pipescore.dataset.With;
import org.pipescore.dataset.header.Binding;
import org.pipescore.dataset.header.ColumnRule;
import org.pipescore.dataset.header.Recogniser;
import org.pipescore.dataset.header.Role;
import org.pipescore.dataset.table.DataTable;
import org.pipescore.dataset.table.Heading;
import org.pipescore.dataset.table.TableSettings;
import org.pipescore.text.WarningCode;
import org.pipescore.units.Unit;
import org.pipescore.units.Units;

/** The readings here are simulated. Expected values are worked by hand, with IAPWS water at 20 C: 998.207 kg/m3. */
class MeasurementReaderTest {
    private static final MeasurementSettings RIG = With.constant(
            With.constant(
                    With.constant(With.constant(MeasurementSettings.DEFAULT, "diameter", "50mm"), "length", "10m"),
                    "material",
                    "pvc"),
            "temperature",
            "20C");

    /** Rows are parted by ~ and cells by commas. */
    private static Dataset read(String text, MeasurementSettings settings) {
        List<List<String>> rows = Stream.of(text.split("~", -1))
                .map(row -> List.of(row.split(",", -1)))
                .toList();
        return MeasurementReader.read(
                DataTable.of("t.csv", rows.get(0), rows.subList(1, rows.size()), TableSettings.DEFAULT), settings);
    }

    // 2 L/s in 50 mm is 1.018592 m/s and Re 50757; 0.25 m of water is 2447.27 Pa, and f is 0.023630.
    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow_l_s,head_loss_m~2,0.25",
                "Q (m³/h),Δh [cm]~7.2,25",
                "Flow (gpm),Head loss (ft)~31.70065,0.820210",
                "caudal l/min,Pérdida de carga (m.c.a.)~120,0.249552",
                "Q [L s-1],ΔP (kPa)~2,2.44727",
                "Q/(L/s),dp_mmHg~2,18.3560",
                "Volumenstrom in l/s,Druckverlust in mbar~2,24.4727",
                "V (m/s),hf (m/m)~1.018592,0.025",
                "velocity_m_s,J (m/km)~1.018592,25",
                "velocity_m_s,slope~1.018592,0.025",
                "V (L),t (s),pressure gradient (Pa/m)~40,20,244.727",
                "Mass (kg),Time (min),Head loss (kPa)~59.8924,0.5,2.44727",
                "Q (kg/s),h1 (m),h2 (m)~1.996414,1.5,1.25",
                "flow_l_s,h_in_m,h_out_m~2,1.5,1.25",
                "flow_l_s,p1 (kPa),p2 (kPa),z1 (m),z2 (m)~2,100,102.44727,3.5,3",
                "flow_l_s,Mercury manometer (mm)~2,19.8885",
                "flow_l_s,head_loss_m~-2,-0.25",
                "flow,head loss~2 L/s,25 cm",
                "Flow rate Q (litres/sec),Head loss hf (m of water)~2,0.249552",
                "Caudal Q (lts/hora),Pérdida de carga hf (cm),Tª (ºC),Ø int (mm)~7200,25,20,50",
                "Volume V (L),Time to collect (sec),Druckverlust Δp [kPa]~40,20,2.44727",
                "Reynolds number Re,Fanning friction factor f~50757,0.0059075",
                "flow_l_s,hf/L (m/m),Outer diameter D (mm),Wall thickness t (mm)~2,0.025,63,6.5",
                "flow_l_s,h1 (mmHg),h2 (mmHg),hf (mm H2O)~2,120,100,249.552",
                "flow_l_s,H (upstream) [m],H (downstream) [m]~2,1.5,1.25",
                "flow_l_s,h1 (m),h2 (m),hf (theoretical) [m],± hf (m)~2,1.5,1.25,0.254,0.002",
                "Re,f (exp),f (Colebrook)~50757,0.023630,0.0209",
                "flow_l_s,Pressure p1 (kPa),Pressure p2 (kPa),Elevation z1 (m),Elevation z2 (m)~2,100,102.44727,3.5,3",
                "flow_l_s,p1 (kPa),p2 (kPa),z2-z1 (m)~2,100,102.44727,-0.5",
                "flow_l_s,head_loss_m,Diameter (DN) [mm],Ta (°C)~2,0.25,63,31",
                "Re,f~50757,0.023630",
                "Re,f (Fanning)~50757,0.0059075",
                "flow_l_s,Q (m3/h),head_loss_m~2,7.2,0.25",
                "flow_l_s,head_loss_m,Diameter (outer) [mm],wall_thickness_mm,Dh (mm)~2,0.25,63,6.5,50"
            })
    void everyWayOfTakingAReadingGivesTheSame(String text) {
        Dataset dataset = read(text, RIG);
        assertThat(dataset.measurements().velocity().get(0)).isCloseTo(1.018592, withinPercentage(0.01));
        assertThat(dataset.measurements().slope().get(0)).isCloseTo(0.025, withinPercentage(0.02));
        assertThat(dataset.warnings()).isEmpty();
    }

    @Test
    void pressureBecomesHeadAtTheReadingsOwnTemperature() {
        Measurements data = read("flow_l_s,dp_kpa,T (°F),D (in),L (ft)~2,10,176,2,100", MeasurementSettings.DEFAULT)
                .measurements();
        // IAPWS gives 971.79 kg/m3 at 80 C.
        assertThat(data.slope().get(0)).isCloseTo(10_000 / (971.79 * 9.80665 * 30.48), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            flow,head_loss_m~2,0.25                        | --column flow=flow:L/s
            flow_l_s,Q (m3/h),head_loss_m~2,9,0.25         | could each be the flow, and they differ on line 2
            flow_l_s,hf (mmHg)~2,20                        | --column 'hf (mmHg)=mercury-manometer:mm'
            flow_l_s,Manometer (mm)~2,20                   | mercury under water
            flow_l_s,Head loss (mmHg)~2,20                 | mercury under water
            flow_l_s,Δh (Hg) [mm]~2,20                     | mercury under water
            flow_l_s,h1 (mm Hg),h2 (mm Hg)~2,120,100       | --column 'h1 (mm Hg)=upstream:mm*12.57'
            flow_l_s,Δh (mm),h1 (mmHg),h2 (mmHg)~2,20,120,100 | --column 'Δh (mm)=mercury-manometer:mm'
            flow_l_s,h_in,h_out~2,1.5,1.25                 | have no unit
            flow_l_s,h1 (m),h2 (m),h3 (m)~2,1.5,1.4,1.25   | --column 'h3 (m)=downstream'
            flow_l_s,Δh (venturi) [m]~2,0.4                | is marked 'venturi'
            flow_l_s,√h (m)~2,0.5                          | no column gives the loss
            flow_l_s,dp_kpa,Δz (m)~2,4,0.15                | --column 'Δz (m)=rise:m*-1'
            flow_l_s,dp_kpa,Height 1 (m),Height 2 (m)~2,4,0,1 | may be a tap's elevation
            Q (10^-3 m3/s),head_loss_m~2,0.25              | has a scale in its header
            Re (x1000),darcy_f~50,0.02                     | has a scale in its header
            flow_l_s,head_loss_m~2,25 cm                   | does not fit its header
            Re,f~50000,0.0052~90000,0.0046                 | --column f=fanning-f
            Re,Friction coefficient~50000,0.0026           | near 8
            Re,f~50000,2.1                                 | darcy-f*0.01
            flow_l_s,head_loss_m,diameter_mm~2,0.25,56     | --diameter 50 mm contradicts 'diameter_mm', which gives 56 mm
            flow_l_s,head_loss_m,material~2,0.25,copper    | --material pvc contradicts
            flow_l_s,head_loss_m,Temperature~2,0.25,68     | never guessed
            flow_l_s,head_loss_m,roughness_mm~2,0.25,60    | line 2: the roughness is 1.2 times the inner diameter
            flow_l_s,head_loss_m,material~2,0.25,coper     | line 2: unknown material 'coper'
            flow_l_s,p1_kpa,p2_kpa,z1_m~2,9,7,1            | only one tap has an elevation
            flow_l_s,head_loss_m~2,-0.25                   | opposite signs
            flow_l_s,pressure_kpa~2,100                    | no column gives the loss
            flow_l_s,head_loss_m                           | no readings
            """)
    void refusesWithTheCauseAndTheCure(String text, String message) {
        assertThatThrownBy(() -> read(text, RIG))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("t.csv")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow_l_s,slope~2,0.025                                  | Give --diameter
            flow_l_s,head_loss_m,diameter_mm~2,0.25,50              | Give --length
            flow_l_s,slope,OD (mm)~2,0.025,63                       | is the outer diameter
            flow_l_s,slope,Diameter (OD) [mm]~2,0.025,63            | is the outer diameter
            flow_l_s,slope,D (ext.) [mm]~2,0.025,63                 | is the outer diameter
            flow_l_s,slope,Durchmesser da [mm]~2,0.025,63           | is the outer diameter
            flow_l_s,slope,diameter_mm,temperature_c~2,0.025,50,240 | line 2: there are no properties
            reynolds,darcy_f,roughness_mm~5e4,0.02,0.1              | no inner diameter to divide it by
            flow_l_s,dp_kpa,D (m),L (m),nu (cSt)~2,1,0.05,1,15      | Give it with --density
            hydraulic_radius_m,slope,flow_l_s~1,0.001,900           | velocity_m_s
            """)
    void saysWhatIsMissing(String text, String message) {
        assertThatThrownBy(() -> read(text, MeasurementSettings.DEFAULT)).hasMessageContaining(message);
    }

    @Test
    void aColumnRuleSettlesWhatTheHeaderCannot() {
        Dataset dataset = read(
                "A,flow_l_s,B,Temperature~7.2,5,-250,300",
                With.column(With.column(With.column(RIG, "A=flow:m3/h"), "b=head-loss:mm*-1"), "Temperature=ignore"));
        assertThat(dataset.measurements().darcy(0)).isCloseTo(0.023630, withinPercentage(0.01));
        assertThat(dataset.facts().get(0).text())
                .isEqualTo("'A' = flow (m3/h), 'B' x -1 = head loss (mm); not used: 'flow_l_s' and 'Temperature'");
        assertThatThrownBy(() -> With.column(RIG, "A=flwo")).hasMessageContaining("Did you mean 'flow'?");
        assertThatThrownBy(() -> With.column(RIG, "A=flow:kPa")).hasMessageContaining("not a unit of flow");
    }

    @Test
    void theOptionsThatSettleADoubtGiveTheTrueLoss() {
        MeasurementSettings limbs =
                With.column(With.column(RIG, "h1 (mmHg)=upstream:mm*12.57"), "h2 (mmHg)=downstream:mm*12.57");
        assertThat(read("flow_l_s,h1 (mmHg),h2 (mmHg)~2,119.8885,100", limbs)
                        .measurements()
                        .slope()
                        .get(0))
                .isCloseTo(0.025, withinPercentage(0.02));
        assertThat(read("flow_l_s,dp_kpa,Δz (m)~2,-2.44727,0.5", With.column(RIG, "Δz (m)=rise:m*-1"))
                        .measurements()
                        .slope()
                        .get(0))
                .isCloseTo(0.025, withinPercentage(0.02));
    }

    @Test
    void aLoggersMissingValueIsNoReversedFlow() {
        assertThat(read("flow_l_s,head_loss_m~2,0.25~-9999,-9999", RIG).setAside())
                .containsExactly(new SetAside(3, "'flow_l_s' has no value"));
    }

    @Test
    void warnsOfRunningTotalsAndOfABoreThatStopsBeingWritten() {
        assertThat(read("V (L),t (s),slope~60,60,0.01~180,120,0.02~360,180,0.05~600,240,0.08~900,300,0.1", RIG)
                        .warnings())
                .extracting(warning -> warning.code().toString())
                .containsExactly("running-totals");
        assertThat(read("V (L),t (s),slope~60,60,0.01~120,60,0.02~180,60,0.05~240,60,0.08~300,60,0.1", RIG)
                        .warnings())
                .isEmpty();
        assertThat(read("flow_l_s,slope,D (mm)~2,0.02,50~2.5,0.03,50~3,0.05,~4,0.08,", MeasurementSettings.DEFAULT)
                        .warnings())
                .extracting(warning -> warning.code().toString())
                .contains("not-filled-down");
    }

    @Test
    void setsAsideWhatCannotBeUsed() {
        Dataset dataset = read("flow_l_s,head_loss_m~0,0~2,0.25~3,~2,-1~1e200,1", RIG);
        assertThat(dataset.rowsRead()).isEqualTo(5);
        assertThat(dataset.measurements().line().get(0)).isEqualTo(3);
        assertThat(dataset.setAside())
                .containsExactly(
                        new SetAside(2, "'flow_l_s' is zero"),
                        new SetAside(4, "'head_loss_m' has no value"),
                        new SetAside(5, "the flow and the loss have opposite signs"),
                        new SetAside(6, "its numbers are too large or too small to be a reading"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow_l_s,velocity_m_s,head_loss_m~2.000,0.6416,0.25            | an inner diameter of 63 mm, not 50 mm
            flow_l_s,head_loss_m,pressure_drop_kpa~2,0.250,2447            | a wrong unit
            flow_l_s,head_loss_m,darcy_f~2.001,0.251,0.00591               | Darcy and Fanning
            flow_l_s,head_loss_m,slope~2,0.251,0.0251~3,0.511,0.0511~4,0.861,0.0681~5,1.301,0.1301 | first on line 4
            """)
    void namesTheLikelyCauseWhenColumnsDisagree(String text, String cause) {
        assertThat(read(text, RIG).warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(WarningCode.INCONSISTENT_COLUMNS);
            assertThat(warning.message()).contains(cause);
        });
    }

    @Test
    void tellsPipesApartAndSaysWhatItAssumed() {
        Dataset dataset = read(
                "flow_l_s,slope,diameter_mm,day~2,0.02,50,mon~2,0.01,60,mon~3,0.04,50,tue",
                MeasurementSettings.DEFAULT.groupedBy("Day"));
        assertThat(dataset.measurements().pipe().levels()).containsExactly("50 mm", "60 mm");
        assertThat(dataset.measurements().pipe().get(2)).isEqualTo("50 mm");
        assertThat(dataset.measurements().group().get(2)).isEqualTo("tue");
        assertThat(dataset.warnings())
                .extracting(warning -> warning.code().toString())
                .containsExactly("assumed-smooth", "assumed-temperature");
    }

    @Test
    void reducedDataGainDimensionsOnlyWithBoreAndFluid() {
        String text = "reynolds,darcy_f~50000,0.021";
        MeasurementSettings bore =
                With.constant(With.constant(MeasurementSettings.DEFAULT, "diameter", "50mm"), "roughness", "0.1mm");
        Measurements bare = read(text, bore).measurements();
        assertThat(bare.kind()).isEqualTo(Kind.DIMENSIONLESS);
        assertThat(bare.roughness().get(0)).isCloseTo(0.002, within(1e-15));
        Measurements full = read(text, With.constant(bore, "viscosity", "1cSt")).measurements();
        assertThat(full.kind()).isEqualTo(Kind.REDUCED);
        assertThat(full.velocity().get(0)).isCloseTo(1, within(1e-12));
        assertThat(read(text, With.constant(MeasurementSettings.DEFAULT, "temperature", "15C"))
                        .warnings())
                .extracting(warning -> warning.code().toString())
                .contains("option-unused");
    }

    @Test
    void readsAChannel() {
        Measurements data = read(
                        "River,R (m),slope,U (m/s),D84 (mm),category~Ebro,0.5,0.002,1.2,80,6",
                        MeasurementSettings.DEFAULT)
                .measurements();
        assertThat(data.kind()).isEqualTo(Kind.CHANNEL);
        assertThat(data.diameter().get(0)).isEqualTo(2);
        assertThat(data.d84().get(0)).isCloseTo(0.08, within(1e-15));
        assertThat(data.wall().get(0).category()).hasValue(6);
        assertThat(data.pipe().levels()).containsExactly("Ebro");
    }

    @Test
    void everyStandardHeaderIsReadBackAsItself() {
        for (Role role : Role.values()) {
            List<Optional<Unit>> units =
                    new ArrayList<>(role.dimensions().isEmpty() ? List.of(Optional.empty()) : List.of());
            role.dimensions()
                    .forEach(dimension ->
                            Units.symbols(dimension).forEach(symbol -> units.add(Units.find(symbol, dimension))));
            for (Optional<Unit> unit : units) {
                Binding told = Recogniser.apply(new ColumnRule("", role, unit, 1), "", Heading.of(""));
                String header = told.standardHeader();
                assertThat(Recogniser.recognise(header, Heading.of(header)))
                        .contains(Binding.found(header, told.role(), unit));
            }
        }
    }
}
