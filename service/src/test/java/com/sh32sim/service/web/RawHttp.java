package com.sh32sim.service.web;

import com.sh32sim.service.ServiceClient;
import java.io.IOException;
import java.net.Socket;

/** Requests that an HTTP client would not send. */
final class RawHttp {
    private RawHttp() {}

    static String exchange(ServiceClient service, String request) throws IOException {
        try (Socket socket = service.sendRaw(request)) {
            return response(socket);
        }
    }

    /** As far as the end of its JSON object. */
    static String response(Socket socket) throws IOException {
        StringBuilder response = new StringBuilder();
        for (int next = 0; next >= 0 && next != '}'; response.append((char) next)) {
            next = socket.getInputStream().read();
        }
        return response.toString();
    }
}
