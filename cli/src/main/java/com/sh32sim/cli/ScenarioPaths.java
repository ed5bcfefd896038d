package com.sh32sim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds the files that {@code --scenario} stands for. */
final class ScenarioPaths {
    private ScenarioPaths() {}

    /** @param others files of this run that are no scenarios, though they may lie among them */
    static List<Path> expand(List<Path> given, Collection<Path> others) throws BadInputException {
        List<Path> files = new ArrayList<>();
        for (Path path : given) {
            String text = path.toString();
            if (Files.isDirectory(path)) {
                files.addAll(inFolder(path, others));
            } else if (text.matches("[^,]+(,[^,]+)+") && !Files.exists(path)) {
                files.addAll(expand(Stream.of(text.split(",")).map(Path::of).toList(), others));
            } else {
                files.add(path);
            }
        }
        return files;
    }

    static boolean looksLikeOne(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).matches(".*\\.(yaml|yml|json)");
    }

    private static List<Path> inFolder(Path folder, Collection<Path> others) throws BadInputException {
        List<Path> excluded = others.stream().map(ScenarioPaths::whole).toList();
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.filter(file -> looksLikeOne(file) && !excluded.contains(whole(file)))
                    .filter(file -> !file.getFileName().toString().matches("(?i)\\..*|(.*\\.)?board\\.\\w+"))
                    .filter(file -> !Files.isDirectory(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new BadInputException(
                        "--scenario: " + folder + " has no scenario: no .yaml, .yml or .json file but boards.");
            }
            return files;
        } catch (IOException e) {
            throw new BadInputException("Cannot read " + folder, e);
        }
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
