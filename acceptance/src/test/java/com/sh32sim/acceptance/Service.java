package com.sh32sim.acceptance;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** One {@code ./sh32sim serve} on loopback, for all the tests. */
final class Service {
    private static final Pattern LISTENING = Pattern.compile("listening on http://127.0.0.1:(\\d+)");
    private static final CompletableFuture<Integer> PORT = new CompletableFuture<>();

    static {
        Thread thread = new Thread(Service::serve);
        thread.setDaemon(true);
        thread.start();
    }

    private Service() {}

    static int port() {
        return PORT.orTimeout(5, TimeUnit.MINUTES).join();
    }

    private static void serve() {
        StringBuilder log = new StringBuilder();
        try {
            Process process = Shell.command(Shell.CLONE.resolve("sh32sim").toString(), "serve", "--port", "0")
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
            try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
                lines.lines().forEach(line -> {
                    log.append(line).append('\n');
                    LISTENING.matcher(line).results().forEach(found -> PORT.complete(Integer.valueOf(found.group(1))));
                });
            }
        } catch (IOException | UncheckedIOException failure) {
            log.append(failure);
        }
        PORT.completeExceptionally(new AssertionError("The service did not start:\n" + log));
    }
}
