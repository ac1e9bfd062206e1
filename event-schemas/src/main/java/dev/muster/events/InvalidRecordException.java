package dev.muster.events;

/** A record that breaks the contract. The message names the field, the value and the likely fix. */
public final class InvalidRecordException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public InvalidRecordException(String message) {
        super(message);
    }
}
