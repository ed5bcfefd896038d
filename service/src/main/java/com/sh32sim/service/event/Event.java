package com.sh32sim.service.event;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;

/** Something that happened in an instance. In JSON the detail's keys stand beside {@code seq} and {@code timeNs}. */
@JsonPropertyOrder({"seq", "type", "timeNs"})
public record Event(long seq, long timeNs, @JsonUnwrapped Detail detail) {
    @JsonProperty
    public EventType type() {
        return detail.type();
    }
}
