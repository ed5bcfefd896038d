package com.sh32sim.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code ./sh32sim serve} in a process of its own on loopback, and a client of it. */
final class Service implements AutoCloseable {
    private static final Pattern URL = Pattern.compile("http://127\\.0\\.0\\.1:\\d+");
    private static final Pattern ID = Pattern.compile("\"id\":\"([^\"]+)\"");

    private static final int CONCURRENT_REQUESTS = 50;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final String url;

    /** Everything but the cap on instances is as the launcher sets it. */
    Service(Path root, int mostInstances) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(root.resolve("sh32sim").toString(), "serve", "--port", "0")
                .redirectError(Bench.errorLog(root).toFile());
        builder.environment().put("SH32SIM_MAX_INSTANCES", Integer.toString(mostInstances));
        process = builder.start();
        url = announcedUrl(process.inputReader(StandardCharsets.UTF_8));
    }

    private static String announcedUrl(BufferedReader output) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Matcher url = URL.matcher(line);
            if (url.find()) {
                return url.group();
            }
        }
        throw new IOException("The service did not start. See benchmarks/target/stderr.log.");
    }

    /** Gives the firmware's id. */
    String upload(byte[] image) throws IOException, InterruptedException {
        return idIn(send("POST", "/api/v1/firmware", image));
    }

    /** Gives the instance's path. */
    String create(String firmwareId, String speed) throws IOException, InterruptedException {
        String request = "{\"firmwareId\": \"%s\", \"speed\": \"%s\"}".formatted(firmwareId, speed);
        return "/api/v1/instances/" + idIn(send("POST", "/api/v1/instances", request.getBytes(StandardCharsets.UTF_8)));
    }

    String send(String method, String path, byte... body) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IOException(method + " " + path + " was refused: " + response.body());
        }
        return response.body();
    }

    /** Posts to a route of each instance, many at a time. */
    void postToAll(List<String> instances, String route) {
        for (int from = 0; from < instances.size(); from += CONCURRENT_REQUESTS) {
            instances.subList(from, Math.min(instances.size(), from + CONCURRENT_REQUESTS)).stream()
                    .map(instance -> HttpRequest.newBuilder(URI.create(url + instance + route))
                            .POST(HttpRequest.BodyPublishers.noBody())
                            .build())
                    .map(request -> client.sendAsync(request, HttpResponse.BodyHandlers.ofString()))
                    .toList()
                    .forEach(answer -> {
                        if (answer.join().statusCode() >= 300) {
                            throw new UncheckedIOException(
                                    new IOException(answer.join().body()));
                        }
                    });
        }
    }

    /** Opens a stream, which stays open until the service ends. */
    WebSocket stream(String path, WebSocket.Listener listener) {
        return client.newWebSocketBuilder()
                .buildAsync(URI.create(url.replace("http", "ws") + path), listener)
                .join();
    }

    /** The sum of the Prometheus samples whose name and labels start with a match of {@code pattern}. */
    double metric(String pattern) throws IOException, InterruptedException {
        return Pattern.compile("(?m)^" + pattern + ".* (\\S+)$")
                .matcher(send("GET", "/actuator/prometheus"))
                .results()
                .mapToDouble(sample -> Double.parseDouble(sample.group(1)))
                .sum();
    }

    /** The most memory that the process has had resident, as Linux reports it. */
    double peakResidentMebibytes() throws IOException {
        Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+) kB")
                .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
        return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : Double.NaN;
    }

    private static String idIn(String json) throws IOException {
        Matcher id = ID.matcher(json);
        if (!id.find()) {
            throw new IOException("There is no id in " + json);
        }
        return id.group(1);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
