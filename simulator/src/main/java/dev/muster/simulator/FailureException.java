package dev.muster.simulator;

/** Something outside the input went wrong, such as a broker that does not answer. The message gives the cause. */
public final class FailureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FailureException(String message) {
        super(message);
    }

    public FailureException(String message, Throwable cause) {
        super(message, cause);
    }
}
