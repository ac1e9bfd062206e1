package dev.muster.service.stream;

/** The tags of a stored journal's entries. Ordinals are stored: add at the end, and never reorder. */
enum Entry {
    ARRIVED,
    ANNOUNCED,
    OPENED,
    WAITING,
    CHANGED,
    REMEMBERED,
    CLOSED,
    /** How many of the open window's outcomes have been published. */
    SENT
}
