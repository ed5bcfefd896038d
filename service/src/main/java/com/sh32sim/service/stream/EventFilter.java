package com.sh32sim.service.stream;

import com.sh32sim.engine.Pin;
import com.sh32sim.service.event.Detail;
import com.sh32sim.service.event.EventType;
import com.sh32sim.service.instance.Chip;
import com.sh32sim.service.web.Names;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.MultiValueMap;

/** The events that a client wants. An empty set leaves out nothing; the others narrow only their own events. */
record EventFilter(Set<EventType> types, Set<Pin> pins, Set<Integer> uarts, Set<String> devices)
        implements Predicate<Detail> {
    static EventFilter parse(MultiValueMap<String, String> query) {
        return new EventFilter(
                items(query, "types", name -> Names.parse(EventType.class, name, "event type")),
                items(query, "pins", Chip::pin),
                items(query, "uarts", Chip::uart),
                items(query, "devices", String::strip));
    }

    @Override
    public boolean test(Detail detail) {
        if (!types.isEmpty() && !types.contains(detail.type())) {
            return false;
        }
        if (detail instanceof Detail.Uart uart) {
            return uarts.isEmpty() || uarts.contains(uart.uart());
        }
        if (detail instanceof Detail.OfDevice about) {
            return devices.isEmpty() || devices.contains(about.device());
        }
        return !(detail instanceof Detail.OfPin about) || pins.isEmpty() || pins.contains(about.pin());
    }

    /** Items may be separated by commas, or the parameter repeated. */
    private static <T> Set<T> items(MultiValueMap<String, String> query, String name, Function<String, T> parse) {
        return query.getOrDefault(name, List.of()).stream()
                .flatMap(Stream::ofNullable)
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .filter(item -> !item.isBlank())
                .map(parse)
                .collect(Collectors.toUnmodifiableSet());
    }
}
