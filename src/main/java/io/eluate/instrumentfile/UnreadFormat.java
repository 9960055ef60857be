package io.eluate.instrumentfile;

import com.google.common.base.Ascii;
import io.eluate.fact.FileProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The formats that Eluate knows and doesn't read. Each refusal names the format, and says how to export from it. */
public enum UnreadFormat {
    AGILENT_SPECTRA(FileProblem.AGILENT_SPECTRA, "\\.uv"),
    AGILENT_MASS_SPECTRA(FileProblem.AGILENT_MASS_SPECTRA, "\\.ms|(?:^|/)acqdata(?:/.*+)?"),
    OPENLAB_ARCHIVE(FileProblem.OPENLAB_ARCHIVE, "\\.(?:rx|acmd|acaml|sirslt)"),
    JCAMP(FileProblem.JCAMP_DX, "\\.(?:jdx|jcamp)"),
    /** Either of the two above. */
    DX(FileProblem.DX_FILE, "\\.dx"),
    SHIMADZU_GC(FileProblem.SHIMADZU_GC, "\\.gcd"),
    SHIMADZU_SPECTRA(FileProblem.SHIMADZU_SPECTRA, "\\.qgd"),
    MZML(FileProblem.MZML, "\\.mz(?:ml|xml)(?:\\.gz)?"),
    ANIML(FileProblem.ANIML, "\\.animl");

    private static final Pattern XML_ROOT = Pattern.compile("<(?:\\w{1,20}:)?(?:(indexedmzML|mzML|mzXML)|AnIML)[\\s>]");
    private static final Pattern JCAMP_LABEL = Pattern.compile("(?im)^ *+##JCAMP[-_ ]?DX *+=");
    private static final int HEAD = 8192;

    private final FileProblem problem;
    private final Pattern names;

    UnreadFormat(FileProblem problem, String ending) {
        this.problem = problem;
        this.names = Pattern.compile("(?i)(?:" + ending + ")$");
    }

    public UnreadableFileException refusal() {
        return new UnreadableFileException(problem);
    }

    /** Why a file of that name was not read. Its extension speaks only where its content has named no format. */
    public static UnreadableFileException explain(String name, UnreadableFileException fault) {
        boolean isNamed = Arrays.stream(values())
                .anyMatch(format -> format.problem == fault.phrase().code());
        return isNamed || fault.phrase().code() == FileProblem.EMPTY_FILE
                ? fault
                : named(name).map(UnreadFormat::refusal).orElse(fault);
    }

    /** By the file's name alone, as for one that is too large to be opened. */
    public static Optional<UnreadFormat> named(String name) {
        return Arrays.stream(values())
                .filter(format -> format.names.matcher(name).find())
                .findFirst();
    }

    /** For a folder or an archive in which there is nothing to read. */
    static UnreadableFileException among(List<String> names, FileProblem otherwise) {
        return names.stream()
                .flatMap(name -> named(name).map(format -> format.refusal().inPart(name)).stream())
                .findFirst()
                .orElseGet(() -> new UnreadableFileException(otherwise));
    }

    /** It has .CH files too, but only its list of them says which is a detector's and which a pump's. */
    static void refuseOpenLabArchive(List<String> parts) throws UnreadableFileException {
        if (parts.stream().anyMatch(part -> part.equalsIgnoreCase("injection.acmd"))) {
            throw OPENLAB_ARCHIVE.refusal();
        }
    }

    /** JCAMP-DX has rows of numbers, which would pass for a signal. */
    static void refuseText(String text) throws UnreadableFileException {
        String head = Ascii.truncate(text, HEAD, "").stripLeading();
        Matcher root = XML_ROOT.matcher(head);
        if (head.startsWith("<") && root.find()) {
            throw (root.group(1) != null ? MZML : ANIML).refusal();
        }
        if (head.startsWith("##TITLE=") || JCAMP_LABEL.matcher(head).find()) {
            throw JCAMP.refusal();
        }
    }
}
