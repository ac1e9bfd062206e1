package dev.muster.events;

/** The five kinds of event, each with a topic of its own. */
public enum EventType {
    RIDE_REQUEST("ride-requests"),
    GUEST_POSITION("guest-positions"),
    TARGET("target-events"),
    RESOURCE_POSITION("resource-positions"),
    ANNOUNCEMENT("announcements");

    private final String word = Spelling.word(this);
    final String topic;

    EventType(String topic) {
        this.topic = topic;
    }

    @Override
    public String toString() {
        return word;
    }
}
