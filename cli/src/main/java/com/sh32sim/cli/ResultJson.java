package com.sh32sim.cli;

import com.sh32sim.engine.DeviceSnapshot;
import com.sh32sim.engine.Diagnostic;
import com.sh32sim.engine.Machine;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/** The document that {@code --result} writes. Nothing in it depends on the host, so equal runs give equal files. */
final class ResultJson {
    private ResultJson() {}

    static byte[] of(Machine machine, Ending ending) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), bytes)) {
            json.writeStartObject();
            json.writeStringProperty("stopReason", ending.name().toLowerCase(Locale.ROOT));
            if (ending == Ending.EXIT) {
                json.writeNumberProperty("exitCode", machine.exitCode().orElseThrow());
            }
            json.writeNumberProperty("cycles", machine.cycles());
            json.writeNumberProperty("sleepCycles", machine.sleepCycles());
            json.writeNumberProperty("instructions", machine.instructions());
            json.writeNumberProperty("timeNs", machine.timeNs());
            json.writeArrayPropertyStart("diagnostics");
            for (Diagnostic diagnostic : machine.diagnostics()) {
                write(json, diagnostic);
            }
            json.writeEndArray();
            json.writeObjectPropertyStart("devices");
            for (DeviceSnapshot device : machine.devices()) {
                writeState(json.writeName(device.name()), device.state());
            }
            json.writeEndObject();
            json.writeEndObject();
        }
        bytes.write('\n');
        return bytes.toByteArray();
    }

    private static void writeState(JsonGenerator json, Object value) {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            map.forEach((key, item) -> writeState(json.writeName(key.toString()), item));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> writeState(json, item));
            json.writeEndArray();
        } else if (value instanceof String text) {
            json.writeString(text);
        } else {
            json.writeRawValue(value.toString());
        }
    }

    private static void write(JsonGenerator json, Diagnostic diagnostic) {
        json.writeStartObject();
        json.writeStringProperty("code", diagnostic.code());
        json.writeStringProperty("message", diagnostic.message());
        json.writeStringProperty("fix", diagnostic.fix());
        json.writeNumberProperty("timeNs", diagnostic.timeNs());
        json.writeNumberProperty("pc", diagnostic.pc());
        if (diagnostic.symbol() != null) {
            json.writeStringProperty("symbol", diagnostic.symbol());
        }
        json.writeNumberProperty("count", diagnostic.count());
        json.writeEndObject();
    }
}
