package com.sh32sim.service.lab;

import com.sh32sim.service.web.Fields;
import com.sh32sim.service.web.Refusal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names and titles, as people type them. */
final class Labels {
    private static final int MAX_LABEL_CHARS = 200;
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}\\x{200B}\\x{FEFF}]+");

    private Labels() {}

    /** One line of text, trimmed. Accents are joined to their letters, so that names which look alike are equal. */
    static String oneLine(String text) {
        return SPACES.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** A blank one is absent; {@code what} begins the refusal of one that is too long. */
    static Optional<String> of(String what, String text) {
        String label = oneLine(text);
        if (label.length() > MAX_LABEL_CHARS) {
            throw Refusal.badRequest(what + " is longer than the limit of " + MAX_LABEL_CHARS + " characters.");
        }
        return label.isEmpty() ? Optional.empty() : Optional.of(label);
    }

    static Optional<String> of(Fields fields, String key) {
        return fields.text(key).flatMap(text -> of("'" + key + "'", text));
    }

    static String required(Fields fields, String key) {
        return of(fields, key).orElseThrow(() -> Refusal.badRequest("The key '" + key + "' is missing or blank."));
    }
}
