package com.sh32sim.service.firmware;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Uploads as files named by their ids, in {@code firmware} under the data directory. */
final class DirectoryShelf implements Shelf {
    private static final String IMAGE = ".image";
    private static final String PREFIX = "upload-";
    private static final String PARTIAL = ".partial";

    private final Path directory;

    /** Creates the directory, shows that it can be written, and clears away writes that a crash cut short. */
    DirectoryShelf(Path dataDir) throws IOException {
        if (Files.exists(dataDir) && !Files.isDirectory(dataDir)) {
            throw new NotDirectoryException(dataDir.toString());
        }
        directory = Files.createDirectories(dataDir.toAbsolutePath().resolve("firmware"));
        Files.createTempFile(directory, PREFIX, PARTIAL);
        try (DirectoryStream<Path> partial = Files.newDirectoryStream(directory, PREFIX + "*" + PARTIAL)) {
            for (Path file : partial) {
                Files.delete(file);
            }
        }
    }

    @Override
    public String location() {
        return directory.toString();
    }

    @Override
    public List<String> ids() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(IMAGE))
                    .map(name -> name.substring(0, name.length() - IMAGE.length()))
                    .toList();
        }
    }

    @Override
    public byte[] read(String id) throws IOException {
        return Files.readAllBytes(pathOf(id));
    }

    @Override
    public void write(String id, byte[] file) throws IOException {
        Path partial = Files.createTempFile(directory, PREFIX, PARTIAL);
        try {
            Files.write(partial, file, StandardOpenOption.WRITE, StandardOpenOption.DSYNC);
            Files.move(partial, pathOf(id), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    @Override
    public void delete(String id) throws IOException {
        Files.deleteIfExists(pathOf(id));
    }

    private Path pathOf(String id) {
        return directory.resolve(id + IMAGE);
    }
}
