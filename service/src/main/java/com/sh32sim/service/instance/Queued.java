package com.sh32sim.service.instance;

/** How many bytes were queued for a UART, and at what virtual time. */
record Queued(int queued, long timeNs) {}
