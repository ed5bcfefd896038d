package com.sh32sim.engine.testing;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs outside tools, such as {@code objcopy}, on some files. Commands are split at spaces. */
public final class Tool {
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    public Tool given(String name, byte[] content) {
        files.put(name, content.clone());
        return this;
    }

    public Tool given(String name, String text) {
        return given(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Runs the commands in turn, and returns the file named {@code out} that they leave. */
    public byte[] make(String... commands) {
        try (Workspace workspace = new Workspace()) {
            files.forEach(workspace::write);
            for (String command : commands) {
                workspace.require(List.of(command.split(" ")));
            }
            return workspace.read("out");
        }
    }

    /** Runs a command, and returns what it printed. */
    public String ask(String command) {
        try (Workspace workspace = new Workspace()) {
            files.forEach(workspace::write);
            return workspace.require(List.of(command.split(" ")));
        }
    }
}
