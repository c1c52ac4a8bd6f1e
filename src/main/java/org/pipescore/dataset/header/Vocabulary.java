package org.pipescore.dataset.header;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pipescore.dataset.table.Heading;

/**
 * The names that columns go by in English, Spanish, Portuguese, French, German, Italian, Russian and Chinese, each as a {@link Heading#key} and
 * without its filler words. The id of each role is a name too.
 */
final class Vocabulary {
    private static final Set<String> FILLERS =
            Set.of(("of the pipe tube water fluid measured observed experimental exp obs "
                            + "meas mean average avg bulk de del la el le l du do da tuberia tubo tubulacao conduite tuyau rohr agua "
                            + "eau leau deau wasser medido medida mesure mesuree gemessen gemessener media medio moyenne moyen "
                            + "mittlere mittlerer real actual med medidas mesurees gemessene collected collect taken to due por di della acqua misurata трубы воды")
                    .split(" ", -1));

    // As a last word, these are symbols: the outer diameter, or a length.
    private static final Set<String> INNER_FILLERS = Set.of("de", "do", "da", "l");

    // What stands at each end of a test, and so has a level.
    private static final Set<String> AT_AN_END =
            Set.of("gauge", "gage", "hydrant", "hidrante", "tap", "tapping", "sensor", "logger", "ground", "terreno");
    private static final Map<String, String> SYNONYMS = new HashMap<>();
    private static final Map<String, Role> NAMES = new HashMap<>();
    private static final Map<String, List<Role>> SYMBOLS = new HashMap<>();

