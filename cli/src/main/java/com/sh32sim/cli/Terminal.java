package com.sh32sim.cli;

import com.sh32sim.engine.report.JobListener;
import com.sh32sim.engine.report.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows a job on standard output and error. A failure to write is kept for later: it must not unwind the machine. */
public final class Terminal implements JobListener {
    private final OutputStream stdout;
    private final PrintWriter stderr;
    private final ProgressLine progressLine;
    private final byte[] buffer = new byte[1 << 16];
    private int length;
    private boolean midLine;
    private @Nullable IOException failure;

    Terminal(OutputStream stdout, PrintWriter stderr, ProgressLine progressLine) {
        this.stdout = stdout;
        this.stderr = stderr;
        this.progressLine = progressLine;
    }

    @Override
    public void output(byte value) {
        buffer[length++] = value;
        midLine = value != '\n';
        if (length == buffer.length) {
            flush();
        }
    }

    @Override
    public void message(String text) {
        flush();
        progressLine.erase();
        midLine = false;
        stderr.print(text);
        stderr.flush();
    }

    /** A sentence of the command line's own. */
    public void say(String sentence) {
        message((midLine ? "\n" : "") + "sh32sim: " + sentence + "\n");
    }

    public void flush() {
        try {
            if (length > 0 && failure == null) {
                progressLine.erase();
                stdout.write(buffer, 0, length);
                stdout.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
        length = 0;
    }

    /** Progress never writes over a line that the firmware has begun. */
    void show(Progress progress) {
        flush();
        if (!midLine) {
            progressLine.draw(progress);
        }
    }

    public boolean failed() {
        return failure != null;
    }

    /** A reader that has seen enough, such as {@code head}, is no error. A full disk is. */
    void requireWritten() throws BadInputException {
        if (failure != null && !isBrokenPipe(failure)) {
            throw new BadInputException("Cannot write to standard output", failure);
        }
    }

    /** Java tells only the system's words for an error, in the user's language. A pipe of our own shows what they are. */
    private static boolean isBrokenPipe(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }
}
