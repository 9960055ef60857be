package io.eluate.run;

import io.eluate.json.Coded;

/** Why the area of a peak that Eluate integrated could be well off. */
public enum Doubt implements Coded {
    /** The baseline under it could be drawn elsewhere. */
    BASELINE,
    /** It runs into a neighbour, and the cut between them could be made otherwise. */
    OVERLAP,
    /** It is a shoulder or has one, so there is no valley to cut at. */
    SHOULDER,
    /** It was skimmed off a larger peak. */
    RIDER,
    /** It is too faint for its limits to be sure. */
    NOISE
}
