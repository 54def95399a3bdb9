import { command, type DefineCommand } from "../command.js";

export const define: DefineCommand = () => command("init", "Not built yet", []);
