package com.sh32sim.service.event;

import static org.assertj.core.api.Assertions.assertThat;

import com.sh32sim.engine.Pin;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EventLogTest {
    private static final Detail EDGE = new Detail.PinEdge(Pin.named("PA0"), 1);

    /** Has room for 100 edges. */
    private final EventLog log = new EventLog(2_400);

    @Test
    void theOldestEventsMakeWayAndLeaveAGap() {
        append(250);

        List<Event> events = readAll(log.read(20, detail -> true));

        assertThat(events.get(0)).isEqualTo(new Event(150, 1500, new Detail.Gap(21, 150, 130)));
        assertThat(events)
                .map(Event::seq)
                .isEqualTo(LongStream.rangeClosed(150, 250).boxed().toList());
    }

    @Test
    void aBurstWaitsForAnOpenReaderAndIsThenLetGo() {
        EventLog.Reader open = log.read(0, detail -> true);
        append(1_000);

        assertThat(readAll(open)).hasSize(1_000).noneMatch(event -> event.type() == EventType.GAP);
        assertThat(readAll(log.read(0, detail -> true))).hasSize(1 + 100);
    }

    @Test
    void aStalledReaderHoldsBackOnlySoMuch() {
        EventLog.Reader stalled = log.read(0, detail -> true);
        append(100_000);

        assertThat(readAll(stalled)).hasSize(1 + 1_600);
    }

    @Test
    void aClosedReaderHoldsBackNothing() {
        log.read(0, detail -> true).close();
        append(1_000);

        assertThat(readAll(log.read(0, detail -> true))).hasSize(1 + 100);
    }

    private void append(int count) {
        for (int seq = 1; seq <= count; seq++) {
            log.append(10L * seq, EDGE);
        }
    }

    private static List<Event> readAll(EventLog.Reader reader) {
        return reader.next(Long.MAX_VALUE);
    }
}
