// The tags that the page and the FUXA project share. A tag's id is its path below the unit.

/** The id of FUXA's OPC UA connection. */
export const DEVICE = "deepc";

/** The server's CurrentTime. FUXA repeats its last values for ever, so only this shows life. */
export const HEARTBEAT = "Heartbeat";

const METHODS = [
  "TakeCharge",
  "ReleasePlant",
  "ArmExcitation",
  "AbortExcitation",
  "BuildHankel",
  "PreviousModel",
  "SwitchToDeePC",
  "SwitchToPLL",
  "ResetFault",
  "AcknowledgeAlarms",
];

/** By their OPC UA data type. */
export const TAGS = {
  Boolean: [
    ...METHODS.flatMap((method) => [`Commands.${method}`, `Allowed.${method}`]),
    "Allowed.SetPower",
    "InCharge",
    "OnBoard",
    "RideThrough.Enabled",
    "RideThrough.Active",
    "Setpoints.Expired",
    "Alarms.LinkLost",
    "LastCommand.Accepted",
  ],
  Int32: [
    "RideThrough.Count",
    "Data.Samples",
    "Model.Version",
    "Diagnostics.Overruns",
    "LastCommand.Count",
  ],
  Double: [
    ...["P0", "Q0"].flatMap((name) => [
      ...["", "Min", "Max", "Ramped"].map((end) => `Setpoints.${name}${end}`),
      ...["Min", "Max"].map((end) => `Limits.${name}${end}`),
    ]),
    ...["P", "Q", "Vd", "Vq", "Frequency_Hz"].map((name) => `Measurements.${name}`),
    "Ratings.Power_W",
    "Data.Progress",
    "Model.Fit",
    "Model.PredictionError",
  ],
  String: [
    "State",
    "RideThrough.Message",
    "Data.Message",
    "Model.State",
    "Model.Message",
    "Alarms.List",
    "Diagnostics.Link",
    "LastCommand.Name",
    "LastCommand.Message",
  ],
};

/** The values of one moment. A tag with a bad status, or without a connection, has none. */
export class Values {
  #byId;

  /** @param {{id: string, value: unknown}[]} tags */
  constructor(tags = []) {
    this.#byId = new Map(tags.map(({ id, value }) => [id, value]));
  }

  /** Returns NaN if there is none. @param {string} id */
  number(id) {
    const value = this.#byId.get(id);
    return typeof value === "number" ? value : NaN;
  }

  /** @param {string} id */
  flag(id) {
    const value = this.#byId.get(id);
    return typeof value === "boolean" ? value : undefined;
  }

  /** @param {string} id */
  text(id) {
    const value = this.#byId.get(id);
    return typeof value === "string" ? value : undefined;
  }
}
