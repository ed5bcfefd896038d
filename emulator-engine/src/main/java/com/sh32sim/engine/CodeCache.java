package com.sh32sim.engine;

import com.sh32sim.engine.internal.chip.MemoryMap;
import com.sh32sim.engine.internal.core.interpret.DecodedMemory;
import com.sh32sim.engine.internal.core.translate.Translations;
import com.sh32sim.engine.internal.image.ProgramImage;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Holds an image's decoded and translated code for as long as a machine uses it, or it is among the last few booted.
 * So thousands of stored images cost no more JVM classes than a handful do.
 */
final class CodeCache {
    private static final int KEPT_WARM = 16;
    private static final Deque<Translations> RECENT = new ArrayDeque<>();

    private final ProgramImage image;
    private WeakReference<Translations> reference = new WeakReference<>(null);

    CodeCache(ProgramImage image) {
        this.image = image;
    }

    synchronized Translations get() {
        Translations code = reference.get();
        if (code == null) {
            code = new Translations(DecodedMemory.ofConstant(Assembly.load(image, MemoryMap.FLASH)));
            reference = new WeakReference<>(code);
        }
        synchronized (RECENT) {
            RECENT.remove(code);
            RECENT.addFirst(code);
            if (RECENT.size() > KEPT_WARM) {
                RECENT.removeLast();
            }
        }
        return code;
    }
}
