package dev.muster.engine.ground;

/**
 * The distances between one site and any other. The other's node is given too, since on roads a caller that has it at hand then
 * never touches the site.
 */
public interface Spokes {
    double to(int node, Site other);

    double from(int node, Site other);

    /** Says that both distances will soon be asked for. Many such calls in a row wait for memory together, and not one by one. */
    default void prefetch(int node) {}
}
