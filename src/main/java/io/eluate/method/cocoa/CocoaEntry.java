package io.eluate.method.cocoa;

import io.eluate.json.Coded;

/** The entries that every cocoa result has. */
public enum CocoaEntry implements Coded {
    PSB_IN_FAT,
    MILK_FAT_IN_FAT,
    CBE_IN_FAT,
    TOTAL_FAT,
    MILK_FAT,
    CBE
}
