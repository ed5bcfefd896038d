package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.Pin;
import com.sh32sim.engine.internal.text.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where a device's four legs go on an SPI bus. */
record SpiPlaces(Pin sck, Pin mosi, Pin miso, Pin cs) {
    static List<String> keysWith(String... own) {
        List<String> keys = new ArrayList<>(List.of("bus", "sck", "mosi", "miso", "cs"));
        keys.addAll(List.of(own));
        return keys;
    }

    static SpiPlaces read(Keys keys, Pin cs) {
        SpiPlaces places = new SpiPlaces(line(keys, "sck"), line(keys, "mosi"), line(keys, "miso"), cs);
        BusKeys.requireDistinct(keys, "cs", places.sck, places.mosi, places.miso, cs);
        return places;
    }

    static Pin line(Keys keys, String key) {
        return BusKeys.line(keys, key, "SPI", key.equals("cs") ? "SS" : key.toUpperCase(Locale.ROOT));
    }
}
