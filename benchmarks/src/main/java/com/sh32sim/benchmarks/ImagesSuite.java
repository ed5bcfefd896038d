package com.sh32sim.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Whether the JVM lets go of translated code: one image after another is uploaded, and run until it is hot. */
final class ImagesSuite {
    private static final int IMAGES = 2_000;
    private static final int REPORT_EVERY = 400;
    private static final String USED = "jvm_memory_used_bytes\\{[^}]*id=\"";
    private static final double MEBIBYTE = 1 << 20;

    private ImagesSuite() {}

    static void run(Path root, Toolchain toolchain) throws BenchmarkException, InterruptedException, IOException {
        byte[] original = Files.readAllBytes(toolchain.workload(Workload.MIX, 1, false));
        System.out.println("\n| Images | Classes loaded | Metaspace | Code cache |\n|---:|---:|---:|---:|");
        try (Service service = new Service(root, 1)) {
            for (int count = 1; count <= IMAGES; count++) {
                // Nothing reads the bytes after an ELF file's end, but they make it a different image.
                byte[] image = ByteBuffer.allocate(original.length + Integer.BYTES)
                        .put(original)
                        .putInt(count)
                        .array();
                String instance = service.create(service.upload(image), "paused");
                service.send("POST", instance + "/run", "{\"for\": \"20ms\"}".getBytes(StandardCharsets.UTF_8));
                service.send("DELETE", instance);
                if (count % REPORT_EVERY == 0) {
                    System.out.printf(
                            Locale.ROOT,
                            "| %,d | %,.0f | %.0f MiB | %.0f MiB |%n",
                            count,
                            service.metric("jvm_classes_loaded_classes"),
                            service.metric(USED + "Metaspace") / MEBIBYTE,
                            service.metric(USED + "Code") / MEBIBYTE);
                }
            }
        }
    }
}