    static {
        alike("diameter", "diametro diametre durchmesser φ");
        alike("inner", "int internal inside interior interno interieur innen");
        alike("outer", "ext external outside exterior externo exterieur aussen");
        alike("nominal", "nom dn");
        alike("taps", "tappings gauges piezometers");
        for (Role role : Role.values()) {
            NAMES.put(Heading.key(role.id()), role);
        }
        add(
                Role.FLOW,
                "flowrate discharge volumeflow volumeflowrate volumetricflow volumetricflowrate caudal gasto vazao "
                        + "debit debitvolumique durchfluss volumenstrom abfluss caudalvolumetrico vazaovolumetrica durchflussmenge",
                "q qv qmed qavg qexp");
        add(Role.MASS_FLOW, "massflowrate caudalmasico vazaomassica debitmassique massenstrom", "mdot qm");
        add(
                Role.VELOCITY,
                "flowvelocity velocidad velocidade vitesse geschwindigkeit fliessgeschwindigkeit "
                        + "stromungsgeschwindigkeit",
                "v u vel vm vz speed vavg vmed");
        add(
                Role.PITOT,
                "pitotpressure pitotreading pitotgauge pressurepitot velocitypressure presionpitot pressaopitot pressionpitot",
                "");
        add(Role.VOLUME, "volumen", "v vol");
        // V with a dot or a prime, which its unit tells from those above.
        add(Role.FLOW, "", "v vdot");
        add(Role.MASS, "masa massa masse", "m weight peso");
        add(Role.TIME, "duration tiempo tempo temps duree zeit dauer collectiontime filltime", "t deltat dt");
        add(
                Role.REYNOLDS,
                "re reynoldsnumber reynoldsno numeroreynolds noreynolds nreynolds nombrereynolds reynoldszahl nre red rey",
                "");
        add(Role.LOG10_RE, "log10reynolds", "");
        add(
                Role.HEAD_LOSS,
                "hf hl hv deltah dh loss frictionloss frictionheadloss headdrop headdifference perdida "
                        + "perdidas perdidacarga perdidascarga perda perdacarga pertecharge pertescharge verlusthohe "
                        + "druckverlusthohe druckhohenverlust verlusthoehe h1h2 headlossfriction frictionhead "
                        + "differentialhead perdidafriccion perdidacargafriccion perdacargadistribuida pertechargelineaire",
                "h hr");
        add(
                Role.PRESSURE_DROP,
                "dp deltap pressureloss pressuredifference differentialpressure caidapresion "
                        + "perdidapresion diferenciapresion presiondiferencial quedapressao perdapressao diferencapressao "
                        + "chutepression pertepression differencepression druckverlust druckabfall druckdifferenz differenzdruck "
                        + "p1p2 diffpressure pressurediff pdiff diffp pdrop",
                "");
        add(
                Role.MERCURY_MANOMETER,
                "manometermercury hgmanometer manometerhg manometromercurio manometremercure " + "quecksilbermanometer",
                "");
        addEnds(
                Role.UPSTREAM,
                Role.DOWNSTREAM,
                "p h pressure head piezometer gauge tap presion pressao pression druck "
                        + "piezometro piezometre manometer manometro manometre");
        addEnds(
                Role.UPSTREAM_ELEVATION,
                Role.DOWNSTREAM_ELEVATION,
                "z elevation elev elevacion elevacao cota cote altitude height altura hauteur hohe");
        add(Role.RISE, "z2z1", "deltaz dz z1z2 elevationdifference desnivel denivele denivelee hohendifferenz");
        add(
                Role.SLOPE,
                "frictionslope energyslope bedslope hydraulicgradient pendiente pendientemotriz gradientehidraulico "
                        + "declividade pente gefalle energiegefalle energieliniengefalle",
                "j s i sf s0 gradient perdidaunitaria "
                        + "perdidacargaunitaria perdacargaunitaria perteunitaire unitheadloss hfl deltahl");
        add(Role.PRESSURE_GRADIENT, "druckgefalle", "dpdx dpdl deltapl");
        add(
                Role.DARCY_F,
                "fdarcy darcy fd darcyfactor darcyfrictionfactor frictionfactordarcy darcyweisbachf "
                        + "darcyweisbachfrictionfactor moodyfrictionfactor factordarcy factorfricciondarcy rohrreibungszahl "
                        + "rohrreibungsbeiwert",
                "");
        add(
                Role.FANNING_F,
                "ffanning fanning fanningfactor fanningfrictionfactor frictionfactorfanning factorfanning",
                "");
        add(
                Role.FRICTION_FACTOR,
                "f lambda frictioncoefficient coefficientfriction factorfriccion coeficientefriccion "
                        + "fatoratrito coeficienteatrito facteurfrottement coefficientfrottement coefficientpertecharge "
                        + "reibungsbeiwert widerstandsbeiwert",
                "");
        add(
                Role.DIAMETER,
                "bore diametro diametre durchmesser internaldiameter insidediameter diametrointerior diametrointerno diametreinterieur "
                        + "innerbore innerdiameter diameterinner innendurchmesser rohrdurchmesser rohrinnendurchmesser",
                "d di id dia diam dint din dinner diainner diaminner innerdia innerdiam");
        add(
                Role.OUTER_DIAMETER,
                "diameterouter aussendurchmesser outsidediameter externaldiameter diametroexterior diametroexterno diametreexterieur",
                "od outer de do da dext douter diaouter diamouter outerdia outerdiam");
        add(
                Role.WALL_THICKNESS,
                "thickness espesor espesorpared espessura espessuraparede epaisseur epaisseurparoi "
                        + "wanddicke wandstarke wallthicknesst wallthicknesse espesore espessurae epaisseure wanddickes wandstarkes",
                "wall");
        add(Role.HYDRAULIC_RADIUS, "radiohidraulico raiohidraulico rayonhydraulique hydraulischerradius", "r rh");
        add(
                Role.LENGTH,
                "longitud comprimento longueur lange laenge rohrlange testlength messstrecke messlange testsectionlength longitudtramo distancebetweentaps lengthbetweentaps tapspacing tapdistance",
                "l len");
        add(
                Role.ROUGHNESS,
                "absoluteroughness sandroughness rugosidad rugosidadabsoluta rugosidade rugosidadeabsoluta "
                        + "rugosite rugositeabsolue rauheit rauigkeit rauhigkeit",
                "k ks epsilon eps");
        add(
                Role.RELATIVE_ROUGHNESS,
                "relroughness epsilond epsd ed kd ksd rugosidadrelativa rugosidaderelativa "
                        + "rugositerelative relativerauheit relativerauigkeit",
                "");
        add(Role.CATEGORY, "categoria categorie kategorie", "");
        add(Role.TEMPERATURE, "temp temperatura temperatur wassertemperatur", "t tw θ");
        add(
                Role.VISCOSITY,
                "kinematicviscosity viscosidad viscosidadcinematica viscosidade viscosidadecinematica "
                        + "viscosite viscositecinematique viskositat kinematischeviskositat",
                "nu");
        add(
                Role.DYNAMIC_VISCOSITY,
                "viscosidaddinamica viscosidadedinamica viscositedynamique dynamischeviskositat",
                "mu");
        add(Role.DENSITY, "densidad densidade massaespecifica massevolumique dichte", "rho");
        addNames(
                Role.PIPE,
                "pipe pipeline main asset tube tuberia conduccion activo tubo tubulacao conduite tuyau rohr leitung river rio riviere "
                        + "fluss site reach tramo trecho troncon");
        addNames(Role.TEST, "test section segment ensayo prueba ensaio essai versuch prova");
        add(
                Role.SIZE,
                "nominalsize cataloguesize catalogsize sizeclass tamano tamanonominal dimension designation dn",
                "");
        add(Role.MATERIAL, "materiau matiere werkstoff rohrmaterial", "");
        add(
                Role.DEPTH,
                "flowdepth depthflow normaldepth calado tirante profundidad profundidade lamina profondeur wassertiefe fliesstiefe tiefe profondita глубина 水深",
                "y");
        add(
                Role.WIDTH,
                "topwidth channelwidth bottomwidth bedwidth basewidth flumewidth ancho anchura anchosolera largura largeur breite sohlbreite larghezza ширина 宽度 底宽",
                "b w");
        add(Role.SIDE_SLOPE, "bankslope talud talude fruit boschungsneigung scarpa 边坡系数", "");
        addOtherLanguages();
        add(Role.LINK, "links linea enlace ramal strang", "name id nombre nome nom");
        add(Role.FROM, "fromnode desde von", "");
        add(Role.TO, "tonode hasta nach", "");
        add(Role.ELEVATION_LOSS, "elevationlosses elevationgain", "");
        add(Role.ELEVATION, "level altitude elevacion elevacao cota nivel", "z height");
        add(Role.MAJOR_LOSS, "majorlosses statedloss", "");
        add(
                Role.AGE,
                "edad idade alter antiguedad ageattest yearsinservice yearsservice anosservicio anosenservicio",
                "");
        add(Role.YEARS, "year ageyear ageyears anos ano annees ans jahre", "");
        add(Role.PRICE, "cost precio coste costo preco custo prix cout preis kosten", "");
        add(Role.IGNORE, "diameternominal nominaldiameter dnominal", "");
    }

