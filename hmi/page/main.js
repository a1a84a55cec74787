// Puts the screen together, and keeps it current.
import { AlarmList } from "./alarms.js";
import { Commands } from "./commands.js";
import { Connection } from "./connection.js";
import { find } from "./dom.js";
import { PowerPanel } from "./power.js";
import { Readings } from "./readings.js";
import { Requests } from "./requests.js";
import { Status } from "./status.js";

const connection = new Connection();
const requests = new Requests(connection);
const status = new Status();
const readings = new Readings();
const panels = [
  { name: "P", title: "Active power", unit: "W" },
  { name: "Q", title: "Reactive power", unit: "var" },
].map((quantity) => new PowerPanel(quantity, connection, requests));
find("#commands").after(...panels.map((panel) => panel.element));
const parts = [requests, readings, new Commands(connection, requests), new AlarmList(), ...panels];

function show() {
  const values = connection.values;
  status.show(connection);
  parts.forEach((part) => part.show(values));
}

connection.open(() => {
  readings.record(connection.values);
  const fault = status.noteFault(connection.values);
  panels.forEach((panel) => panel.record(connection.values, fault));
});
for (const event of ["input", "submit"]) document.addEventListener(event, show);
// By the clock, because silence must show too; and slowly enough for the digits to be read.
setInterval(() => {
  show();
  panels.forEach((panel) => panel.drawTrend());
}, 500);
