/** What every built file has in common. */
export const OUTPUT = {
  platform: "node",
  target: "node20",
  format: "cjs",
  // Also inlines the byte constants. Names stay, for the sake of stack traces.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 120,
  logOverride: { "empty-import-meta": "error" },
};
