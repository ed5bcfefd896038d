package com.sh32sim.service.quota;

import com.sh32sim.service.web.Refusal;
import com.sh32sim.service.web.Refusal.Reason;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A body on its way in. All but its latest bytes lie in a temporary file, which does not outlive the process. */
final class Spool implements AutoCloseable {
    /** The JDK keeps, for each thread, a native buffer as large as its largest read. */
    private static final int READ_BYTES = 64 << 10;

    private final ByteArrayOutputStream latest = new ByteArrayOutputStream();
    private final Path folder;
    private @Nullable FileChannel file;
    private int filedBytes;
    private boolean closed;

    Spool(Path folder) {
        this.folder = folder;
    }

    /** Returns how many bytes are now in memory. */
    synchronized int add(byte[] piece) {
        latest.writeBytes(piece);
        return latest.size();
    }

    synchronized int size() {
        return filedBytes + latest.size();
    }

    /** Moves what is in memory to the file, and returns the size. It blocks. */
    synchronized int flush() {
        try {
            latest.writeTo(Channels.newOutputStream(file()));
        } catch (IOException failure) {
            throw refusal(failure);
        }
        filedBytes += latest.size();
        latest.reset();
        return filedBytes;
    }

    /** It blocks, if it was ever flushed. */
    synchronized byte[] whole() {
        byte[] whole = new byte[size()];
        try {
            for (int at = 0; at < filedBytes; ) {
                int count = file().read(ByteBuffer.wrap(whole, at, Math.min(READ_BYTES, filedBytes - at)), at);
                if (count < 0) {
                    throw new EOFException("the file was cut short");
                }
                at += count;
            }
        } catch (IOException failure) {
            throw refusal(failure);
        }
        System.arraycopy(latest.toByteArray(), 0, whole, filedBytes, latest.size());
        return whole;
    }

    /** It blocks. */
    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException harmless) {
            // Nothing in the file is wanted any more.
        }
    }

    private FileChannel file() throws IOException {
        if (closed) {
            throw new IOException("the request has ended");
        }
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile(folder, "sh32sim-body", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        return file;
    }

    private static Refusal refusal(IOException failure) {
        return Reason.STORAGE_FULL.because(
                "A large body passes through the service's temporary folder, which is full or cannot be written ("
                        + failure.getMessage() + ").");
    }
}
