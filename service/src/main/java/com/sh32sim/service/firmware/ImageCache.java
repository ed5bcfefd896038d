package com.sh32sim.service.firmware;

import com.sh32sim.engine.Firmware;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Loaded images by id. Instances of one image share its flash and compiled code, so an image stays here while any
 * instance has it. Of the others only the most recent stay, which bounds the compiled code in the JVM.
 */
final class ImageCache {
    private static final int RECENT_IMAGES = 16;

    private final Map<String, WeakReference<Firmware>> images = new HashMap<>();
    private final Set<Firmware> recent = new LinkedHashSet<>();

    synchronized Optional<Firmware> find(String id) {
        Optional<Firmware> image = Optional.ofNullable(images.get(id)).map(WeakReference::get);
        image.ifPresent(this::keep);
        return image;
    }

    /** Returns the image to use for this id: the one offered, unless there already is one. */
    synchronized Firmware share(String id, Firmware offered) {
        return find(id).orElseGet(() -> {
            images.put(id, new WeakReference<>(offered));
            keep(offered);
            return offered;
        });
    }

    synchronized void forget(String id) {
        find(id).ifPresent(recent::remove);
        images.remove(id);
    }

    private void keep(Firmware image) {
        recent.remove(image);
        recent.add(image);
        if (recent.size() > RECENT_IMAGES) {
            recent.remove(recent.iterator().next());
        }
    }
}
