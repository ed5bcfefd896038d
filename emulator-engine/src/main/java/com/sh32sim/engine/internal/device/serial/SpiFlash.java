package com.sh32sim.engine.internal.device.serial;

import com.sh32sim.engine.internal.device.DeviceType;
import com.sh32sim.engine.internal.device.Socket;
import com.sh32sim.engine.internal.diagnostic.Problem;
import com.sh32sim.engine.internal.state.StateExchange;
import com.sh32sim.engine.internal.text.HexBytes;
import com.sh32sim.engine.internal.text.Keys;
import com.sh32sim.engine.internal.text.Numbers;
import com.sh32sim.engine.internal.text.Values;
import com.sh32sim.engine.internal.time.Alarm;
import com.sh32sim.engine.internal.time.Time;
import java.util.List;
import java.util.Map;

/** A NOR flash of the 25 series, with the single-line commands and three-byte addresses that its makers share. */
final class SpiFlash extends SpiSlave {
    static final DeviceType TYPE = new DeviceType(
            "spi-flash", SpiPlaces.keysWith("size", "jedecId", "contents", "programTime", "eraseTime"), SpiFlash::plan);

    private static final Problem IGNORED = new Problem(
            "spi-flash-ignored",
            "Send write enable (06) before each write, and afterwards read the status (05) until its bit 0 is clear.");
    private static final List<String> SIZES =
            List.of("64kb", "128kb", "256kb", "512kb", "1mb", "2mb", "4mb", "8mb", "16mb");
    private static final int SECTOR = 4 << 10;
    private static final int BLOCK = 64 << 10;

    private static final int NONE = -1;
    private static final int WRITE_STATUS = 0x01;
    private static final int PROGRAM = 0x02;
    private static final int READ = 0x03;
    private static final int WRITE_DISABLE = 0x04;
    private static final int READ_STATUS = 0x05;
    private static final int WRITE_ENABLE = 0x06;
    private static final int FAST_READ = 0x0B;
    private static final int ERASE_SECTOR = 0x20;
    private static final int READ_STATUS_2 = 0x35;
    private static final int ERASE_HALF_BLOCK = 0x52;
    private static final int ERASE_CHIP_TOO = 0x60;
    private static final int READ_IDS = 0x90;
    private static final int RESET = 0x99;
    private static final int READ_JEDEC_ID = 0x9F;
    private static final int WAKE = 0xAB;
    private static final int POWER_DOWN = 0xB9;
    private static final int ERASE_CHIP = 0xC7;
    private static final int ERASE_BLOCK = 0xD8;

    private static final int BUSY_AND_WRITE_ENABLED = 0b11;
    private static final int WRITE_ENABLED = 0b10;
    private static final int PROTECTION = 0b111 << 2;
    // A command and its address.
    private static final int HEADER = 4;

    private record Setup(SpiPlaces places, int size, int jedecId, long programTime, long eraseTime) {}

    private final Socket socket;
    private final Setup setup;
    private final NorArray cells = new NorArray();
    private final Alarm work;
    private byte[] latch = NorArray.erasedPage();
    private int status;
    private boolean asleep;
    private int command = NONE;
    private int count;
    private int address;
    private int view;

    private SpiFlash(Socket socket, Setup setup, List<Patch> contents) {
        super(socket, setup.places());
        this.socket = socket;
        this.setup = setup;
        work = socket.timeline().newAlarm(this::endWork);
        contents.forEach(cells::load);
    }

    private static DeviceType.Plan plan(Keys keys) {
        int size = keys.get("size", SpiFlash::size, 1 << 20);
        int usualId = 0xEF_4000 | Integer.numberOfTrailingZeros(size);
        Setup setup = new Setup(
                SpiPlaces.read(keys, keys.pin("cs")),
                size,
                keys.integer("jedecId", 0, 0xFF_FFFF, usualId),
                keys.get("programTime", BusKeys::time, 700 * Time.MICROSECOND),
                keys.get("eraseTime", BusKeys::time, 45 * Time.MILLISECOND));
        List<Patch> contents = Patch.read(keys, "contents", size, 1);
        return DeviceType.Plan.holding(size, socket -> new SpiFlash(socket, setup, contents));
    }

    private static int size(String value) {
        return BLOCK << SIZES.indexOf(Values.choice(value.replace(" ", "").replace("iB", "B"), SIZES));
    }

    @Override
    int answer(int value) {
        // A transfer can be as long as the firmware likes, and only its first bytes need telling apart.
        count = Math.min(count + 1, 2 * HEADER);
        if (count == 1) {
            accept(value);
        } else if (count <= HEADER) {
            address = address << Byte.SIZE | value;
        } else if (command == PROGRAM) {
            latch[address % NorArray.PAGE] = (byte) value;
            address = (address & -NorArray.PAGE) | ((address + 1) % NorArray.PAGE);
        }
        int deviceId = (setup.jedecId() - 1) & 0xFF;
        return switch (command) {
            case READ_STATUS -> status;
            case READ_STATUS_2 -> 0;
            case READ_JEDEC_ID -> count < HEADER ? (setup.jedecId() >> (Byte.SIZE * (3 - count))) & 0xFF : SILENCE;
            case READ_IDS -> count < HEADER ? SILENCE : (nextAddress() % 2 == 0 ? setup.jedecId() >> 16 : deviceId);
            case WAKE -> count < HEADER ? SILENCE : deviceId;
            case READ -> count < HEADER ? SILENCE : cells.read(nextAddress());
            case FAST_READ -> count <= HEADER ? SILENCE : cells.read(nextAddress());
            default -> SILENCE;
        };
    }

