// A TCP relay that can cut its connections in the middle of a message.
import { once } from "node:events";
import { connect, createServer } from "node:net";

/** @param {string} url of a server on loopback */
export async function startBreaker(url) {
  let cutsLeft = 0;
  let bytesLeft = 0;
  let spacing = 0;
  /** @type {Set<import("node:net").Socket>} */
  const sockets = new Set();
  const server = createServer({ noDelay: true }, (client) => {
    const device = connect({ port: Number(new URL(url).port), host: "127.0.0.1", noDelay: true });
    for (const socket of [client, device]) {
      sockets.add(socket);
      socket.on("error", () => {});
    }
    client.on("close", () => device.end());
    device.pipe(client);
    client.on("data", (bytes) => {
      if (cutsLeft > 0 && bytes.length > 1000 && (bytesLeft -= bytes.length) < 0) {
        device.end(bytes.subarray(0, bytes.length + bytesLeft));
        client.destroy();
        cutsLeft--;
        bytesLeft = spacing;
      } else {
        device.write(bytes);
      }
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `opc.tcp://127.0.0.1:${port}`,
    /** Cuts each time that so many bytes of large requests have passed. @param {number} times @param {number} bytes */
    cut(times, bytes) {
      cutsLeft = times;
      bytesLeft = spacing = bytes;
    },
    cutsLeft: () => cutsLeft,
    stop() {
      server.close();
      sockets.forEach((socket) => socket.destroy());
    },
  };
}
