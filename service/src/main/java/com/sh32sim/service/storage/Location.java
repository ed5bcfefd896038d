package com.sh32sim.service.storage;

import com.sh32sim.service.Settings;
import com.sh32sim.service.StartFailure;
import com.zaxxer.hikari.HikariConfig;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * Where the database lies, and how to connect to it.
 *
 * @param words the place without any password, in words that follow "kept in"; for a file, its directory
 */
record Location(Kind kind, String words, HikariConfig connection) {
    enum Kind {
        MEMORY,
        FILE,
        POSTGRESQL
    }

    /**
     * The service closes the database itself, after its last writes, and reports failures in its own log. By default,
     * H2 holds on to each blob that was written or read for five minutes, even once it has been deleted.
     */
    private static final String H2_OPTIONS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH"
            + ";LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;LOB_TIMEOUT=10000;QUERY_CACHE_SIZE=64";

    /**
     * By default, a commit returns up to half a second before it is written, and outdated space is kept for 45 s in case
     * what replaces it is not on the disk yet. Here each commit is synced at once.
     */
    private static final String H2_FILE_OPTIONS = ";WRITE_DELAY=0;RETENTION_TIME=5000";

    private static final long NEXT_TO_NO_BYTES = 64 << 10;
    private static final String JDBC = "jdbc:";
    private static final String SILENT_SERVER_SECONDS = "60";

    static Location of(@Nullable String dataDir, DatabaseSettings settings) {
        if (settings.url() != null && !settings.url().isBlank()) {
            return postgresql(settings.url().strip(), settings);
        }
        if (dataDir != null && !dataDir.isBlank()) {
            return file(dataDir);
        }
        return new Location(
                Kind.MEMORY,
                "memory, until the service stops",
                connectionTo("jdbc:h2:mem:" + UUID.randomUUID() + H2_OPTIONS + ";DB_CLOSE_DELAY=-1"));
    }

    /** Only known of the embedded database. */
    boolean isOutOfSpace() {
        return kind == Kind.FILE && new File(words).getUsableSpace() < NEXT_TO_NO_BYTES;
    }

    private static Location file(String dataDir) {
        Path directory = Path.of(dataDir).toAbsolutePath().normalize();
        try {
            if (directory.toString().contains(";")) {
                throw new IOException("the embedded database cannot have a ';' in its path");
            }
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
            if (!Files.isWritable(directory)) {
                throw new AccessDeniedException(dataDir);
            }
        } catch (IOException unusable) {
            throw new StartFailure("The data directory " + dataDir + " cannot be used: " + describe(unusable) + ".");
        }
        // Without "retry:", interrupting a thread that reads would close the file for all.
        HikariConfig connection = new HikariConfig();
        connection.setDataSource(
                H2Connection.source("jdbc:h2:retry:" + directory.resolve("sh32sim") + H2_OPTIONS + H2_FILE_OPTIONS));
        return new Location(Kind.FILE, directory.toString(), connection);
    }

    /** Takes JDBC's form of the URL, and also libpq's, which is what hosting services and operators hand out. */
    private static Location postgresql(String url, DatabaseSettings settings) {
        String rule = "database.url must look like postgresql://HOST:5432/DATABASE";
        String plain = url.startsWith(JDBC) ? url.substring(JDBC.length()) : url;
        URI uri;
        try {
            uri = new URI(plain);
        } catch (URISyntaxException malformed) {
            throw Settings.broken(rule);
        }
        Settings.require(plain.matches("postgres(ql)?://[^/?].*"), rule);
        // URI.getHost() knows neither a list of hosts nor a name with an underscore.
        String authority = uri.getRawAuthority();
        int at = authority.lastIndexOf('@');
        String place = authority.substring(at + 1) + (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath());
        HikariConfig connection =
                connectionTo("jdbc:postgresql://" + place + "?" + Objects.toString(uri.getRawQuery(), ""));
        String[] login = authority.substring(0, Math.max(at, 0)).split(":", 2);
        connection.setUsername(either(settings.user(), login[0]));
        connection.setPassword(either(settings.password(), login.length > 1 ? login[1] : ""));
        connection.addDataSourceProperty("ApplicationName", "sh32sim");
        connection.addDataSourceProperty("socketTimeout", SILENT_SERVER_SECONDS);
        // The details of an error quote the values of the statement, which are the tenants' data.
        connection.addDataSourceProperty("logServerErrorDetail", "false");
        return new Location(Kind.POSTGRESQL, "PostgreSQL at " + place, connection);
    }

    private static @Nullable String either(@Nullable String setting, String inUrl) {
        if (StringUtils.hasLength(setting)) {
            return setting;
        }
        return inUrl.isEmpty() ? null : UriUtils.decode(inUrl, "UTF-8");
    }

    private static HikariConfig connectionTo(String url) {
        HikariConfig connection = new HikariConfig();
        connection.setJdbcUrl(url);
        return connection;
    }

    /** The commonest file errors carry only a path as their message. */
    private static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + " is not a directory";
        }
        return failure instanceof FileSystemException file && file.getReason() != null
                ? file.getReason()
                : String.valueOf(failure.getMessage());
    }
}
