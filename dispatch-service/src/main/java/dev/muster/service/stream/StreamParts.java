package dev.muster.service.stream;

import dev.muster.service.cluster.Backlog;
import dev.muster.service.maps.MapLease;
import dev.muster.service.setup.Layout;
import dev.muster.service.setup.Settings;
import dev.muster.service.store.ReadPositions;
import java.util.function.Function;

/** What all the tasks of an instance share. */
record StreamParts(
        Settings settings,
        Layout layout,
        Backlog backlog,
        ReadPositions.Gaps gaps,
        AnnouncementShortcut shortcut,
        SolverLanes solvers,
        ThreadShare share,
        Function<String, MapLease> maps,
        Meters meters) {}
