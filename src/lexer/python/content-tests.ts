import { unless } from "../signs.js";

export const isNotGap = unless(
  /^[ \t]*(?:Declare[A-Z]\w+|BindGlobal|Install[A-Z]\w+) *\(/m,
  /^(?:extends|func|var|class_name) /m,
);
export const isNotStarData = unless(/^(?:data_\S*|loop_)[ \t]*$/m, /^(?:load\(|def |\w+ = )/m);
