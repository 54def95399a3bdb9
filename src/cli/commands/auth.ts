import { command, type DefineCommand } from "../command.js";

export const define: DefineCommand = () => command("auth", "Not built yet", []);
