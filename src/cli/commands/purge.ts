import { command, type DefineCommand } from "../command.js";

export const define: DefineCommand = () => command("purge", "Not built yet", []);
