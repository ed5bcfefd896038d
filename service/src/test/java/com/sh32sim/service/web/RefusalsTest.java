package com.sh32sim.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sh32sim.service.ServiceTest;
import java.io.IOException;
import java.net.http.WebSocketHandshakeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest extends ServiceTest {
    /** A path that does not start with /api is under an instance. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST | /api/v1/instances | ``                                      | 'firmwareId' is missing
            POST | /api/v1/instances | {'firmwareId': 'echo'                   | malformed at line 1
            POST | /api/v1/instances | {'firmwareId': 'echo'} {}               | more follows
            POST | /api/v1/instances | {'speed': 1, 'speed': 2}                | Duplicate
            POST | /api/v1/instances | ['echo']                                | must be a JSON object
            POST | /api/v1/instances | {'firmwareId': ['echo']}                | 'firmwareId' must be a single value
            POST | /api/v1/instances | {'firmwareID': 'echo'}                  | Unknown key 'firmwareID'
            POST | /api/v1/instances | {'firmwareId': 'echo', 'speed': 'fast'} | not 'fast'
            POST | /api/v1/instances | {'firmwareId': 'echo', 'speed': -1}     | not '-1'
            POST | /api/v1/instances | {'firmwareId': 'echo', 'speed': 1e999}  | 'speed' must be
            POST | /api/v1/instances | {'firmwareId': 'echo', 'engine': 'v8'}  | translator, interpreter
            POST | /api/v1/instances | {'firmwareId': 'echo', 'board': {'hsi': 1}} | hsi
            POST | /run              | ``                                      | needs 'for', 'until' or both
            POST | /run              | {'for': 10}                             | '10'
            POST | /run              | {'for': '-1s'}                          | '-1s'
            POST | /run              | {'for': '2000d'}                        | too long
            POST | /run              | {'until': {}}                           | 'until' must be like
            POST | /run              | {'until': {'text': ''}}                 | 'text' must have
            POST | /run              | {'until': {'text': 'a', 'uart': 6}}     | no UART '6'
            POST | /run              | {'until': {'text': 'a', 'pin': 'PA0'}}  | Unknown key 'pin'
            POST | /run              | {'until': {'pin': 'PA0'}}               | 'level' is missing
            POST | /run              | {'until': {'address': 'mane'}}          | 'mane' is not a number
            POST | /step             | {'instructions': 0}                     | from 1 to
            POST | /step             | {'instructions': 1.5}                   | not '1.5'
            POST | /resume           | {'speed': 0}                            | 'speed' must be
            POST | /reset            | {'hard': true}                          | Unknown key 'hard'
            PUT  | /pins/PF0         | {'level': 1}                            | no pin 'PF0'
            PUT  | /pins/PA0         | {}                                      | 'level' is missing
            PUT  | /pins/PA0         | {'level': 2}                            | not '2'
            PUT  | /pins/PA0         | {'volts': 5.1}                          | supply of 5.0
            PUT  | /pins/PA0         | {'volts': 1, 'level': 1}                | not both
            POST | /uart/9           | hello                                   | no UART '9'
            GET  | /uart/0?offset=-1 | ``                                      | 'offset' must be
            GET  | /memory           | ``                                      | needs an address
            GET  | /memory?address=0x100000000        | ``                     | beyond 0xFFFFFFFF
            GET  | /memory?address=0x30000000         | ``                     | 30000000
            GET  | /memory?address=0&length=999999999 | ``                     | 'length' must be
            GET  | /events?since=99  | ``                                      | 'since' must be
            GET  | /events?types=pim | ``                                      | no event type 'pim'
            GET  | /stream           | ``                                      | is a WebSocket
            """)
    void aBadRequestIsExplainedAndChangesNothing(String method, String path, String body, String cause) {
        String instance = service.instanceOf("echo");
        String before = everything(instance);

        service.send(
                        method,
                        path.startsWith("/api") ? path : instance + path,
                        body.replace('\'', '"').getBytes(UTF_8))
                .isRefused(400, "bad-request", cause);

        assertThat(everything(instance)).isEqualTo(before);
    }

    @Test
    void whatIsNotThereIsNamed() {
        String instance = service.instanceOf("echo");

        service.get("/api/v2/firmware").isRefused(404, "not-found", "no route /api/v2/firmware");
        service.get("/nothing", "Accept", "text/html").isRefused(404, "not-found", "no route /nothing");
        service.get("/api/v1/instances/abc/cpu").isRefused(404, "not-found", "no instance 'abc'");
        service.get(instance + "/peripherals/USB").isRefused(404, "not-found", "UART0");
        service.post("/api/v1/instances", "{'firmwareId': '../echo'}").isRefused(404, "not-found", "blink, ");
        service.get(instance + "/run").isRefused(405, "method-not-allowed", "only POST");
    }

    @Test
    void acceptNeverStandsInTheWay() {
        assertThat(service.get("/api/v1/firmware/echo", "Accept", "text/html").string("id"))
                .isEqualTo("echo");
    }

    @Test
    void anOversizeBodyIsRefusedWhetherOrNotItSaysSo() throws IOException {
        assertThat(exchange("POST /api/v1/firmware", "Host: localhost\nContent-Length: 70000000\n\n"))
                .contains("413", "too-large", "limit of 67108864 bytes");

        int size = Bodies.MAX_BYTES + 1;
        String chunked = "Transfer-Encoding: chunked\n\n" + Integer.toHexString(size) + "\n" + " ".repeat(size) + "\n";
        assertThat(exchange("POST " + service.instanceOf("echo") + "/run", "Host: localhost\n" + chunked))
                .contains("413", "too-large");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hello there;;                                          | 400 | not valid HTTP
            GET /a b HTTP/1.1;Host: localhost;;                    | 400 | written as %20
            GET /api/v1/firmware/100% HTTP/1.1;Host: localhost;;   | 400 | URL is malformed
            POST / HTTP/1.1;Host: localhost;Content-Length: many;; | 400 | not valid HTTP
            GET /LONG HTTP/1.1;Host: localhost;;                   | 414 | URL is too long
            GET / HTTP/1.1;Host: localhost;Cookie: LONG;;          | 431 | headers are too long
            """)
    void whatIsRefusedUnreadGetsAProblemToo(String request, int status, String cause) throws IOException {
        assertThat(RawHttp.exchange(service, request.replace(';', '\n').replace("LONG", "x".repeat(20_000))))
                .contains(" " + status + " ", "application/problem+json", "\"status\":" + status, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:9000, 200",
        "LOCALHOST, 200",
        "[::1]:8080, 200",
        "127.0.0.1:8080, 200",
        "example.test, 403",
        "localhost.example.test, 403",
        "127.0.0.1.example.test:8080, 403"
    })
    void onlyLoopbackNamesAreAnswered(String host, int status) throws IOException {
        assertThat(exchange("GET /api/v1/firmware/echo", "Host: " + host + "\n\n"))
                .startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.test", "null", "http://localhost:1", "http://localhost.example.test"})
    void aForeignPageCanNeitherPostNorListen(String origin) {
        String instance = service.instanceOf("echo");

        service.send("POST", instance + "/resume", new byte[0], "Origin", origin)
                .isRefused(403, "foreign-origin", origin);
        for (String stream : new String[] {"/stream", "/uart/0/stream"}) {
            assertThatThrownBy(() -> service.open(instance + stream, origin))
                    .cause()
                    .isInstanceOfSatisfying(
                            WebSocketHandshakeException.class,
                            refused -> assertThat(refused.getResponse().statusCode())
                                    .isEqualTo(403));
        }
        assertThat(service.get(instance, "Origin", "http://localhost:" + service.port())
                        .string("state"))
                .isEqualTo("paused");
    }

    private String everything(String instance) {
        return service.get("/api/v1/instances").text()
                + service.get(instance + "/events").text();
    }

    private String exchange(String line, String rest) throws IOException {
        return RawHttp.exchange(service, line + " HTTP/1.1\n" + rest);
    }
}
