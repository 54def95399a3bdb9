import { Argument, type Command } from "commander";
import { command, type DefineCommand } from "../command.js";
import { bashScript } from "../completion/bash.js";
import { fishScript } from "../completion/fish.js";
import { modelsOf } from "../completion/model.js";
import { zshScript } from "../completion/zsh.js";

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };

export const define: DefineCommand = ({ context }) =>
  command("completion", "Print a script that completes commands, flags and paths in your shell", [
    ["issue-scan completion fish > ~/.config/fish/completions/issue-scan.fish", "For fish"],
    ['eval "$(issue-scan completion bash)"', "For bash, in ~/.bashrc"],
    ['eval "$(issue-scan completion zsh)"', "For zsh, in ~/.zshrc after compinit"],
  ])
    .addArgument(new Argument("<shell>", "the shell to print it for").choices(Object.keys(SCRIPTS)))
    .action((shell: keyof typeof SCRIPTS, _flags: unknown, self: Command) => {
      context.stdout.write(SCRIPTS[shell](modelsOf(self.parent ?? self)));
    });
