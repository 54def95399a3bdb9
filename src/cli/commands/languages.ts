import { command, type DefineCommand } from "../command.js";

export const define: DefineCommand = () => command("languages", "Not built yet", []);
