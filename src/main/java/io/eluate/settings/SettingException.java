package io.eluate.settings;

/** A setting has a value that cannot be used. The message is one line for the user, and names the setting. */
public final class SettingException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public SettingException(String setting, Object value, String objection) {
        this(setting + " is '" + value + "'; " + objection);
    }

    SettingException(String message) {
        super(message);
    }
}
