package dev.muster.simulator.trips;

import java.util.Locale;

/** Whether 03/01/2022 is in March or in January. */
public enum DateOrder {
    MDY,
    DMY;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
