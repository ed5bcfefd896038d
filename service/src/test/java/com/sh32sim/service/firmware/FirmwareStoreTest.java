package com.sh32sim.service.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.engine.Firmware;
import com.sh32sim.service.OnBothDatabases;
import com.sh32sim.service.RunningService;
import com.sh32sim.service.TestFirmware;
import com.sh32sim.service.quota.Quota;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.tenant.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

class FirmwareStoreTest {
    private static final byte[] HELLO = TestFirmware.example("hello");

    @OnBothDatabases
    void tenantsWithTheSameFileShareNothing(RunningService service) {
        FirmwareStore store = service.bean(FirmwareStore.class);
        Caller first = member(service.tenant("same-1"), "a");
        Caller second = member(service.tenant("same-2"), "a");
        String id = upload(store, first.owner(), HELLO).id();
        Firmware image = store.open(first, id).image();

        assertThatThrownBy(() -> store.open(second, id)).hasMessageContaining("There is no firmware");
        assertThat(uploadsOf(store, second)).isEmpty();

        upload(store, second.owner(), HELLO);
        assertThat(store.open(second, id).image()).isNotSameAs(image);
        store.delete(second, id);
        assertThat(store.open(first, id).image()).isSameAs(image);
        assertThat(store.open(first, id).file().get()).isEqualTo(HELLO);

        service.bean(Uploads.class).deleteAllOf(first.tenantId());
        assertThat(uploadsOf(store, first)).isEmpty();
    }

    @OnBothDatabases
    void anInstructorSeesAStudentsUploadButCannotDeleteIt(RunningService service) {
        FirmwareStore store = service.bean(FirmwareStore.class);
        Caller instructor = new Caller("school", "teacher", Role.INSTRUCTOR, Set.of("student1"));
        String id = upload(store, member(service.tenant("school"), "student1").owner(), HELLO)
                .id();

        assertThat(uploadsOf(store, member(service.tenant("school"), "student2")))
                .isEmpty();
        assertThat(uploadsOf(store, instructor)).containsExactly(id);
        assertThatThrownBy(() -> store.delete(instructor, id)).hasMessageContaining("belongs to a student");

        store.delete(new Caller("school", "head", Role.ADMINISTRATOR, Set.of()), id);
        assertThat(uploadsOf(store, instructor)).isEmpty();
    }

    @OnBothDatabases
    void aRushOfOneFileIsStoredOnce(RunningService service) {
        FirmwareStore store = service.bean(FirmwareStore.class);
        Database database = service.bean(Database.class);
        Caller caller = member(service.tenant("rush"), "a");

        Stream.generate(() -> database.offload(() -> upload(store, caller.owner(), padded(9000)))
                        .toFuture())
                .limit(8)
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(service.bean(Uploads.class).count(Quota.STORED_BYTES, "rush"))
                .isEqualTo(HELLO.length + 9000);
    }

    @OnBothDatabases
    void onlyTemporaryImagesExpireByDefault(RunningService service) {
        FirmwareStore store = service.bean(FirmwareStore.class);
        Caller caller = member(service.tenant("expiry"), "a");
        String built = store.addBuilt(caller.owner(), padded(1));
        String kept = store.addBuilt(caller.owner(), padded(2));
        upload(store, caller.owner(), padded(2));
        store.addBuilt(caller.owner(), padded(2));

        service.bean(Uploads.class).deleteExpired(Database.now().plusHours(23));
        assertThat(uploadsOf(store, caller)).containsExactly(built, kept);
        service.bean(Uploads.class).deleteExpired(Database.now().plusYears(10));
        assertThat(uploadsOf(store, caller)).containsExactly(kept);
    }

    @OnBothDatabases
    void olderTemporaryImagesMakeWay(RunningService service) {
        FirmwareStore store = service.bean(FirmwareStore.class);
        Caller caller = member(service.tenant("pipeline"), "a");
        List<String> ids = IntStream.of(1, 9 << 20, 8 << 20)
                .mapToObj(padding -> store.addBuilt(caller.owner(), padded(padding)))
                .toList();

        service.bean(Uploads.class).thinOutTemporary(caller.owner(), Database.now());
        assertThat(uploadsOf(store, caller)).isEqualTo(ids);
        service.bean(Uploads.class)
                .thinOutTemporary(caller.owner(), Database.now().plusMinutes(6));
        assertThat(uploadsOf(store, caller)).isEqualTo(ids.subList(1, 3));
    }

    private static Caller member(String tenant, String user) {
        return new Caller(tenant, user, Role.MEMBER, Set.of());
    }

    private static FirmwareInfo upload(FirmwareStore store, Owner owner, byte[] file) {
        return store.add(owner, store.describe(owner, file), file, false);
    }

    private static byte[] padded(int bytes) {
        return Arrays.copyOf(HELLO, HELLO.length + bytes);
    }

    private static List<String> uploadsOf(FirmwareStore store, Caller caller) {
        return store.list(caller).stream()
                .filter(info -> !info.example())
                .map(FirmwareInfo::id)
                .toList();
    }
}
