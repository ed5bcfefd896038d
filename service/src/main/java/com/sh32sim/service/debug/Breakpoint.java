package com.sh32sim.service.debug;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.SourceLine;
import com.sh32sim.engine.SourceRange;
import com.sh32sim.service.web.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.util.StringUtils;

/**
 * Instructions before which an instance stops.
 *
 * @param addresses several if the code of a line lies in several places
 */
public record Breakpoint(
        int id, List<Long> addresses, @JsonUnwrapped Place place) {
    static Breakpoint at(int id, long address, Firmware firmware) {
        long instruction = address & ~1;
        return new Breakpoint(id, List.of(instruction), Place.of(instruction, firmware));
    }

    /** On a line, or on the next one in the file that has code. */
    static Breakpoint on(int id, String file, int line, Firmware firmware) {
        SourceLine source = lineWithCode(file, line, firmware);
        List<Long> addresses = new ArrayList<>();
        SourceLine before = null;
        for (SourceRange range : firmware.sourceRanges()) {
            if (range.statement()) {
                // Statements that follow each other on the line are one stop.
                if (range.source().equals(source) && !source.equals(before) && !addresses.contains(range.start())) {
                    addresses.add(range.start());
                }
                before = range.source();
            }
        }
        return new Breakpoint(
                id, addresses, new Place(Place.of(addresses.get(0), firmware).symbol(), source));
    }

    private static SourceLine lineWithCode(String file, int line, Firmware firmware) {
        if (firmware.sourceRanges().isEmpty()) {
            throw Refusal.badRequest("The image has no source lines. Use an ELF file that was built with -g.");
        }
        String path = "/" + StringUtils.cleanPath(file.strip());
        List<SourceLine> lines = firmware.sourceRanges().stream()
                .filter(SourceRange::statement)
                .map(SourceRange::source)
                .filter(source -> ("/" + source.file()).endsWith(path))
                .toList();
        List<String> files = lines.stream().map(SourceLine::file).distinct().toList();
        if (files.isEmpty()) {
            throw Refusal.badRequest("The image has no code from a file '" + file + "'.");
        }
        if (files.size() > 1) {
            throw Refusal.badRequest("'" + file + "' could be " + files.get(0) + " or " + files.get(1) + ".");
        }
        return lines.stream()
                .filter(source -> source.line() >= line)
                .min(Comparator.comparingInt(SourceLine::line))
                .orElseThrow(() -> Refusal.badRequest("'" + file + "' has no code at line " + line + " or after it."));
    }
}