    private Vocabulary() {}

    /** Italian, Russian and Chinese. */
    private static void addOtherLanguages() {
        add(Role.FLOW, "portata portatavolumetrica расход объемныйрасход 流量 体积流量", "");
        add(Role.VELOCITY, "velocita скорость средняяскорость 流速 平均流速", "");
        add(Role.VOLUME, "объем 体积", "");
        add(Role.TIME, "время 时间", "");
        add(Role.REYNOLDS, "числорейнольдса 雷诺数", "");
        add(Role.HEAD_LOSS, "perditacarico perditecarico потеринапора потерянапора 水头损失 沿程水头损失 沿程损失", "");
        add(
                Role.PRESSURE_DROP,
                "cadutapressione perditapressione differenzapressione перепаддавления потеридавления 压降 压差 压力降 压强差",
                "");
        add(Role.SLOPE, "pendenza cadente cadentepiezometrica уклон гидравлическийуклон 水力坡度 坡度 底坡", "");
        add(Role.FRICTION_FACTOR, "fattoreattrito коэффициенттрения коэффициентгидравлическоготрения 摩擦系数 沿程阻力系数", "");
        add(Role.DIAMETER, "диаметр внутреннийдиаметр 管径 内径 直径", "");
        add(Role.OUTER_DIAMETER, "diametroesterno наружныйдиаметр 外径", "");
        add(Role.HYDRAULIC_RADIUS, "raggioidraulico гидравлическийрадиус 水力半径", "");
        add(Role.LENGTH, "lunghezza длина 管长 长度", "");
        add(Role.ROUGHNESS, "scabrezza шероховатость 粗糙度", "");
        add(Role.TEMPERATURE, "температура 温度 水温", "");
        add(Role.VISCOSITY, "viscosita viscositacinematica вязкость кинематическаявязкость 运动粘度 粘度", "");
        add(Role.DENSITY, "densita плотность 密度", "");
        add(Role.PIPE, "tubazione condotta труба 管道", "");
        add(Role.MATERIAL, "materiale материал 材料 材质", "");
    }

    /** The role that these words name beyond doubt, with or without a unit. */
    static Optional<Role> named(List<String> words) {
        return listed(words).or(() -> restated(words));
    }

