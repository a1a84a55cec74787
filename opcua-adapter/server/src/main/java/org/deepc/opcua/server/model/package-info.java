/**
 * The information model. Each ObjectType is described once; its instances share that description
 * and store no nodes, so a further unit costs next to nothing.
 */
@NullMarked
package org.deepc.opcua.server.model;

import org.jspecify.annotations.NullMarked;
