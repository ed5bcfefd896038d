package com.sh32sim.service.build;

import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.tenant.Rotation;
import com.sh32sim.service.web.Refusal.Reason;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** The builds that wait. Tenants take turns, and so do the users of each tenant. */
final class Turns<T> {
    /** A tenant's waiting sources may take this much memory for each build that it may queue. */
    private static final int BYTES_PER_PLACE = 64 << 10;

    private static final Duration RETRY = Duration.ofSeconds(5);

    private record Waiting<T>(T build, String tenantId, int places) {}

    private final Rotation<Waiting<T>> waiting = new Rotation<>();
    private final Map<String, Integer> placesTaken = new HashMap<>();
    private final int placesPerTenant;

    Turns(int placesPerTenant) {
        this.placesPerTenant = placesPerTenant;
    }

    synchronized void add(Owner owner, int bytes, T build) {
        if (placesTaken.getOrDefault(owner.tenantId(), 0) >= placesPerTenant) {
            throw Reason.QUEUE_FULL
                    .because("Too many builds are waiting. Try again shortly, or raise sh32sim.builds.queue.")
                    .retryAfter(RETRY);
        }
        int places = 1 + bytes / BYTES_PER_PLACE;
        placesTaken.merge(owner.tenantId(), places, Integer::sum);
        waiting.add(owner, new Waiting<>(build, owner.tenantId(), places));
    }

    /** Takes the build whose turn it is. There must be one. */
    synchronized T next() {
        Waiting<T> first = waiting.next();
        placesTaken.computeIfPresent(
                first.tenantId(), (tenant, taken) -> taken == first.places() ? null : taken - first.places());
        return first.build();
    }
}
