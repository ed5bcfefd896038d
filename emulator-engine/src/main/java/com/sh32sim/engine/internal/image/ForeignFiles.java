package com.sh32sim.engine.internal.image;

import com.sh32sim.engine.FirmwareException;
import com.sh32sim.engine.internal.text.TextFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Says what a file is when it is not firmware, so that the user can tell which one they picked by mistake. */
final class ForeignFiles {
    private static final String UNPACK = "Unpack it and use the firmware inside.";
    private static final String BUILD = "Compile and link it, and use the ELF file.";
    private static final String FORMATS = "Use an ELF, Intel HEX, S-record or raw binary file.";
    private static final int SIGNATURE_BYTES = 512;

    private record Kind(String pattern, String name, String advice) {
        void refuseIfFoundIn(String text) throws FirmwareException {
            if (Pattern.compile(pattern).matcher(text).find()) {
                throw new FirmwareException("This appears to be " + name + ", not firmware. " + advice);
            }
        }
    }

    private static final List<Kind> BY_SIGNATURE = List.of(
            new Kind("^!<(arch|thin)>", "a static library (an ar archive)", "Link it into a program."),
            new Kind("^PK[\\x03\\x05]", "a ZIP archive", UNPACK),
            new Kind("^\\x1f\\x8b", "a gzip archive", UNPACK),
            new Kind("^(BZh[1-9]|\\xfd7zXZ|7z\\xbc\\xaf|Rar!|\\x28\\xb5\\x2f\\xfd)", "a compressed archive", UNPACK),
            new Kind("(?s)^.{257}ustar", "a tar archive", UNPACK),
            new Kind("^MZ", "a Windows program", FORMATS),
            new Kind("^[\\xce\\xcf]\\xfa\\xed\\xfe", "a macOS program", FORMATS),
            new Kind("^\\xca\\xfe\\xba\\xbe", "a Java class or a macOS program", FORMATS),
            new Kind("^BC\\xc0\\xde", "an object file of LLVM bitcode", "Link it into a program."),
            new Kind("^\\x00asm", "a WebAssembly module", FORMATS),
            new Kind("^UF2\\n", "a UF2 file for another chip's bootloader", FORMATS),
            new Kind("^DfuSe", "a DfuSe file for an STM32", FORMATS),
            new Kind("^%PDF", "a PDF document", FORMATS),
            new Kind("^(\\x89PNG|\\xff\\xd8\\xff[\\xdb-\\xef]|GIF8|RIFF)", "a picture or a recording", FORMATS));

    private static final List<Kind> BY_TEXT = List.of(
            new Kind("^version https://git-lfs", "a Git LFS pointer", "Run 'git lfs pull' to get the real file."),
            new Kind("(?i)^<(!doctype html|html)", "a web page", "Download the raw file instead."),
            new Kind("^<", "an XML document, such as a project file", FORMATS),
            new Kind("^@\\p{XDigit}{4,8}\\s", "a TI-TXT or Verilog memory file", FORMATS),
            new Kind("Memory Configuration|Archive member included|Section Cross References", "a linker map", FORMATS),
            new Kind("(?m)^[ \\t]*(MEMORY|SECTIONS)\\s{0,9}\\{", "a linker script", FORMATS),
            new Kind("\\.(syntax|thumb|cpu)\\b|\\sAREA\\s", "assembly source code", BUILD),
            new Kind("# ?(include|define|ifndef|pragma)\\b|\\b(int|void) \\w{1,64} ?\\(", "C source code", BUILD),
            new Kind("^", "plain text", FORMATS));

    private ForeignFiles() {}

    /** @param head the start of the content, decoded as text */
    static void refuseIfRecognised(byte[] content, String head) throws FirmwareException {
        String text = TextFile.trim(head);
        if (content.length == 0 || (text.isEmpty() && head.isBlank())) {
            throw new FirmwareException("The file is empty.");
        }
        if (text.startsWith("\u007fELF")) {
            throw new FirmwareException("This ELF file was damaged by being saved as text, as a redirect in"
                    + " PowerShell does. Copy it again as a binary file.");
        }
        String signature =
                new String(content, 0, Math.min(content.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
        for (Kind kind : BY_SIGNATURE) {
            kind.refuseIfFoundIn(signature);
        }
        if (isText(head)) {
            for (Kind kind : BY_TEXT) {
                kind.refuseIfFoundIn(text);
            }
        }
    }

    /** Comments may be in any script or code page, but source files are mostly ASCII and have no control codes. */
    private static boolean isText(String head) {
        long ascii = head.chars().filter(c -> c < 0x7F).count();
        return ascii * 2 > head.length() && head.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    }
}
