import type { Language } from "../language.js";
import { lexYaml } from "../targets/yaml.js";

export const CONFIG: readonly Language[] = [{ id: "yaml", name: "YAML", extensions: [".yaml", ".yml"], lex: lexYaml }];
