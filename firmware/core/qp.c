/* A dual active-set solver for
 *
 *   minimise   ½·(x - x0)ᵀ·H·(x - x0) + ½·Σ slack² / softness
 *   subject to lower <= aᵀ·x + slack <= upper, for each row a
 *
 * It takes the same steps as ActiveSetSolver.java: change both together. A solve goes on from the
 * active set that the last one ended with, finished or not. */
#include <string.h>

#include "plan.h"

/* An active row may miss its bound by this many tolerances once refinement has done its best. */
#define ACCEPTABLE_RESIDUAL 100
#define MAX_REFINEMENTS 2
#define MAX_STALLS 20
/* An iteration takes time in proportion to this number plus its active rows: its work. */
#define FIXED_WORK 10

typedef struct {
  const deepc_problem *problem;
  deepc_qp *qp;
  const deepc_real *unconstrained;
  deepc_real *x;
  deepc_real best_cost;
  int stalls;
  bool exhausted;
  deepc_real target[DEEPC_MAX_ACTIVE];
  combination shift;
} solve;

/* x = start + Σ weight·vector, on one part of the plan. A block's sums stay in registers. */
void deepc_add_combination(const deepc_problem *problem, plan_part part, const combination *sum,
                           const deepc_real *start, deepc_real *x) {
  for (int first = part_start(part); first < part_end(problem, part); first += DEEPC_BLOCK) {
    deepc_real block[DEEPC_BLOCK];
#define EACH_IN_BLOCK(step) \
  step(0) step(1) step(2) step(3) step(4) step(5) step(6) step(7) step(8) step(9) step(10) step(11)
#define LOAD(i) block[i] = start[first + (i)];
#define ADD(i) block[i] += weight * vector[i];
#define STORE(i) x[first + (i)] = block[i];
    EACH_IN_BLOCK(LOAD)
    for (int term = 0; term < sum->count; term++) {
      const deepc_real *vector = sum->terms[term].vector + first;
      deepc_real weight = sum->terms[term].weight;
      EACH_IN_BLOCK(ADD)
    }
    EACH_IN_BLOCK(STORE)
  }
}

void deepc_qp_reset(deepc_qp *qp) {
  for (int i = 0; i < qp->factors.size; i++) {
    qp->is_active[qp->rows[i].id] = false;
  }
  qp->factors.size = 0;
  qp->factors.known = 0;
}

static bool start_iteration(solve *s) {
  int work = FIXED_WORK + s->qp->factors.size;
  s->exhausted = s->qp->iterations > 0 && work > s->qp->work_left;
  if (!s->exhausted) {
    s->qp->iterations++;
    s->qp->work_left -= work;
  }
  return !s->exhausted;
}

static deepc_real gap_at(const deepc_row *row, const deepc_real *x) {
  return row->bound - row_value(row, x);
}

/* Adds a row, unless it depends on the active ones: then the factors can say how. */
static bool try_add(solve *s, const deepc_row *row, deepc_real multiplier) {
  deepc_qp *qp = s->qp;
  int size = qp->factors.size;
  for (int i = 0; i < size; i++) {
    s->target[i] = row_product(s->problem, row, &qp->rows[i]);
  }
  deepc_real diagonal = row->curvature + row->softness;
  if (!(deepc_ldl_propose(&qp->factors, s->target, diagonal) > DEPENDENT * diagonal) ||
      size == DEEPC_MAX_ACTIVE) {
    return false;
  }
  qp->rows[size] = *row;
  qp->multipliers[size] = multiplier;
  qp->gaps[size] = gap_at(row, s->unconstrained);
  qp->is_active[row->id] = true;
  qp->factors.size++;
  return true;
}

static void drop(deepc_qp *qp, int position) {
  qp->is_active[qp->rows[position].id] = false;
  deepc_ldl_remove(&qp->factors, position);
  for (int i = position; i < qp->factors.size; i++) {
    qp->rows[i] = qp->rows[i + 1];
    qp->multipliers[i] = qp->multipliers[i + 1];
    qp->gaps[i] = qp->gaps[i + 1];
  }
}

