package com.sh32sim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code sh32sim serve}. */
final class ServeCommand implements Callable<Integer> {
    /** Found by name, because the launcher puts Spring on the class path for this command alone. */
    private static final String SERVICE = "com.sh32sim.service.Sh32simService";

    private final OptionSpec portOption = Specs.option(
                    "--port", "PORT", Integer.class, "The TCP port, or 0 for any free one. The default is 8080.")
            .build();
    private final OptionSpec dataOption = Specs.option(
                    "--data-dir", "DIR", Path.class, "Keep the service's database here, and not just in memory.")
            .build();

    CommandSpec spec() {
        return Specs.command(
                this,
                "serve",
                "Starts the REST and WebSocket service, with the examples loaded.",
                portOption,
                dataOption);
    }

    @Override
    public Integer call() throws BadInputException, ReflectiveOperationException {
        String[] arguments = serviceArguments();
        Class.forName(SERVICE).getMethod("main", String[].class).invoke(null, (Object) arguments);
        return ExitStatus.PASSED;
    }

    /** Only what was given, so that the service's own settings apply otherwise. */
    private String[] serviceArguments() throws BadInputException {
        Integer port = portOption.getValue();
        Path dataDirectory = dataOption.getValue();
        List<String> arguments = new ArrayList<>();
        if (port != null) {
            if (port < 0 || port > TcpPorts.MAX) {
                throw TcpPorts.refusal("--port", port.toString());
            }
            arguments.add("--server.port=" + port);
        }
        if (dataDirectory != null) {
            arguments.add("--sh32sim.data-dir=" + dataDirectory);
        }
        return arguments.toArray(String[]::new);
    }
}
