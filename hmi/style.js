// Grey while all is normal: colour is kept for states, trends and alarms.
export const COLOUR = {
  page: "#e4e7eb",
  card: "#ffffff",
  line: "#d3d8de",
  header: "#1f2933",
  text: "#1f2933",
  muted: "#5b6773",
  idle: "#eef0f3",
  action: "#1f5fa8",
  good: "#1d7a46",
  warning: "#a85b00",
  alarm: "#c0261d",
  active: "#1f5fa8",
  reactive: "#8a4fb8",
};

export const FONT = "Roboto-Regular, sans-serif";
export const BOLD_FONT = "Roboto-Medium, sans-serif";

export const STYLES = `
.deepc-button { width: 100%; height: 100%; border: 1px solid ${COLOUR.action}; border-radius: 4px;
  font: 14px ${BOLD_FONT}; color: ${COLOUR.action}; background: ${COLOUR.card}; cursor: pointer; }
.deepc-button.main { color: white; background: ${COLOUR.action}; }
.deepc-button:hover:enabled { filter: brightness(0.92); }
.deepc-button:disabled { color: #98a2ad; background: ${COLOUR.idle}; border-color: ${COLOUR.idle};
  cursor: not-allowed; }
.deepc-entry { box-sizing: border-box; width: calc(100% - 2px); height: calc(100% - 2px);
  padding: 0 8px; border: 1px solid #8793a0; border-radius: 4px; font: 15px ${FONT};
  color: ${COLOUR.text}; background: white; }
.deepc-message { overflow-y: auto !important; overflow-wrap: anywhere; line-height: 1.3;
  white-space: normal; }
`;
