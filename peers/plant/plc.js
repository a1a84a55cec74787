// Serves a converter as a PLC would: Float tags, 16-bit counters, and power in watts.
import {
  DataType,
  MessageSecurityMode,
  OPCUAServer,
  SecurityPolicy,
  StatusCodes,
  Variant,
} from "node-opcua";
import { newCertificateStore } from "../support/operator.js";

export const RATED_WATTS = 1500;

/** Returns a server that has yet to start, with an empty `Plant`. @param {number} port */
export async function newPlcServer(port) {
  const server = new OPCUAServer({
    port,
    host: "127.0.0.1",
    hostname: "127.0.0.1",
    securityModes: [MessageSecurityMode.None],
    securityPolicies: [SecurityPolicy.None],
    serverCertificateManager: newCertificateStore(),
    userCertificateManager: newCertificateStore(),
  });
  await server.initialize();
  const space = /** @type {import("node-opcua").AddressSpace} */ (server.engine.addressSpace);
  space.registerNamespace("urn:vendor:firmware");
  const namespace = space.registerNamespace("urn:deepc:plant");
  const folder = namespace.addFolder(space.rootFolder.objects, {
    nodeId: "s=Plant",
    browseName: "Plant",
  });
  const stop = async () => {
    await server.shutdown(0);
    await server.serverCertificateManager.dispose();
    await server.userCertificateManager.dispose();
  };
  return { server, namespace, folder, stop };
}

/**
 * @param {import("./converter.js").Converter} converter
 * @param {number} port
 */
export async function startPlc(converter, port) {
  const { server, namespace, folder, stop } = await newPlcServer(port);
  /** @type {Set<string>} The tags whose writes are refused. */
  const refused = new Set();
  /** @type {{tag: string, value: number | boolean}[]} Every write, refused ones too. */
  const writes = [];

  /**
   * @template {number | boolean} T
   * @param {string} name
   * @param {DataType} dataType
   * @param {() => T} get
   * @param {(value: T) => unknown} [set]
   */
  function addTag(name, dataType, get, set) {
    const read = () => {
      converter.catchUp();
      return new Variant({ dataType, value: get() });
    };
    const write = (/** @type {Variant} */ written) => {
      converter.catchUp();
      writes.push({ tag: name, value: written.value });
      if (refused.has(name)) return StatusCodes.BadNotWritable;
      set?.(written.value);
      return StatusCodes.Good;
    };
    namespace.addVariable({
      organizedBy: folder,
      nodeId: `s=Plant.${name}`,
      browseName: name,
      dataType,
      minimumSamplingInterval: 10,
      value: set ? { get: read, set: write } : { get: read },
    });
  }

  addTag("Vq", DataType.Float, () => converter.measure("Vq"));
  addTag("P", DataType.Float, () => RATED_WATTS * converter.measure("P"));
  addTag("Q", DataType.Float, () => RATED_WATTS * converter.measure("Q"));
  for (const input of /** @type {const} */ (["dOmega", "IdRef", "IqRef"])) {
    addTag(
      input,
      DataType.Float,
      () => converter.inputs[input],
      (value) => (converter.inputs[input] = value),
    );
  }
  addTag("Heartbeat", DataType.Int16, () => converter.heartbeat);
  addTag(
    "RemoteHeartbeat",
    DataType.UInt16,
    () => converter.remoteHeartbeat,
    (value) => (converter.remoteHeartbeat = value),
  );
  addTag(
    "RemoteControl",
    DataType.Boolean,
    () => converter.remoteControl,
    (value) => (converter.remoteControl = value),
  );

  await server.start();
  const clock = setInterval(() => converter.catchUp(), 10);
  return {
    url: `opc.tcp://127.0.0.1:${port}`,
    refused,
    writes,
    async stop() {
      clearInterval(clock);
      await stop();
    },
  };
}
