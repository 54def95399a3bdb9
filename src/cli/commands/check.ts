import { command, type DefineCommand } from "../command.js";

export const define: DefineCommand = () => command("check", "Not built yet", []);
