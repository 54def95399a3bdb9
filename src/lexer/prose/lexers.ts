export { lexMarkdown, lexRMarkdown } from "./markdown.js";
export { lexMdx } from "./mdx.js";
export { lexOrg } from "./org.js";
export { lexRestructuredText } from "./restructuredtext.js";
export { lexTex } from "./tex.js";
