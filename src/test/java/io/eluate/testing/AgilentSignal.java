package io.eluate.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes a simulated Agilent .ch file, with a point each 0.2 s from 0, and half a unit to the count. */
public final class AgilentSignal {
    private final int version;
    private final boolean wide;
    private int[] counts = {-4, 10, 100_000, 100_020, 30, 8};
    private String sample = "J-1";
    private String date = "02-Mar-26, 13:00:05";
    private String title = "DAD1A, Sig=210,4";
    private boolean allInFull;

    public AgilentSignal(int version) {
        this.version = version;
        this.wide = version > 99;
    }

    public AgilentSignal counts(int... others) {
        counts = others;
        return this;
    }

    public AgilentSignal injection(String name, String time) {
        sample = name;
        date = time;
        return this;
    }

    public AgilentSignal title(String other) {
        title = other;
        return this;
    }

    /** As some instruments write versions 81 and 181. */
    public AgilentSignal allInFull() {
        allInFull = true;
        return this;
    }

    public byte[] bytes() {
        ByteBuffer file = ByteBuffer.allocate(6200 + 8 * counts.length);
        String digits = String.valueOf(version);
        file.put((byte) digits.length()).put(digits.getBytes(ISO_8859_1));
        text(file, wide ? 858 : 24, sample);
        text(file, wide ? 1880 : 148, "Müller");
        text(file, wide ? 2391 : 178, date);
        text(file, wide ? 4172 : 580, "mAU  ");
        text(file, wide ? 4213 : 596, title);
        file.putShort(wide ? 4122 : 530, (short) 1).putShort(wide ? 4124 : 532, (short) 5);
        file.putDouble(wide ? 4732 : 644, 0.5).position(wide ? 6144 : 1024);
        int lastMs = 200 * (counts.length - 1);
        if (version % 100 == 30) {
            steps(file.putInt(286, lastMs));
        } else if (version == 179) {
            file.putFloat(286, lastMs).putFloat(290, Arrays.stream(counts).max().orElse(0));
            Arrays.stream(counts).forEach(file.order(ByteOrder.LITTLE_ENDIAN)::putDouble);
        } else {
            stepsOfSteps(file.putFloat(286, lastMs + 200));
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private void steps(ByteBuffer file) {
        for (int i = 0; i < counts.length; i++) {
            if (i % 4 == 0) {
                file.put((byte) 16).put((byte) Math.min(4, counts.length - i));
            }
            int step = counts[i] - (i == 0 ? 0 : counts[i - 1]);
            if (Math.abs(step) < Short.MAX_VALUE) {
                file.putShort((short) step);
            } else {
                file.putShort(Short.MIN_VALUE).putInt(counts[i]);
            }
        }
        file.putShort((short) 0);
    }

    private void stepsOfSteps(ByteBuffer file) {
        int before = 0;
        int step = 0;
        for (int count : counts) {
            int change = count - before - step;
            if (allInFull || Math.abs(change) >= Short.MAX_VALUE) {
                file.putShort(Short.MAX_VALUE).putShort((short) (count >> 31)).putInt(count);
                step = 0;
            } else {
                file.putShort((short) change);
                step += change;
            }
            before = count;
        }
        if (allInFull) {
            file.putShort((short) 0);
        }
    }

    /** What follows a text is left over from something else. */
    private void text(ByteBuffer file, int at, String text) {
        file.put(at, (byte) text.length()).put(at + 1, (text + "x").getBytes(wide ? UTF_16LE : ISO_8859_1));
    }
}
