import { command, type DefineCommand } from "../command.js";

export const define: DefineCommand = () => command("scan", "Not built yet", []);
