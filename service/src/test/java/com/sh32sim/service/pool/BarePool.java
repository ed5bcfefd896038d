package com.sh32sim.service.pool;

import com.sh32sim.service.Settings;
import com.sh32sim.service.quota.NoQuotas;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** A pool of one worker, without a service around it. */
public final class BarePool {
    public static final Pool SHARED = new Pool(
            new Binder(new MapConfigurationPropertySource(Map.of("sh32sim.workers", 1)))
                    .bindOrCreate("sh32sim", Settings.class),
            new NoQuotas(),
            new SimpleMeterRegistry());

    private BarePool() {}
}
