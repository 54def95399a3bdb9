// For pushes.
export const ONE = { "a.c": "// TODO: free the buffer\nint a;\n" };
export const TWO = { ...ONE, "lib/b.py": "x = 1  # FIXME: close the file\n" };
export const NUMBERED = "// TODO(#1): free the buffer\nint a;";

// For pull requests: CHANGES adds one TODO to BASE, removes one and moves one.
export const BODY = "int a;\nint b;\nint c;\nint d;\nint e;\n";
export const BASE = { "a.c": BODY, "old.c": "// TODO: goes\nint x;\n// TODO: moves\n" };
export const CHANGES = { "a.c": `${BODY}// TODO: is new\n`, "old.c": "int x;\n", "new.c": "// TODO: moves\n" };
export const notice = (line) => `::notice file=a.c,line=${line},col=4,title=New TODO::TODO: is new`;
export const counts = ({ outputs }) => ["added", "removed", "problem"].map((name) => Number(outputs[`${name}-count`]));
