package com.sh32sim.service.instance;

import com.sh32sim.engine.CheckpointException;
import com.sh32sim.engine.Firmware;
import com.sh32sim.service.Settings;
import com.sh32sim.service.instance.InstanceMeters.Move;
import com.sh32sim.service.lease.Lease;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.quota.Quotas;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;

/** The instances in this replica's memory, and their ways in and out. Those ways block. */
@Component
final class Residents {
    private static final Logger LOG = LoggerFactory.getLogger(Residents.class);

    private final Map<String, Resident> byId = new ConcurrentHashMap<>();

    /** Instances on their way in, which the database may already show as held here. */
    private final Set<String> arriving = ConcurrentHashMap.newKeySet();

    private final Workshop workshop;
    private final InstanceTable table;
    private final ImageTable images;
    private final Database database;
    private final Lease lease;
    private final Quotas quotas;
    private final InstanceMeters meters;
    private final int maxInstances;
    private final Semaphore places;
    private final AtomicLong releases = new AtomicLong();
    private volatile boolean closed;

    Residents(
            Workshop workshop,
            InstanceTable table,
            ImageTable images,
            Database database,
            Lease lease,
            Quotas quotas,
            InstanceMeters meters,
            Settings settings) {
        this.workshop = workshop;
        this.table = table;
        this.images = images;
        this.database = database;
        this.lease = lease;
        this.quotas = quotas;
        this.meters = meters;
        maxInstances = settings.maxInstances();
        places = new Semaphore(maxInstances);
        meters.watch(
                () -> byId.values().stream().map(resident -> resident.instance().lastStatus()));
    }

    Optional<Resident> find(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    List<Resident> all() {
        return List.copyOf(byId.values());
    }

    /** Lets no more in. */
    void close() {
        closed = true;
    }

    boolean isClosed() {
        return closed;
    }

    boolean hasArrivals() {
        return !arriving.isEmpty();
    }

    Status create(String id, Caller caller, Blueprint blueprint) {
        Workshop.Fresh fresh = workshop.make(id, caller, blueprint);
        Instance instance = fresh.instance();
        Status status = instance.lastStatus();
        // A database in memory would not outlive a crash either.
        byte[] content = database.isDurable() ? instance.saveUnstarted().toBytes() : new byte[0];
        admit(id, () -> {
            Claim claim = new Claim(id, lease.id(), 1);
            database.changeNow(sql -> {
                requireRoom(caller.tenantId());
                images.keep(caller.tenantId(), fresh.imageHash(), instance.firmware());
                table.insert(claim, caller.owner(), fresh.imageHash(), status, content);
            });
            return Optional.of(new Resident(instance, claim, table));
        });
        return status;
    }

    /** Brings an instance here from the database, unless someone else is quicker. */
    void wake(String id) {
        admit(id, () -> {
            String leaseId = lease.id();
            return database.writeNow(sql -> table.claim(id, leaseId).map(this::revive));
        });
    }

    /** Saves an instance, which is then as safe from a crash as it can be. */
    void save(Resident resident) {
        if (database.isDurable() && !resident.save()) {
            evict(resident);
        }
    }

    /** Moves an instance that is closed to requests into the database. */
    void release(Resident resident, Move move) {
        releases.incrementAndGet();
        resident.release(move == Move.HANDOVER);
        meters.count(move);
        evict(resident);
    }

    void delete(Resident resident) {
        if (!table.delete(resident.claim())
                && table.find(resident.claim().instanceId()).isPresent()) {
            throw Instances.unavailable("The instance is moving to another replica.");
        }
        forget(resident);
        resident.instance().tell(Simulation::delete);
    }

    /** Drops an instance that is no longer this replica's, and sends its streams to look for it. It does not block. */
    void evict(Resident resident) {
        if (forget(resident)) {
            Instance instance = resident.instance();
            instance.usage().close();
            instance.tell(simulation -> {
                simulation.suspend();
                instance.journal().close();
            });
        }
    }

    private void admit(String id, Supplier<Optional<Resident>> bring) {
        if (!arriving.add(id)) {
            return;
        }
        try {
            if (closed) {
                throw Instances.unavailable("This replica is stopping.");
            }
            if (!byId.containsKey(id)) {
                place(id, bring);
            }
        } finally {
            arriving.remove(id);
        }
    }

    private void place(String id, Supplier<Optional<Resident>> bring) {
        if (!places.tryAcquire()) {
            throw full();
        }
        Optional<Resident> brought = Optional.empty();
        try {
            brought = bring.get();
        } finally {
            brought.ifPresentOrElse(resident -> settle(id, resident), places::release);
        }
    }

    /** The pool looks at when an instance is due after its first command. */
    private void settle(String id, Resident resident) {
        resident.instance().tell(Simulation::hurry);
        byId.put(id, resident);
    }

    private Resident revive(InstanceTable.Claimed claimed) {
        Instance instance = remake(claimed);
        if (claimed.whole()) {
            table.leaveStoredState(claimed.claim(), instance.lastStatus().moves());
        } else {
            // Or another crash would hand out the same numbers of events again.
            table.save(claimed.claim(), instance.saveUnstarted());
        }
        database.afterCommit(() -> meters.count(claimed.whole() ? Move.WAKE : Move.RECOVERY));
        return new Resident(instance, claimed.claim(), table);
    }

    private Instance remake(InstanceTable.Claimed claimed) {
        try {
            SavedInstance saved = SavedInstance.read(claimed.content());
            Firmware image = images.image(saved.origin().owner().tenantId(), claimed.imageHash());
            return workshop.remake(saved, image, !claimed.whole());
        } catch (CheckpointException | JacksonException | UncheckedIOException unreadable) {
            LOG.error("The stored instance {} cannot be read", claimed.claim().instanceId(), unreadable);
            throw Reason.CONFLICT.because(
                    "This instance can only be deleted: what was stored of it cannot be read by this release.");
        }
    }

    private boolean forget(Resident resident) {
        boolean known = byId.remove(resident.claim().instanceId(), resident);
        if (known) {
            places.release();
        }
        return known;
    }

    /** With the database in memory too, a sleeping instance keeps its place. No more sleep than were released. */
    private void requireRoom(String tenantId) {
        quotas.requireRoom(tenantId, Quota.INSTANCES, 1);
        int free = places.availablePermits();
        if (!database.isDurable() && releases.get() > free && table.countAsleep() > free) {
            throw full();
        }
    }

    private Refusal full() {
        return Reason.INSTANCE_LIMIT.because("There are already " + maxInstances
                + " instances, which is the limit. Delete one, or raise sh32sim.max-instances.");
    }
}
