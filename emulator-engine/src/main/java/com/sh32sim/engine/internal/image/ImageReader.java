package com.sh32sim.engine.internal.image;

import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.internal.text.TextFile;
import java.util.Arrays;

/** Tells the formats apart by content. */
public final class ImageReader {
    private static final int HEAD_BYTES = 8 << 10;
    /** Every memory, one byte to a record and in UTF-16, takes less. */
    private static final int MAX_TEXT_BYTES = 16 << 20;

    private ImageReader() {}

    public static ProgramImage read(byte[] content) throws FirmwareException {
        if (ElfFile.hasMagic(content)) {
            return ElfReader.read(new ElfFile(content));
        }
        if (BinaryReader.startsWithVectors(content)) {
            return BinaryReader.read(content);
        }
        String head = TextFile.decode(Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES)));
        if (RecordLines.startWith(head, IntelHexReader.RECORD_START)) {
            return IntelHexReader.read(text(content));
        }
        if (RecordLines.startWith(head, SRecordReader.RECORD_START)) {
            return SRecordReader.read(text(content));
        }
        ForeignFiles.refuseIfRecognised(content, head);
        return BinaryReader.read(content);
    }

    private static String text(byte[] content) throws FirmwareException {
        if (content.length > MAX_TEXT_BYTES) {
            throw new FirmwareException("The file has more than " + (MAX_TEXT_BYTES >> 20)
                    + " MiB of records, far more than the chip's 256 KB of flash can hold.");
        }
        return TextFile.decode(content);
    }
}
