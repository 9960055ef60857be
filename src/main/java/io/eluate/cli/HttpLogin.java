package io.eluate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import io.eluate.gateway.SendingStoppedException;
import io.eluate.gateway.UnusableInputException;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a command logs in to a running service. Each secret is in its file if one is named, and else in its environment variable. */
record HttpLogin(
        @Nullable String user,
        @Nullable Path passwordFile,
        String passwordVariable,
        @Nullable Path tokenFile,
        String tokenVariable) {
    HttpLogin {
        if (user == null ? passwordFile != null : tokenFile != null) {
            throw new SendingStoppedException("give either --user with its password, or a token");
        }
    }

    /** The service's, from {@code --url}. */
    static URI address(String text) {
        // The text is never repeated, in case it holds a password.
        var mistake = new SendingStoppedException(
                "--url must be like https://lab.example:8443, with no login in it: use --user");
        try {
            var address = new URI(text);
            if (!text.matches("https?://[^@?#]+") || address.getHost() == null) {
                throw mistake;
            }
            return address;
        } catch (URISyntaxException e) {
            throw mistake;
        }
    }

    /** The header's value, read afresh each time. */
    Optional<String> authorization() {
        if (user != null) {
            String password = secret(passwordFile, passwordVariable)
                    .orElseThrow(() -> new SendingStoppedException(
                            "--user needs its password in " + passwordVariable + " or --password-file"));
            return Optional.of("Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
        }
        Optional<String> token = secret(tokenFile, tokenVariable).map(String::strip);
        if (token.isPresent() && !token.get().matches("\\p{Graph}+")) {
            throw new SendingStoppedException("the token must be one word of ASCII, without 'Bearer'");
        }
        return token.map(word -> "Bearer " + word);
    }

    private static Optional<String> secret(@Nullable Path file, String variable) {
        return file == null
                ? Optional.ofNullable(System.getenv(variable))
                : text(file).lines().findFirst();
    }

    /** Of a file that holds secrets. */
    static String text(Path file) {
        try {
            return CharMatcher.is('\uFEFF').trimLeadingFrom(Files.readString(file));
        } catch (CharacterCodingException e) {
            throw new SendingStoppedException(file + " must be saved as UTF-8");
        } catch (IOException e) {
            throw new SendingStoppedException(file + " " + new UnusableInputException(e).getMessage());
        }
    }
}
