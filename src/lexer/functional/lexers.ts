export { lexElixir } from "./elixir.js";
export { lexErlang } from "./erlang.js";
export { lexAgda, lexElm, lexHaskell, lexPureScript } from "./haskell.js";
export { lexClojure, lexCommonLisp, lexEmacsLisp, lexRacket, lexScheme } from "./lisp.js";
export { lexCoq, lexFsharp, lexOcaml } from "./ml.js";
export { lexNix } from "./nix.js";
export { lexProlog } from "./prolog.js";
