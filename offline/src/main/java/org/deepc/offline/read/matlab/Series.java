package org.deepc.offline.read.matlab;

import java.util.Arrays;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;

/**
 * One signal in a numeric array. Time runs along the array's longest dimension.
 *
 * @param label its name, with its unit in brackets if the file gives one
 * @param path the variable and the fields that lead to the array
 * @param index which of the array's signals it is, from 0
 */
record Series(String label, String path, Matrix array, int index) {
  static int length(Matrix array) {
    return Arrays.stream(array.getDimensions()).max().orElse(0);
  }

  static int count(Matrix array) {
    return array.getNumElements() / Math.max(1, length(array));
  }

  /** Returns an element with the digits that its type holds. */
  static String text(Matrix array, int element) {
    if (array.getType() == MatlabType.Single) {
      return Float.toString(array.getFloat(element));
    }
    return array.getType() == MatlabType.Double
        ? Double.toString(array.getDouble(element))
        : Long.toString(array.getLong(element));
  }

  int length() {
    return length(array);
  }

  // MATLAB stores columns one after the other.
  String text(int row) {
    int length = length();
    return text(
        array, array.getNumRows() == length ? index * length + row : row * count(array) + index);
  }
}
