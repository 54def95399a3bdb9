import { command, type DefineCommand } from "../command.js";

export const define: DefineCommand = () => command("report", "Not built yet", []);
