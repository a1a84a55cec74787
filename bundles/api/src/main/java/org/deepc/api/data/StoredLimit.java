package org.deepc.api.data;

/**
 * A limit that was written while its unit ran, and that outlasts a restart.
 *
 * @param tag the path of its tag, such as {@code Limits.Current}
 * @param value what was written, in the tag's unit
 * @param configured what the configuration gave it at that time, to tell later edits by
 */
public record StoredLimit(String tag, double value, double configured) {}
