// An operator on node-opcua's client.
import assert from "node:assert/strict";
import { OPCUACertificateManager } from "node-opcua";
import { AttributeIds, DataType, OPCUAClient } from "node-opcua-client";
import { temporaryFolder, until } from "./deepc.js";

/** @typedef {boolean | number | string} Scalar */

/** Returns a new store of keys, so that no test touches the user's own. */
export function newCertificateStore() {
  return new OPCUACertificateManager({
    rootFolder: temporaryFolder(),
    automaticallyAcceptUnknownCertificate: true,
  });
}

/** @param {Scalar} value */
function variant(value) {
  if (typeof value === "boolean") return { dataType: DataType.Boolean, value };
  return { dataType: typeof value === "number" ? DataType.Double : DataType.String, value };
}

/** One session. Tags are named by their path below Converter1; statuses by their names. */
export class Operator {
  /**
   * @param {string} url
   * @param {import("node-opcua-client").OPCUAClientOptions} options
   * @param {import("node-opcua-client").UserIdentityInfo} [user]
   */
  static async connect(url, options = {}, user = undefined) {
    const client = OPCUAClient.create({
      applicationName: "Peer",
      endpointMustExist: false,
      connectionStrategy: { maxRetry: 0 },
      clientCertificateManager: options.clientCertificateManager ?? newCertificateStore(),
      ...options,
    });
    try {
      await client.connect(url);
      return new Operator(client, await client.createSession(user));
    } catch (error) {
      await client.disconnect();
      throw error;
    }
  }

  /**
   * @param {OPCUAClient} client
   * @param {import("node-opcua-client").ClientSession} session
   */
  constructor(client, session, unit = "Converter1") {
    this.client = client;
    this.session = session;
    this.name = unit;
  }

  /** Returns another unit, or a simulator, on the same session. @param {string} name */
  unit(name) {
    return new Operator(this.client, this.session, name);
  }

  /** @param {string} path */
  node(path = "") {
    return `ns=2;s=${this.name}${path && "."}${path}`;
  }

  /** Returns a tag's value; null if it has none. @param {string} path */
  async read(path) {
    const read = await this.session.read({
      nodeId: this.node(path),
      attributeId: AttributeIds.Value,
    });
    assert.notEqual(read.statusCode.name, "BadNodeIdUnknown", `there is no tag ${path}`);
    return read.value.value;
  }

  /** @param {string} path @param {Scalar} value */
  async write(path, value) {
    const status = await this.session.write({
      nodeId: this.node(path),
      attributeId: AttributeIds.Value,
      value: { value: variant(value) },
    });
    return status.name;
  }

  /** @param {string} method @param {Scalar[]} args */
  async call(method, ...args) {
    const result = await this.session.call({
      objectId: this.node(),
      methodId: this.node(method),
      inputArguments: args.map(variant),
    });
    return result.statusCode.name;
  }

  /** Waits until a tag has a value. @param {string} path @param {Scalar} expected */
  async sees(path, expected) {
    await until(`${path} to be ${expected}`, async () => (await this.read(path)) === expected);
  }

  /** Waits until 20 readings in a row are near a value. @param {string} path @param {number} target */
  async settles(path, target, tolerance = 0.003) {
    let inARow = 0;
    await until(`${path} to settle at ${target}`, async () => {
      inARow = Math.abs((await this.read(path)) - target) <= tolerance ? inARow + 1 : 0;
      return inARow === 20;
    });
  }

  async close() {
    await this.client.disconnect();
    await this.client.clientCertificateManager.dispose();
  }
}
