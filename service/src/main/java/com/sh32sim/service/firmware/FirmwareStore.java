package com.sh32sim.service.firmware;

import com.sh32sim.engine.Board;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.FirmwareException;
import com.sh32sim.service.Settings;
import com.sh32sim.service.StartFailure;
import com.sh32sim.service.web.Refusal.Reason;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** The examples, by name, and the uploads, by a hash of their content. Loading, adding and deleting may block. */
@Component
public final class FirmwareStore {
    private static final Logger LOG = LoggerFactory.getLogger(FirmwareStore.class);
    private static final int ID_BYTES = 16;

    /** The least that a file counts for, so that the limit on bytes also bounds the number of files. */
    private static final int MIN_CHARGE_BYTES = 4096;

    private final Map<String, FirmwareInfo> catalogue = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<String, Firmware> examples = new TreeMap<>();
    private final Map<String, Board> exampleBoards = new HashMap<>();
    private final ImageCache cache = new ImageCache();
    private final AtomicLong usedBytes = new AtomicLong();
    private final long roomBytes;
    private final Shelf shelf;

    FirmwareStore(Settings settings, MeterRegistry meters) throws IOException, FirmwareException {
        roomBytes = settings.firmwareStorage().toBytes();
        loadExamples();
        String dataDir = settings.dataDir();
        try {
            shelf = dataDir == null || dataDir.isBlank() ? new MemoryShelf() : new DirectoryShelf(Path.of(dataDir));
            shelf.ids().forEach(this::restore);
        } catch (IOException unusable) {
            throw new StartFailure("The data directory " + dataDir + " cannot be used: " + describe(unusable) + ".");
        }
        Gauge.builder("sh32sim.firmware.stored", usedBytes::get)
                .description("Storage that uploaded firmware takes")
                .baseUnit("bytes")
                .register(meters);
    }

    public List<String> exampleNames() {
        return List.copyOf(examples.keySet());
    }

    /** Where uploads lie, in words that follow "kept in". */
    public String location() {
        return shelf.location();
    }

    /** The image with this id. All who hold it at one time hold the same object. */
    public Firmware image(String id) {
        if (info(id).example()) {
            return Objects.requireNonNull(examples.get(id));
        }
        return cache.find(id).orElseGet(() -> {
            try {
                return cache.share(id, read(id, shelf.read(id)));
            } catch (IOException | FirmwareException lost) {
                throw Reason.NOT_FOUND.because(
                        "The file of firmware " + id + " cannot be read: " + describe(lost) + ". Upload it again.");
            }
        });
    }

    /** The board that an example comes with, or else the default one. */
    public Board usualBoard(String id) {
        return exampleBoards.getOrDefault(id, Board.DEFAULT);
    }

    List<FirmwareInfo> list() {
        return List.copyOf(catalogue.values());
    }

    FirmwareInfo info(String id) {
        FirmwareInfo info = catalogue.get(id);
        if (info == null) {
            throw Reason.NOT_FOUND.because("There is no firmware '" + id + "'. Upload one, or use an example: "
                    + String.join(", ", exampleNames()) + ".");
        }
        return info;
    }

    FirmwareInfo add(byte[] file) {
        String id = idOf(file);
        Firmware image = cache.find(id).orElseGet(() -> load(file));
        FirmwareInfo info = FirmwareInfo.of(id, file, image, false);
        synchronized (this) {
            if (!catalogue.containsKey(id) && usedBytes.get() + charge(info) > roomBytes) {
                throw Reason.STORAGE_LIMIT.because("Uploads take " + usedBytes + " of the " + roomBytes
                        + " bytes allowed, which leaves no room for this one. Delete some firmware, or raise"
                        + " sh32sim.firmware-storage.");
            }
            try {
                // Written even if known, which mends a file that was lost or damaged.
                shelf.write(id, file);
            } catch (IOException failure) {
                throw Reason.INTERNAL_ERROR.because("The firmware could not be stored: " + describe(failure) + ".");
            }
            enter(info);
            cache.share(id, image);
        }
        return info;
    }

    synchronized void delete(String id) {
        FirmwareInfo info = info(id);
        if (info.example()) {
            throw Reason.CONFLICT.because("'" + id + "' is an example, and cannot be deleted.");
        }
        try {
            shelf.delete(id);
        } catch (IOException failure) {
            throw Reason.INTERNAL_ERROR.because("The firmware could not be deleted: " + describe(failure) + ".");
        }
        catalogue.remove(id);
        cache.forget(id);
        usedBytes.addAndGet(-charge(info));
    }

    private void loadExamples() throws IOException, FirmwareException {
        Map<String, FirmwareInfo> byName = new TreeMap<>();
        for (Resource example : new PathMatchingResourcePatternResolver().getResources("classpath*:examples/*/*.elf")) {
            String name = StringUtils.stripFilenameExtension(Objects.requireNonNull(example.getFilename()));
            byte[] file = example.getContentAsByteArray();
            Firmware image = Firmware.load(file);
            examples.put(name, image);
            Resource board = example.createRelative("board.yaml");
            if (board.exists()) {
                exampleBoards.put(name, Board.parse(board.getContentAsByteArray()));
            }
            byName.put(name, FirmwareInfo.of(name, file, image, true));
        }
        catalogue.putAll(byName);
    }

    private void restore(String id) {
        try {
            byte[] file = shelf.read(id);
            enter(FirmwareInfo.of(id, file, read(id, file), false));
        } catch (IOException | FirmwareException damaged) {
            LOG.warn("Firmware {} in {} is left out: {}", id, shelf.location(), describe(damaged));
        }
    }

    private void enter(FirmwareInfo upload) {
        if (catalogue.putIfAbsent(upload.id(), upload) == null) {
            usedBytes.addAndGet(charge(upload));
        }
    }

    private static Firmware read(String id, byte[] stored) throws IOException, FirmwareException {
        if (!idOf(stored).equals(id)) {
            throw new IOException("its content has changed");
        }
        return Firmware.load(stored);
    }

    private static Firmware load(byte[] upload) {
        try {
            return Firmware.load(upload);
        } catch (FirmwareException refused) {
            throw Reason.BAD_FIRMWARE.because(String.valueOf(refused.getMessage()));
        }
    }

    private static long charge(FirmwareInfo upload) {
        return Math.max(upload.fileBytes(), MIN_CHARGE_BYTES);
    }

    private static String idOf(byte[] file) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(file), 0, ID_BYTES);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The commonest file errors carry only a path as their message. */
    private static String describe(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + " is not a directory";
        }
        return String.valueOf(failure instanceof FileSystemException file ? file.getReason() : failure.getMessage());
    }
}
