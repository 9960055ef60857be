package io.eluate.web.access;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.io.CharStreams;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.reader.UnicodeReader;

/** A line for each user: {@code name:hash:role,role}. No mistake quotes its line, which might hold a password. */
public record UsersFile(Path path) {
    record User(Identity identity, String hash) {}

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._@'-]{0,99}(?<! )");
    private static final String NAME_RULE =
            "a name starts with a letter or digit, and holds at most 100 letters, digits, spaces and . _ @ ' -";
    private static final CharMatcher SPACE = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));
    private static final Splitter FIELDS = Splitter.on(':').trimResults(SPACE);
    private static final Splitter ROLES = Splitter.on(',').trimResults(SPACE).omitEmptyStrings();

    /** Finds any mistake, and a file that would let nobody in. */
    public void check() {
        if (users().isEmpty()) {
            throw new AccessException(path + " holds no user: add one with eluate user");
        }
    }

    /** Adds or replaces a user. With no roles given, a known user keeps theirs. */
    public void put(String typedName, Set<Role> roles, Supplier<String> password) {
        String name = normal(typedName);
        if (!NAME.matcher(name).matches()) {
            throw new AccessException("The name cannot be used: " + NAME_RULE);
        }
        var lines = new ArrayList<>(Files.exists(path) ? lines() : List.of("# name:bcrypt hash:roles"));
        User known = parse(lines).get(name);
        Set<Role> granted = roles.isEmpty() && known != null ? known.identity().roles() : roles;
        if (granted.isEmpty()) {
            throw new AccessException("A new user needs --role viewer, gateway, analyst or reviewer");
        }
        String entry = String.join(":", name, Passwords.hash(password.get()), Role.codes(granted, ","));
        lines.replaceAll(line -> isOf(name, line) ? entry : line);
        if (known == null) {
            lines.add(entry);
        }
        write(lines);
    }

    public void remove(String name) {
        var lines = new ArrayList<>(lines());
        if (!lines.removeIf(line -> isOf(normal(name), line))) {
            throw new AccessException(path + " has no user " + name);
        }
        write(lines);
    }

    Map<String, User> users() {
        return parse(lines());
    }

    /** Keyboards and editors differ in how they spell й and é. */
    static String normal(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    private static boolean isOf(String name, String line) {
        return normal(FIELDS.splitToList(line).get(0)).equals(name);
    }

    private Map<String, User> parse(List<String> lines) {
        var users = new HashMap<String, User>();
        for (int number = 1; number <= lines.size(); number++) {
            String line = SPACE.trimFrom(lines.get(number - 1));
            if (!line.isEmpty() && !line.startsWith("#")) {
                User user = user(FIELDS.splitToList(line), number);
                if (users.put(user.identity().name(), user) != null) {
                    throw mistake(number, "an earlier line has the same name");
                }
            }
        }
        return users;
    }

    private User user(List<String> fields, int line) {
        if (fields.size() != 3) {
            throw mistake(line, "expected name:hash:roles");
        }
        String name = normal(fields.get(0));
        if (!NAME.matcher(name).matches()) {
            throw mistake(line, NAME_RULE);
        }
        if (!Passwords.isHash(fields.get(1))) {
            throw mistake(line, "the second field is not a bcrypt hash of cost 4 to 16, as eluate user writes it");
        }
        List<Optional<Role>> roles = ROLES.splitToStream(fields.get(2).toLowerCase(Locale.ROOT))
                .map(Role::named)
                .toList();
        if (roles.isEmpty() || roles.stream().anyMatch(Optional::isEmpty)) {
            throw mistake(line, "the roles must be viewer, gateway, analyst or reviewer, with commas between them");
        }
        return new User(
                new Identity(name, roles.stream().flatMap(Optional::stream).collect(toSet())), fields.get(1));
    }

    private AccessException mistake(int line, String cause) {
        return new AccessException("%s, line %d: %s".formatted(path, line, cause));
    }

    private List<String> lines() {
        try (var reader = new UnicodeReader(Files.newInputStream(path))) {
            String text = CharStreams.toString(reader);
            if (text.indexOf('\0') >= 0) {
                throw new CharacterCodingException();
            }
            return text.lines().toList();
        } catch (CharacterCodingException e) {
            throw new AccessException(path + " is neither UTF-8 nor UTF-16 with a byte-order mark: save it as UTF-8");
        } catch (IOException e) {
            throw new AccessException("The users file " + path + " cannot be read: " + reason(e));
        }
    }

    /** A running service sees the old file or the new one, never half. A new file is its owner's alone. */
    private void write(List<String> lines) {
        try {
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            Path draft =
                    Files.createTempFile(Files.createDirectories(requireNonNull(target.getParent())), ".users", null);
            try {
                Files.write(draft, lines, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                keepPermissions(target, draft);
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new AccessException("The users file " + path + " cannot be written: " + reason(e));
        }
    }

    /** The service must still be able to read the file after root has changed it. */
    private static void keepPermissions(Path old, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(old)) {
            PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
            view.setPermissions(before.permissions());
            view.setGroup(before.group());
            view.setOwner(before.owner());
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "it is missing";
        }
        return failure instanceof AccessDeniedException ? "no permission" : String.valueOf(failure.getMessage());
    }
}