    private int nextAddress() {
        return address++ & (setup.size() - 1);
    }

    private void accept(int value) {
        address = 0;
        command = value;
        if (asleep && value != WAKE) {
            ignore("it is powered down");
        } else if (work.isSet() && value != READ_STATUS && value != READ_STATUS_2 && value != RESET) {
            ignore("it is busy");
        } else if (value == PROGRAM) {
            latch = NorArray.erasedPage();
        }
    }

    private void ignore(String reason) {
        String code = HexBytes.format((byte) command);
        socket.report(IGNORED, () -> "The flash '" + socket.name() + "' ignored command " + code + ": " + reason + ".");
        command = NONE;
    }

    @Override
    void deselected(boolean afterWholeBytes) {
        if (afterWholeBytes) {
            execute();
        }
        command = NONE;
        count = 0;
    }

    private void execute() {
        switch (command) {
            case WRITE_ENABLE -> status |= WRITE_ENABLED;
            case WRITE_DISABLE -> status &= ~WRITE_ENABLED;
            case POWER_DOWN, WAKE -> asleep = command == POWER_DOWN;
            case RESET -> becomeIdle();
            case WRITE_STATUS -> writeStatus();
            case PROGRAM -> program();
            case ERASE_SECTOR -> erase(HEADER, SECTOR, 1);
            case ERASE_HALF_BLOCK -> erase(HEADER, BLOCK / 2, 3);
            case ERASE_BLOCK -> erase(HEADER, BLOCK, 4);
            case ERASE_CHIP, ERASE_CHIP_TOO -> erase(1, setup.size(), 40);
            default -> {}
        }
    }

    private void writeStatus() {
        if (startWork(count == 2 || count == 3, 0, setup.programTime())) {
            status = BUSY_AND_WRITE_ENABLED | ((address >> (Byte.SIZE * (count - 2))) & PROTECTION);
        }
    }

    private void program() {
        int start = startOf(NorArray.PAGE);
        if (startWork(count > HEADER, start + NorArray.PAGE, setup.programTime())) {
            cells.program(start, latch);
        }
    }

    private void erase(int commandBytes, int length, int sectorTimes) {
        int start = startOf(length);
        if (startWork(count == commandBytes, start + length, sectorTimes * setup.eraseTime())) {
            cells.erase(start, length);
        }
    }

    private int startOf(int length) {
        return address & (setup.size() - 1) & -length;
    }

    private boolean startWork(boolean wellFormed, int end, long duration) {
        int level = (status & PROTECTION) >> 2;
        int protectedBytes = level == 0 ? 0 : level == 7 ? setup.size() : BLOCK << (level - 1);
        if (!wellFormed) {
            ignore("it has too few bytes or too many");
        } else if ((status & WRITE_ENABLED) == 0) {
            ignore("writing is not enabled");
        } else if (end > Math.max(0, setup.size() - protectedBytes)) {
            ignore("the status register protects that block");
        } else {
            status |= BUSY_AND_WRITE_ENABLED;
            work.setAt(socket.timeline().now() + duration);
        }
        return work.isSet();
    }

    private void endWork() {
        becomeIdle();
        socket.changed();
    }

    private void becomeIdle() {
        work.cancel();
        status &= PROTECTION;
        asleep = false;
    }

    @Override
    public void describe(Map<String, Object> state) {
        byte[] window = new byte[Math.min(NorArray.PAGE, setup.size() - view)];
        for (int index = 0; index < window.length; index++) {
            window[index] = (byte) cells.read(view + index);
        }
        state.put("size", setup.size());
        state.put("status", status);
        state.put("busy", work.isSet());
        state.put("pagesInUse", cells.pagesInUse());
        state.put("view", view);
        state.put("contents", HexBytes.format(window));
    }

    @Override
    public List<String> controls() {
        return List.of("contents", "view");
    }

    @Override
    public Runnable control(String name, String value) {
        if (name.equals("view")) {
            int next = Numbers.integer(value, 0, setup.size() - 1);
            return () -> view = next;
        }
        Patch patch = Patch.parse(value, setup.size(), 1);
        return () -> cells.load(patch);
    }

    @Override
    public void powerCycled() {
        super.powerCycled();
        becomeIdle();
    }

    @Override
    public void exchange(StateExchange state) {
        super.exchange(state);
        state.part("cells", cells);
        state.part("work", work);
        state.bytesInPlace("latch", latch);
        status = state.value("status", status);
        asleep = state.value("asleep", asleep);
        command = state.value("command", command);
        count = state.value("count", count);
        address = state.value("address", address);
        view = state.upTo(setup.size() - 1, "view", view);
    }
}