/* Moves λ towards the solution of (A·H⁻¹·Aᵀ + S)·λ = b - A·x0, where S holds the softness. If a
 * multiplier would change sign on the way, stops there, drops its row and returns false. */
static bool step_multipliers(solve *s) {
  deepc_qp *qp = s->qp;
  int size = qp->factors.size;
  deepc_ldl_solve(&qp->factors, qp->gaps, s->target);
  int blocking = -1;
  deepc_real step = 1;
  for (int i = 0; i < size; i++) {
    if (s->target[i] * qp->rows[i].sign < 0) {
      deepc_real reach = qp->multipliers[i] / (qp->multipliers[i] - s->target[i]);
      if (reach <= step) {
        step = reach;
        blocking = i;
      }
    }
  }
  if (blocking < 0) {
    copy(qp->multipliers, s->target, size);
    return true;
  }
  for (int i = 0; i < size; i++) {
    qp->multipliers[i] += step * (s->target[i] - qp->multipliers[i]);
  }
  drop(qp, blocking);
  return false;
}

/* x = x0 + H⁻¹·(Aᵀ·λ), on the inputs. Leaves the sum's terms for the outputs. */
static void move_inputs(solve *s) {
  const deepc_qp *qp = s->qp;
  deepc_real sums[DEEPC_VARIABLES];
  memset(sums, 0, sizeof sums);
  int end = DEEPC_INPUTS;
  for (int i = 0; i < qp->factors.size; i++) {
    const deepc_row *row = &qp->rows[i];
    sums[row->first] += row->a * qp->multipliers[i];
    sums[row->second] += row->b * qp->multipliers[i];
    end = row->first + 2 > end ? row->first + 2 : end;
  }
  int count = 0;
  for (int i = DEEPC_INPUTS; i < end && i < DEEPC_VARIABLES; i++) {
    if (sums[i] != 0) {
      s->shift.terms[count].vector = s->problem->inverse_hessian[i];
      s->shift.terms[count++].weight = sums[i];
    }
  }
  s->shift.count = count;
  deepc_add_combination(s->problem, PLANNED_INPUTS, &s->shift, s->unconstrained, s->x);
}

static void move_outputs(solve *s) {
  deepc_add_combination(s->problem, PLANNED_OUTPUTS, &s->shift, s->unconstrained, s->x);
}

static bool find_violation(solve *s, deepc_row *found) {
  move_inputs(s);
  if (deepc_find_violation(s->problem, s->qp, PLANNED_INPUTS, s->x, 1, found)) {
    return true;
  }
  move_outputs(s);
  return deepc_find_violation(s->problem, s->qp, PLANNED_OUTPUTS, s->x, 1, found);
}

/* Each added row raises the cost, λᵀ·(b - A·x0). When it no longer does, rounding rules. */
static bool is_cycling(solve *s) {
  deepc_real cost = dot(s->qp->multipliers, s->qp->gaps, s->qp->factors.size);
  s->stalls = cost > s->best_cost ? 0 : s->stalls + 1;
  s->best_cost = real_max(s->best_cost, cost);
  return s->stalls > MAX_STALLS;
}

static int first_to_vanish(const solve *s, const deepc_row *added) {
  const deepc_qp *qp = s->qp;
  deepc_real negligible = NEGLIGIBLE_SHARE * added->curvature;
  int blocking = -1;
  deepc_real step = REAL(INFINITY);
  for (int i = 0; i < qp->factors.size; i++) {
    deepc_real share = s->target[i] * added->sign * qp->rows[i].sign;
    if (share > 0 && share * share * qp->rows[i].curvature > negligible &&
        real_abs(qp->multipliers[i]) < step * share) {
      step = real_abs(qp->multipliers[i]) / share;
      blocking = i;
    }
  }
  return blocking;
}

