package com.sh32sim.service.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Properties;
import javax.sql.DataSource;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * A connection to H2's file that rolls back without the statement {@code ROLLBACK}. If that meets a full disk, it gives
 * up its hold on the store's version twice, and every later statement spins in {@code MVStore.registerVersionUsage}.
 */
final class H2Connection extends JdbcConnection {
    private H2Connection(String url, Properties properties) throws SQLException {
        super(url, properties, null, null, false);
    }

    static DataSource source(String url) {
        return new DriverManagerDataSource(url) {
            @Override
            protected Connection getConnectionFromDriverManager(String place, Properties properties)
                    throws SQLException {
                return new H2Connection(place, properties);
            }
        };
    }

    @Override
    public void rollback() throws SQLException {
        lock();
        try {
            checkClosed();
            rollBack((SessionLocal) getSession());
        } catch (RuntimeException failure) {
            throw logAndConvert(failure);
        } finally {
            unlock();
        }
    }

    private static void rollBack(SessionLocal session) {
        session.lock();
        try {
            session.rollback();
        } catch (RuntimeException failure) {
            // Or the pool's return to auto-commit could commit half a transaction.
            session.close();
            throw failure;
        } finally {
            session.unlock();
        }
    }
}
