package org.deepc.engine.qp;

/** One solver's search for the violated row that would cost most to meet alone. */
final class Search {
  /** For each polygon, under the index of its first face, the face that was nearest last time. */
  final int[] lastFaces;

  /** The index of the row found, and the sign that its multiplier must have. */
  int row;

  double sign;

  private final boolean[] isActive;
  private double score;

  Search(boolean[] isActive) {
    this.isActive = isActive;
    lastFaces = new int[isActive.length];
  }

  /** Returns whether x violates a row of these groups that is not active. */
  boolean finds(Group[] groups, double[] x) {
    row = -1;
    score = -1;
    for (Group group : groups) {
      group.search(x, this);
    }
    return row >= 0;
  }

  /** Takes in a row's value. Returns false if that violates the row, but the row is active. */
  boolean check(Constraint checked, double value) {
    if (!(value > checked.ceiling || value < checked.floor)) {
      return true;
    }
    if (isActive[checked.index]) {
      return false;
    }
    double cost = checked.priority * checked.violation(value);
    if (cost > score) {
      score = cost;
      row = checked.index;
      sign = value > checked.ceiling ? -1 : 1;
    }
    return true;
  }
}
