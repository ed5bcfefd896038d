package com.sh32sim.service.event;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteLogTest {
    @Test
    void readsAgreeWithTheTailOfAnUnboundedCopy() {
        Random random = new Random(2);
        for (int round = 0; round < 50; round++) {
            int limit = 1 + random.nextInt(3_000);
            ByteLog log = new ByteLog(limit);
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            for (int write = 0; write < 40; write++) {
                byte[] bytes = new byte[random.nextInt(random.nextInt(8) == 0 ? 4_000 : 100)];
                random.nextBytes(bytes);
                log.append(bytes);
                all.writeBytes(bytes);
                int offset = random.nextInt(all.size() + 10);
                int maxBytes = random.nextInt(4_000);

                ByteLog.Span span = log.read(offset, maxBytes);

                int start = Math.min(Math.max(offset, all.size() - limit), all.size());
                assertThat(span.offset()).isEqualTo(start);
                assertThat(span.bytes())
                        .isEqualTo(
                                Arrays.copyOfRange(all.toByteArray(), start, Math.min(all.size(), start + maxBytes)));
            }
        }
    }
}
