package com.sh32sim.service.tenant;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;

/** A queue in which tenants take turns, and so do the users of each tenant. It is not thread-safe. */
public final class Rotation<T> {
    private final Map<String, Map<String, Queue<T>>> byTenantAndUser = new LinkedHashMap<>();

    public void add(Owner owner, T item) {
        byTenantAndUser
                .computeIfAbsent(owner.tenantId(), tenant -> new LinkedHashMap<>())
                .computeIfAbsent(owner.userId(), user -> new ArrayDeque<>())
                .add(item);
    }

    public boolean isEmpty() {
        return byTenantAndUser.isEmpty();
    }

    /** Takes the item whose turn it is. There must be one. */
    public T next() {
        String tenant = byTenantAndUser.keySet().iterator().next();
        Map<String, Queue<T>> byUser = Objects.requireNonNull(byTenantAndUser.remove(tenant));
        String user = byUser.keySet().iterator().next();
        Queue<T> items = Objects.requireNonNull(byUser.remove(user));
        T first = items.remove();
        if (!items.isEmpty()) {
            byUser.put(user, items);
        }
        if (!byUser.isEmpty()) {
            byTenantAndUser.put(tenant, byUser);
        }
        return first;
    }

    /** Takes out an item that is still waiting. */
    public void remove(Owner owner, T item) {
        Map<String, Queue<T>> byUser = Objects.requireNonNull(byTenantAndUser.get(owner.tenantId()));
        Objects.requireNonNull(byUser.get(owner.userId())).remove(item);
        byUser.computeIfPresent(owner.userId(), (user, items) -> items.isEmpty() ? null : items);
        if (byUser.isEmpty()) {
            byTenantAndUser.remove(owner.tenantId());
        }
    }
}
