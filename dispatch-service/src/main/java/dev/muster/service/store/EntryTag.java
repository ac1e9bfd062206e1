package dev.muster.service.store;

/** The tags of a stored journal's entries. Ordinals are stored: add at the end, and never reorder. */
public enum EntryTag {
    ARRIVED,
    ANNOUNCED,
    OPENED,
    WAITING,
    CHANGED,
    REMEMBERED,
    CLOSED,
    /** How many of the open window's outcomes have been published. */
    SENT,
    ASKED,
    /** The zone's whole {@link IntakeLog}. The last one holds. */
    INTAKE,
    /** The arrival of a report with a line or a rate, which is stored as its JSON. */
    ARRIVED_AS_JSON,
    LINE,
    LINE_VEHICLE,
    LINES_PLANNED,
    /** A shelter that has doors. Its promised entries follow. */
    CHANGED_WITH_DOORS,
    PROMISED,
    WAITING_STRETCH
}
