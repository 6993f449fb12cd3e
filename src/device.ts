export { connectDevice, type ConnectedDevice, type DeviceDriver } from "./core/device/connect.js";
export { defineDevice, writable, type Device } from "./core/device/define.js";
export { toDTDL, type DTDLInterface } from "./core/device/dtdl.js";
export type { DeviceValue } from "./core/device/values.js";

export {
  useDeviceCommand,
  type UseDeviceCommandResult,
} from "./hooks/device/use-device-command.js";
export {
  useDeviceProperty,
  type UseDevicePropertyResult,
} from "./hooks/device/use-device-property.js";
export type { PollOptions, Reading } from "./hooks/device/use-reading.js";
export { useTelemetry } from "./hooks/device/use-telemetry.js";

export { DevicePanel, type DevicePanelProps } from "./components/device/device-panel.js";
