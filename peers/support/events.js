// Collects a server's events, as an alarm list or an audit viewer would.
import { AttributeIds, TimestampsToReturn, constructEventFilter } from "node-opcua-client";
import { until } from "./deepc.js";

/**
 * Subscribes to a node's events. Each event is an object with the fields asked for.
 * @param {import("./operator.js").Operator} operator
 * @param {string} nodeId
 * @param {string[]} fields browse paths, such as "AckedState.Id"
 */
export async function watchEvents(operator, nodeId, fields) {
  const subscription = await operator.session.createSubscription2({
    requestedPublishingInterval: 20,
    requestedLifetimeCount: 10_000,
    requestedMaxKeepAliveCount: 50,
    publishingEnabled: true,
  });
  const item = await subscription.monitor(
    { nodeId, attributeId: AttributeIds.EventNotifier },
    { filter: constructEventFilter(fields), queueSize: 1000 },
    TimestampsToReturn.Both,
  );
  /** @type {Record<string, any>[]} */
  const seen = [];
  item.on("changed", (/** @type {any} */ values) => {
    seen.push(Object.fromEntries(fields.map((field, i) => [field, values[i].value])));
  });
  return {
    seen,
    subscription,
    /** @param {string} what @param {(event: Record<string, any>) => boolean} matches */
    find: (what, matches) => until(what, () => seen.find(matches)),
  };
}
