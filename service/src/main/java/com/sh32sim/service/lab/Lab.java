package com.sh32sim.service.lab;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** A lab, and what the caller is in its class. */
record Lab(String id, Membership membership, LabContent content) {
    record View(String id, String classId, @JsonUnwrapped LabContent content, long hiddenScenarios, int maxPoints) {}

    String tenantId() {
        return membership.course().tenantId();
    }

    View view() {
        return new View(
                id,
                membership.course().id(),
                membership.teaches() ? content : content.withoutHiddenScenarios(),
                content.scenarios().stream().filter(LabScenario::hidden).count(),
                content.maxPoints());
    }
}
