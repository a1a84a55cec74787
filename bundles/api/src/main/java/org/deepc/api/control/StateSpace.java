package org.deepc.api.control;

/**
 * The linear system x(k+1) = A·x(k) + B·u(k), y(k) = C·x(k) + D·u(k), where k counts periods. Each
 * matrix is held row by row.
 */
public record StateSpace(
    int states, int inputs, int outputs, Numbers a, Numbers b, Numbers c, Numbers d) {}
