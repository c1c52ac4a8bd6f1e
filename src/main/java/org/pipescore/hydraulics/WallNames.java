package org.pipescore.hydraulics;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pipescore.InputException;
import org.pipescore.text.Nearest;
import org.pipescore.text.Words;

/** The names that people give materials and their states, in the languages that headers are read in. */
public final class WallNames {
    private static final Map<String, Material> MATERIALS = new LinkedHashMap<>();
    private static final Map<String, Condition> STATES = new LinkedHashMap<>();
    private static final Set<String> FILLERS =
            Set.of("pipe", "pipes", "tube", "tubing", "tubo", "tuberia", "de", "rohr");
    private static final Map<String, String> AMBIGUOUS = Map.of(
            "iron|hierro|fierro|ferro|fe", "cast-iron, ductile-iron or galvanised",
            "cement|cemento", "asbestos-cement or concrete",
            "hd", "hdpe or ductile-iron",
            "gs", "galvanised or ductile-iron");
    // A pressure class or a size says nothing of the wall's surface.
    private static final Pattern RATING = Pattern.compile("\\b(pn|sdr|dn|sch|schedule)[ .-]*\\d+([.,]\\d+)?\\b");
    private static final Pattern DOT_IN_INITIALS = Pattern.compile("(?<=\\b\\p{L})\\. ?(?=\\p{L}\\b)");

    static {
        name(Material.PVC, "pvc upvc u-pvc pvc-u pvc-o cpvc polyvinyl-chloride plastic plastico");
        name(
                Material.HDPE,
                "hdpe pe pead pe-hd pehd pe100 pe-100 pe80 pe-80 mdpe ldpe pebd polyethylene polythene"
                        + " high-density-polyethylene polietileno polyethylen");
        name(
                Material.ASBESTOS_CEMENT,
                "asbestos-cement ac asb asbestos fibre-cement fiber-cement fibrocement fibrocemento fibrocimento"
                        + " amianto-cemento cimento-amianto transite amiante-ciment asbestzement");
        name(Material.COPPER, "copper cu cobre brass laton cuivre kupfer");
        name(Material.STEEL, "steel commercial-steel carbon-steel mild-steel welded-steel acero aco acier stahl");
        name(
                Material.GALVANISED,
                "galvanised galvanized gi galvanised-iron galvanized-iron galvanised-steel galvanized-steel"
                        + " galvanizado acero-galvanizado hierro-galvanizado aco-galvanizado"
                        + " ferro-galvanizado acier-galvanise verzinkter-stahl stahl-verzinkt");
        name(Material.CAST_IRON, "cast-iron ci castiron fundicion hierro-fundido ferro-fundido fonte gusseisen");
        name(
                Material.DUCTILE_IRON,
                "ductile-iron di ductile lined-ductile-iron fundicion-ductil ferro-ductil fonte-ductile");
        name(Material.CONCRETE, "concrete reinforced-concrete hormigon concreto betao beton");
        name(Material.GRP, "grp frp prfv fibreglass fiberglass");
        name(
                Material.STAINLESS_STEEL,
                "stainless-steel stainless ss inox acero-inoxidable aco-inoxidavel acier-inoxydable acciaio-inox edelstahl");
        name(Material.PEX, "pex pe-x pex-a pex-b cross-linked-polyethylene");
        name(Material.POLYPROPYLENE, "polypropylene pp ppr pp-r polipropileno polipropilene polypropylen");
        name(Material.SMOOTH, "smooth glass liso");
        // As water utilities write them in their registers.
        name(Material.PVC, "mpvc pvc-m opvc mopvc pvcu unplasticised-pvc policloruro-vinilo cloruro-polivinilo");
        name(
                Material.HDPE,
                "hppe pemd pe-ad medium-density-polyethylene low-density-polyethylene polietileno-alta-densidad polietileno-baja-densidad");
        name(Material.ASBESTOS_CEMENT, "fc acp a-c asbesto-cemento asbestocemento fibro-cemento uralita");
        name(
                Material.CAST_IRON,
                "fg cicl grey-iron gray-iron grey-cast-iron gray-cast-iron spun-iron spun-cast-iron pit-cast-iron"
                        + " unlined-cast-iron fundicion-gris hierro-fundido-gris hierro-colado fierro-fundido fofo fonte-grise grauguss");
        name(
                Material.DUCTILE_IRON,
                "fd dip dicl ductile-cast-iron fundicion-nodular hierro-ductil hierro-fundido-ductil ferro-fundido-ductil");
        name(Material.GALVANISED, "hg galv fierro-galvanizado");
        name(Material.STEEL, "st ms acero-al-carbono");
        name(Material.CONCRETE, "rc rcp hormigon-armado concreto-armado prestressed-concrete");
        name(Material.GRP, "glass-reinforced-plastic poliester");
        // Italian, Russian and Chinese.
        name(Material.PVC, "пвх 聚氯乙烯");
        name(Material.HDPE, "polietilene пнд пэ полиэтилен 聚乙烯");
        name(Material.ASBESTOS_CEMENT, "cemento-amianto асбестоцемент 石棉水泥");
        name(Material.COPPER, "rame медь 铜");
        name(Material.STEEL, "acciaio сталь 钢");
        name(Material.CAST_IRON, "ghisa чугун 铸铁");
        name(Material.CONCRETE, "calcestruzzo бетон 混凝土");
        name(Material.STAINLESS_STEEL, "不锈钢");
        name(Condition.SEMI_NEW, "semi-new seminew lightly-used seminuevo seminueva semi-nuevo seminovo");
        name(Condition.NEW, "new nuevo nueva novo nova neuf neuve neu");
        name(Condition.USED, "used old aged worn in-service usado usada viejo usage usagee gebraucht");
    }

