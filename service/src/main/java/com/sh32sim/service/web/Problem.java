package com.sh32sim.service.web;

/** An RFC 9457 problem document, with {@code code} as the stable name of the kind of problem. */
public record Problem(String type, String title, int status, String detail, Refusal.Reason code) {}
