package com.sh32sim.engine.internal.peripheral.spi;

/** The SPI's registers, as its shifters see them. */
interface Buffers {
    /** The words to send. One stays in the queue until its frame ends. */
    WordQueue outgoing();

    /** The first bit of a frame comes in. */
    void receptionBegins();

    void frameEnded(int received);
}
