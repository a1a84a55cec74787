// The NodeSet2 file loads in node-opcua, and describes the server that really runs.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { AddressSpace, AttributeIds, NodeClass, generateAddressSpace, nodesets } from "node-opcua";
import { deepc, startRuntime, temporaryFolder } from "../support/deepc.js";
import { Operator } from "../support/operator.js";

it("loads the NodeSet2 file, whose nodes the runtime has with the same types", async (t) => {
  const exported = await deepc(["tags", "nodeset"]);
  assert.equal(exported.status, 0, exported.stderr);
  const file = join(temporaryFolder(), "DeePC.NodeSet2.xml");
  writeFileSync(file, exported.stdout);
  const space = AddressSpace.create();
  t.after(() => space.dispose());
  space.registerNamespace("urn:peer");
  await generateAddressSpace(space, [nodesets.standard, file]);
  assert.equal(space.getNamespaceIndex("urn:deepc:runtime"), 2);

  const converter = /** @type {import("node-opcua").UAObject} */ (
    space.findNode("ns=2;s=Converter1")
  );
  assert.equal(converter.typeDefinitionObj.nodeId.namespace, 2);
  assert.equal(converter.getMethodByName("SetPower")?.getInputArguments().length, 2);

  const runtime = await startRuntime();
  const unit = await Operator.connect(runtime.url);
  t.after(() => unit.close().then(runtime.stop));
  /** @param {import("node-opcua").BaseNode} node @returns {import("node-opcua").BaseNode[]} */
  const below = (node) =>
    node
      .findReferencesExAsObject("HasChild")
      .concat(node.findReferencesAsObject("Organizes"))
      .flatMap((child) => [child, ...below(child)]);
  const variables = /** @type {import("node-opcua").UAVariable[]} */ (
    below(converter).filter((node) => node.nodeClass === NodeClass.Variable)
  );
  assert.ok(variables.length > 100, `${variables.length} variables`);
  for (const { nodeId, dataType } of variables) {
    const live = await unit.session.read({ nodeId, attributeId: AttributeIds.DataType });
    assert.equal(`${live.value.value}`, `${dataType}`, `${nodeId}`);
  }
});
