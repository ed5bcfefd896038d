package com.sh32sim.service.firmware;

import com.sh32sim.service.firmware.ExampleImages.Example;
import com.sh32sim.service.firmware.Uploads.Row;
import com.sh32sim.service.storage.Database;
import com.sh32sim.service.tenant.Caller;
import com.sh32sim.service.tenant.Owner;
import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The examples, by name, and each user's uploads, by a hash of their content. Calls block. */
@Component
public final class FirmwareStore {
    private final ExampleImages examples;
    private final Uploads uploads;
    private final ImageCache cache;
    private final Database database;

    FirmwareStore(ExampleImages examples, Uploads uploads, ImageCache cache, Database database) {
        this.examples = examples;
        this.uploads = uploads;
        this.cache = cache;
        this.database = database;
    }

    public List<String> exampleNames() {
        return examples.list().stream().map(FirmwareInfo::id).toList();
    }

    /** Finds what the caller may run, and counts that as a use of it. */
    public StoredFirmware open(Caller caller, String id) {
        Optional<Example> example = examples.find(id);
        if (example.isPresent()) {
            return loaded(caller, example.get().hash(), example.get().boardFile(), example.get()::file);
        }
        Row row = copies(caller, id).get(0);
        uploads.noteUse(row);
        return loaded(caller, id, null, () -> uploads.file(row.owner(), id).orElseThrow(() -> missing(id)));
    }

    /** Stores an image that the compiler made, as a temporary one, and returns its id. */
    public String addBuilt(Owner owner, byte[] file) {
        return add(owner, describe(owner, file), file, true).id();
    }

    List<FirmwareInfo> list(Caller caller) {
        return Stream.concat(
                        examples.list().stream(),
                        uploads.visibleTo(caller).stream().map(Row::info).distinct())
                .toList();
    }

    FirmwareInfo info(Caller caller, String id) {
        return examples.find(id)
                .map(Example::info)
                .orElseGet(() -> copies(caller, id).get(0).info());
    }

    /** Reads a file, or refuses it. */
    FirmwareInfo describe(Owner owner, byte[] file) {
        String id = ImageCache.hashOf(file);
        return FirmwareInfo.of(id, file, cache.image(owner.tenantId(), id, () -> file), false);
    }

    FirmwareInfo add(Owner owner, FirmwareInfo info, byte[] file, boolean temporary) {
        database.changeNow(sql -> {
            database.lock("firmware of " + owner.tenantId());
            if (!uploads.renew(owner, info.id(), temporary)) {
                uploads.thinOutTemporary(owner, Database.now());
                uploads.room().require(owner.tenantId(), file.length);
                uploads.insert(owner, info, file, temporary);
            }
        });
        return info;
    }

    void delete(Caller caller, String id) {
        if (examples.find(id).isPresent()) {
            throw Reason.CONFLICT.because("'" + id + "' is an example, and cannot be deleted.");
        }
        List<Row> copies = copies(caller, id);
        caller.requireUse(copies.get(0).owner());
        database.changeNow(sql ->
                copies.stream().filter(copy -> caller.mayUse(copy.owner())).forEach(uploads::delete));
    }

    private StoredFirmware loaded(Caller caller, String hash, @Nullable String boardFile, Supplier<byte[]> file) {
        return new StoredFirmware(hash, cache.image(caller.tenantId(), hash, file), boardFile, file);
    }

    private List<Row> copies(Caller caller, String id) {
        List<Row> copies = uploads.copiesVisibleTo(caller, id);
        if (copies.isEmpty()) {
            throw missing(id);
        }
        return copies;
    }

    private Refusal missing(String id) {
        return Reason.NOT_FOUND.because("There is no firmware '" + id + "'. Upload one, or use an example: "
                + String.join(", ", exampleNames()) + ".");
    }
}
