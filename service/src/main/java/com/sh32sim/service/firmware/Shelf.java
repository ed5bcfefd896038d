package com.sh32sim.service.firmware;

import java.io.IOException;
import java.util.List;

/** Where uploaded files lie. Calls may block. */
interface Shelf {
    /** The place, in words that follow "kept in". */
    String location();

    /** The ids of the files, oldest first. */
    List<String> ids() throws IOException;

    byte[] read(String id) throws IOException;

    /** Stores the whole file, or nothing. */
    void write(String id, byte[] file) throws IOException;

    void delete(String id) throws IOException;
}
