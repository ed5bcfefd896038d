package com.sh32sim.service.firmware;

import java.nio.file.NoSuchFileException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Uploads of a service that has no data directory. */
final class MemoryShelf implements Shelf {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    @Override
    public String location() {
        return "memory, until the service stops";
    }

    @Override
    public synchronized List<String> ids() {
        return List.copyOf(files.keySet());
    }

    @Override
    public synchronized byte[] read(String id) throws NoSuchFileException {
        byte[] file = files.get(id);
        if (file == null) {
            throw new NoSuchFileException(id);
        }
        return file;
    }

    @Override
    public synchronized void write(String id, byte[] file) {
        files.put(id, file);
    }

    @Override
    public synchronized void delete(String id) {
        files.remove(id);
    }
}
