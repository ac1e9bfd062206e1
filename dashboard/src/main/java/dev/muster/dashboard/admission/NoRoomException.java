package dev.muster.dashboard.admission;

/** A job that is refused for what it would cost. The message gives the cause. */
public final class NoRoomException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean forNow;

    NoRoomException(String message, boolean forNow) {
        super(message);
        this.forNow = forNow;
    }

    /** Whether it might fit once other jobs have ended. */
    public boolean isForNow() {
        return forNow;
    }
}
