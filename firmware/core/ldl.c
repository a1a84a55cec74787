/* The factors L·D·Lᵀ of a positive definite matrix that gains and loses rows and their columns. */
#include "plan.h"

static int row_start(int row) { return row * (row - 1) / 2; }

/* Both substitutions take two rows at a time, which halves the loads and the loops. */
static void substitute_forward(const deepc_ldl *ldl, const deepc_real *right_side,
                               deepc_real *solution, int from) {
  int i = from;
  for (; i + 1 < ldl->size; i += 2) {
    const deepc_real *row = ldl->lower + row_start(i);
    const deepc_real *next = row + i;
    deepc_real value = right_side[i];
    deepc_real next_value = right_side[i + 1];
    for (int j = 0; j < i; j++) {
      value -= row[j] * solution[j];
      next_value -= next[j] * solution[j];
    }
    solution[i] = value;
    solution[i + 1] = next_value - next[i] * value;
  }
  if (i < ldl->size) {
    solution[i] = right_side[i] - dot(ldl->lower + row_start(i), solution, i);
  }
}

static void substitute_backward(const deepc_ldl *ldl, deepc_real *values) {
  for (int i = ldl->size - 1; i > 0; i -= 2) {
    const deepc_real *row = ldl->lower + row_start(i);
    const deepc_real *before = row - (i - 1);
    deepc_real value = values[i];
    deepc_real value_before = values[i - 1] - row[i - 1] * value;
    values[i - 1] = value_before;
    for (int j = 0; j < i - 1; j++) {
      values[j] = values[j] - row[j] * value - before[j] * value_before;
    }
  }
}

/* Prepares a new last row from its entries beside the present rows, which are overwritten, and its
 * entry on the diagonal. Returns its pivot. To accept the row, add one to the size. */
deepc_real deepc_ldl_propose(deepc_ldl *ldl, deepc_real *column, deepc_real entry) {
  substitute_forward(ldl, column, column, 0);
  deepc_real *row = ldl->lower + row_start(ldl->size);
  deepc_real pivot = entry;
  for (int i = 0; i < ldl->size; i++) {
    row[i] = column[i] / ldl->diagonal[i];
    pivot -= row[i] * column[i];
  }
  ldl->diagonal[ldl->size] = pivot;
  return pivot;
}

/* Gives the combination of the present rows that comes nearest to the proposed one. */
void deepc_ldl_dependence(const deepc_ldl *ldl, deepc_real *weights) {
  copy(weights, ldl->lower + row_start(ldl->size), ldl->size);
  substitute_backward(ldl, weights);
}

void deepc_ldl_solve(deepc_ldl *ldl, const deepc_real *right_side, deepc_real *solution) {
  substitute_forward(ldl, right_side, ldl->halfway, ldl->known);
  ldl->known = ldl->size;
  for (int i = 0; i < ldl->size; i++) {
    solution[i] = ldl->halfway[i] / ldl->diagonal[i];
  }
  substitute_backward(ldl, solution);
}

/* Deletes a row and its column, by a rank-one update of the rows below. */
void deepc_ldl_remove(deepc_ldl *ldl, int index) {
  struct {
    deepc_real carried, gain;
  } update[DEEPC_MAX_ACTIVE];
  deepc_real weight = ldl->diagonal[index];
  ldl->size--;
  ldl->known = ldl->known < index ? ldl->known : index;
  for (int i = index; i < ldl->size; i++) {
    deepc_real *row = ldl->lower + row_start(i);
    const deepc_real *old = row + i;
    copy(row, old, index);
    deepc_real rest = old[index];
    for (int j = index; j < i; j++) {
      rest -= update[j].carried * old[j + 1];
      row[j] = old[j + 1] + update[j].gain * rest;
    }
    deepc_real before = ldl->diagonal[i + 1];
    ldl->diagonal[i] = before + weight * rest * rest;
    update[i].carried = rest;
    update[i].gain = weight * rest / ldl->diagonal[i];
    weight *= before / ldl->diagonal[i];
  }
}
