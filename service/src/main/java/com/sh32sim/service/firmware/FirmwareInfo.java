package com.sh32sim.service.firmware;

import com.sh32sim.engine.Firmware;
import com.sh32sim.engine.ImageFormat;

/** What the API tells of an image. */
record FirmwareInfo(String id, ImageFormat format, int fileBytes, int loadedBytes, int symbols, boolean example) {
    static FirmwareInfo of(String id, byte[] file, Firmware image, boolean example) {
        return new FirmwareInfo(
                id,
                image.format(),
                file.length,
                image.loadedBytes(),
                image.symbols().size(),
                example);
    }
}
