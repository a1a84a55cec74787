package org.deepc.offline.trace;

import java.util.List;
import org.deepc.api.plant.Converter;

/**
 * What truly happened to a plant in one period. Per unit, in the order of {@link Converter}.
 *
 * @param inputs what reached it
 * @param outputs at the period's end
 * @param vd at the period's end; NaN if the plant does not offer it
 * @param peakCurrent the largest in any phase during the period; NaN if that is not known
 * @param copied an outside plant's own cells, ready for a CSV file
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are streamed, never compared.
public record PlantRow(
    double[] inputs, double[] outputs, double vd, double peakCurrent, List<String> copied) {}