    private WallNames() {}

    /** Every name of a material, its own first. */
    public static List<String> of(Material material) {
        return MATERIALS.keySet().stream()
                .filter(name -> MATERIALS.get(name) == material)
                .toList();
    }

    /** Empty if it is no material that is known. */
    public static Optional<Wall> find(String text) {
        try {
            return Optional.of(parse(text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    static Wall parse(String text) {
        String name = key(text);
        Condition condition = Condition.UNSTATED;
        for (Map.Entry<String, Condition> state : STATES.entrySet()) {
            String word = state.getKey();
            boolean leads = name.startsWith(word + "-");
            if (leads || name.endsWith("-" + word)) {
                name = leads ? name.substring(word.length() + 1) : name.substring(0, name.length() - word.length() - 1);
                condition = state.getValue();
                break;
            }
        }
        Material material = MATERIALS.get(name);
        if (material == null) {
            throw unknown(text, name);
        }
        return new Wall(material, condition, OptionalDouble.empty());
    }

    private static InputException unknown(String text, String name) {
        int colon = text.indexOf(':');
        if (colon > 0 && MATERIALS.containsKey(key(text.substring(0, colon)))) {
            String state = text.substring(colon + 1).strip();
            return new InputException("unknown state " + Words.quote(state) + "." + Nearest.hint(state, STATES.keySet())
                    + " The states are new, semi-new and used.");
        }
        for (Map.Entry<String, String> doubt : AMBIGUOUS.entrySet()) {
            if (name.matches(doubt.getKey())) {
                return new InputException(
                        "the material " + Words.quote(text) + " may be " + doubt.getValue() + ". Write which it is.");
            }
        }
        List<String> known =
                MATERIALS.values().stream().distinct().map(Words::id).toList();
        String hint = Nearest.hint(name, known);
        // Every short word is a slip or two from some abbreviation, so those are not offered.
        List<String> others =
                MATERIALS.keySet().stream().filter(other -> other.length() > 3).toList();
        return new InputException("unknown material " + Words.quote(text) + "."
                + (hint.isEmpty() ? Nearest.hint(name, others) : hint) + " The materials are " + Words.list(known, 20)
                + "; a state may follow, as in cast-iron:used.");
    }

    /** Lower case with no accents, and a hyphen between words however they were parted. */
    private static String key(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        plain = DOT_IN_INITIALS.matcher(RATING.matcher(plain).replaceAll("")).replaceAll("");
        return Arrays.stream(plain.split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .collect(Collectors.joining("-"));
    }

    private static void name(Material material, String names) {
        for (String name : names.split(" ", -1)) {
            MATERIALS.put(name.matches("\\p{ASCII}*") ? name : key(name), material);
        }
    }

    private static void name(Condition condition, String names) {
        for (String name : names.split(" ", -1)) {
            STATES.put(name, condition);
        }
    }
}