    /** The roles that these words may stand for, given a unit that fits: V is a velocity or a volume. */
    static List<Role> symbolised(List<String> words) {
        return Stream.concat(symbols(words), levelOfGauge(words).stream()).toList();
    }

    /** The elevation in a name such as "Upstream gauge height" or "Level of hydrant 2". */
    static Optional<Role> levelOfGauge(List<String> words) {
        List<String> rest = words.stream()
                .filter(word -> !AT_AN_END.contains(word))
                .map(word -> word.equals("level") || word.equals("nivel") ? "elevation" : word)
                .toList();
        return rest.size() < words.size()
                ? symbols(rest).filter(Role::isElevation).findFirst()
                : Optional.empty();
    }

    private static Stream<Role> symbols(List<String> words) {
        return spellings(words).flatMap(key -> SYMBOLS.getOrDefault(key, List.of()).stream());
    }

    /** All that these words may mean, a name before a symbol. */
    static List<Role> meanings(List<String> words) {
        return Stream.concat(named(words).stream(), symbolised(words).stream()).toList();
    }

    /** Whether these words name no quantity, as "measured" and "mean" do not. */
    static boolean areFillers(List<String> words) {
        return FILLERS.containsAll(words);
    }

    /** Whether a key begins with a name of a role. */
    static boolean begins(String key, Role role) {
        return NAMES.entrySet().stream().anyMatch(name -> name.getValue() == role && key.startsWith(name.getKey()));
    }

    private static Optional<Role> listed(List<String> words) {
        return spellings(words).map(NAMES::get).filter(Objects::nonNull).findFirst();
    }

    /** A quantity that is given twice over, as in "Flow rate Q". In "Diameter OD", the narrower of the two. */
    private static Optional<Role> restated(List<String> words) {
        for (int cut = 1; cut < words.size(); cut++) {
            for (Role first : meaningsOfPart(words.subList(0, cut))) {
                for (Role second : meaningsOfPart(words.subList(cut, words.size()))) {
                    if (first == second || broader(first) == second) {
                        return Optional.of(first);
                    }
                    if (broader(second) == first) {
                        return Optional.of(second);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static List<Role> meaningsOfPart(List<String> words) {
        return Stream.concat(listed(words).stream(), symbolised(words).stream()).toList();
    }

    private static Role broader(Role role) {
        return switch (role) {
            case PRESSURE_DROP -> Role.HEAD_LOSS;
            case DARCY_F, FANNING_F -> Role.FRICTION_FACTOR;
            case OUTER_DIAMETER -> Role.DIAMETER;
            case DYNAMIC_VISCOSITY -> Role.VISCOSITY;
            default -> role;
        };
    }

    private static Stream<String> spellings(List<String> words) {
        StringBuilder bare = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            // L is a length, as well as a French article.
            boolean symbol =
                    (i == words.size() - 1 && INNER_FILLERS.contains(word)) || (word.equals("l") && words.size() < 3);
            bare.append(FILLERS.contains(word) && !symbol ? "" : SYNONYMS.getOrDefault(word, word));
        }
        return Stream.of(String.join("", words), bare.toString()).distinct();
    }

    private static void alike(String word, String others) {
        words(others).forEach(other -> SYNONYMS.put(other, word));
    }

    private static void add(Role role, String names, String symbols) {
        words(names).forEach(name -> NAMES.put(name.indexOf('й') < 0 ? name : Heading.key(name), role));
        words(symbols)
                .forEach(symbol -> SYMBOLS.computeIfAbsent(symbol, key -> new ArrayList<>())
                        .add(role));
    }

    /** Each thing alone, and as in "Main ID" or "No. of test". */
    private static void addNames(Role role, String things) {
        for (String thing : words(things)) {
            add(role, thing, "");
            for (String tag : words("id no n nr num number name ref reference code numero nombre codigo")) {
                add(role, thing + tag + " " + tag + thing + " " + tag + "de" + thing, "");
            }
        }
    }

    private static void addEnds(Role first, Role second, String stems) {
        for (String stem : words(stems)) {
            for (String end :
                    words("1 h1 p1 z1 a in up upstream inlet entrada aguasarriba montante amont entree ein")) {
                add(first, "", stem + end + " " + end + stem);
            }
            for (String end :
                    words("2 h2 p2 z2 b out down downstream outlet salida saida aguasabajo jusante aval sortie aus")) {
                add(second, "", stem + end + " " + end + stem);
            }
        }
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
