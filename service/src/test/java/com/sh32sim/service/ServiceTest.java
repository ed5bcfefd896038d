package com.sh32sim.service;

import org.junit.jupiter.api.AfterEach;

/** A test against the shared service, which it leaves without instances. */
public abstract class ServiceTest {
    protected final RunningService service = RunningService.shared();

    @AfterEach
    protected void deleteInstances() {
        service.deleteInstances();
    }

    /** A paused instance of a program in the test resources. */
    protected String instanceOfBuilt(String name) {
        return service.instanceOf(service.upload(TestFirmware.built(name)));
    }

    protected void awaitState(String instance, String state) {
        RunningService.eventually().until(() -> service.get(instance).string("state"), state::equals);
    }
}
