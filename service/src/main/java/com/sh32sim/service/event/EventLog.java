package com.sh32sim.service.event;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * An instance's recent events, numbered from 1, within a budget of memory. The writer never waits for a reader. Events
 * that an open reader has yet to take may fill several times the budget, since a run at full speed comes in bursts.
 */
public final class EventLog {
    private static final int EVENT_BYTES = 40;
    private static final int BACKLOG_FACTOR = 16;
    private static final int MIN_SLOTS = 4;

    private final long historyBytes;
    private final List<Reader> readers = new ArrayList<>(0);

    /** A ring whose length is a power of two: event {@code seq} is in slot {@code seq} modulo the length. */
    private Event[] slots = new Event[MIN_SLOTS];

    private long droppedSeq;
    private long droppedTimeNs;
    private long lastSeq;
    private long heldBytes;

    public EventLog(long historyBytes) {
        this.historyBytes = historyBytes;
    }

    public synchronized void append(long timeNs, Detail detail) {
        if (lastSeq - droppedSeq == slots.length) {
            resize(slots.length * 2);
        }
        lastSeq++;
        slots[slot(lastSeq, slots)] = new Event(lastSeq, timeNs, detail);
        heldBytes += weight(detail);
        trim();
    }

    public synchronized long lastSeq() {
        return lastSeq;
    }

    /** Opens a reader of the wanted events after {@code since}. Close it, or it holds events back. */
    public synchronized Reader read(long since, Predicate<Detail> wanted) {
        Reader reader = new Reader(since, wanted);
        readers.add(reader);
        return reader;
    }

    private void trim() {
        while (heldBytes > historyBytes
                && droppedSeq + 1 < lastSeq
                && (heldBytes > historyBytes * BACKLOG_FACTOR || !oldestIsAwaited())) {
            droppedSeq++;
            int slot = slot(droppedSeq, slots);
            droppedTimeNs = slots[slot].timeNs();
            heldBytes -= weight(slots[slot].detail());
            slots[slot] = null;
        }
        if (slots.length > MIN_SLOTS && lastSeq - droppedSeq < slots.length / 4) {
            resize(slots.length / 2);
        }
    }

    private boolean oldestIsAwaited() {
        for (Reader reader : readers) {
            if (reader.seq <= droppedSeq) {
                return true;
            }
        }
        return false;
    }

    private void resize(int length) {
        Event[] resized = new Event[length];
        for (long seq = droppedSeq + 1; seq <= lastSeq; seq++) {
            resized[slot(seq, resized)] = slots[slot(seq, slots)];
        }
        slots = resized;
    }

    private static int slot(long seq, Event[] ring) {
        return (int) (seq & (ring.length - 1));
    }

    private static int weight(Detail detail) {
        return EVENT_BYTES + detail.bytes();
    }

    /** One client's place in the log. */
    public final class Reader implements AutoCloseable {
        private final Predicate<Detail> wanted;
        private long seq;

        private Reader(long since, Predicate<Detail> wanted) {
            this.seq = since;
            this.wanted = wanted;
        }

        /** Takes about {@code maxBytes} of events, led by a gap if some were lost; none when up to date. */
        public List<Event> next(long maxBytes) {
            synchronized (EventLog.this) {
                List<Event> batch = new ArrayList<>();
                if (seq < droppedSeq) {
                    batch.add(new Event(
                            droppedSeq, droppedTimeNs, new Detail.Gap(seq + 1, droppedSeq, droppedSeq - seq)));
                    seq = droppedSeq;
                }
                long takenBytes = 0;
                while (seq < lastSeq && takenBytes < maxBytes) {
                    seq++;
                    Event event = slots[slot(seq, slots)];
                    if (wanted.test(event.detail())) {
                        batch.add(event);
                        takenBytes += weight(event.detail());
                    }
                }
                trim();
                return batch;
            }
        }

        /** The number of the last event taken or passed over. */
        public long seq() {
            synchronized (EventLog.this) {
                return seq;
            }
        }

        @Override
        public void close() {
            synchronized (EventLog.this) {
                readers.remove(this);
                trim();
            }
        }
    }
}