/* Adds a violated row. If it depends on the active ones it takes over from their multipliers, which
 * leaves x where it is, until one reaches zero. If none ever would, the rows contradict each other.
 */
static bool activate(solve *s, const deepc_row *row) {
  deepc_qp *qp = s->qp;
  deepc_real multiplier = 0;
  while (!try_add(s, row, multiplier)) {
    deepc_ldl_dependence(&qp->factors, s->target);
    int blocking = first_to_vanish(s, row);
    if (blocking < 0 || !start_iteration(s)) {
      return false;
    }
    deepc_real step = qp->multipliers[blocking] / s->target[blocking];
    for (int i = 0; i < qp->factors.size; i++) {
      qp->multipliers[i] -= step * s->target[i];
    }
    multiplier += step;
    drop(qp, blocking);
  }
  return true;
}

/* Adds the residual b - A·x - S·λ to the gaps, and returns its largest entry in tolerances. */
static deepc_real refine(solve *s) {
  deepc_qp *qp = s->qp;
  deepc_real worst = 0;
  for (int i = 0; i < qp->factors.size; i++) {
    const deepc_row *row = &qp->rows[i];
    deepc_real residual = gap_at(row, s->x) - row->softness * qp->multipliers[i];
    qp->gaps[i] += residual;
    if (!(real_abs(residual) <= row->tolerance)) {
      worst =
          isnan(residual) ? REAL(INFINITY) : real_max(worst, real_abs(residual) / row->tolerance);
    }
  }
  qp->factors.known = 0;
  return worst;
}

/* Ends a solve that could not add a violated row. */
static qp_result give_up(solve *s, bool same_rows) {
  move_inputs(s);
  if (s->exhausted) {
    return QP_UNFINISHED;
  }
  /* At a degenerate vertex, rounding can pass for a contradiction. */
  move_outputs(s);
  deepc_row row;
  bool nearly_optimal = same_rows &&
                        !deepc_find_violation(s->problem, s->qp, PLANNED_INPUTS, s->x,
                                              ACCEPTABLE_RESIDUAL + 1, &row) &&
                        !deepc_find_violation(s->problem, s->qp, PLANNED_OUTPUTS, s->x,
                                              ACCEPTABLE_RESIDUAL + 1, &row) &&
                        refine(s) <= ACCEPTABLE_RESIDUAL;
  return nearly_optimal ? QP_OPTIMAL : QP_INFEASIBLE;
}

/* x holds the last inputs already, and receives the optimum or the last inputs tried. */
qp_result deepc_qp_solve(const deepc_problem *problem, deepc_qp *qp,
                         const deepc_real *unconstrained, deepc_real *x, int32_t work) {
  solve s;
  s.problem = problem;
  s.qp = qp;
  s.unconstrained = unconstrained;
  s.x = x;
  s.best_cost = -1;
  s.stalls = 0;
  for (int i = 0; i < qp->factors.size; i++) {
    qp->gaps[i] = gap_at(&qp->rows[i], unconstrained);
  }
  qp->factors.known = 0;
  int refinements = 0;
  qp->iterations = 0;
  qp->work_left = work;
  while (start_iteration(&s)) {
    if (!step_multipliers(&s)) {
      continue;
    }
    deepc_row violated;
    if (find_violation(&s, &violated)) {
      int before = qp->factors.size;
      if (is_cycling(&s) || !activate(&s, &violated)) {
        return give_up(&s, qp->factors.size == before);
      }
      continue;
    }
    deepc_real residual = refine(&s);
    if (residual <= 1) {
      return QP_OPTIMAL;
    }
    if (refinements++ == MAX_REFINEMENTS) {
      if (residual <= ACCEPTABLE_RESIDUAL) {
        return QP_OPTIMAL;
      }
      deepc_qp_reset(qp);
      return QP_INFEASIBLE;
    }
  }
  move_inputs(&s);
  return QP_UNFINISHED;
}
