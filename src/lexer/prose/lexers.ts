export { lexAsciiDoc } from "./asciidoc.js";
export { lexGherkin } from "./gherkin.js";
export { lexMarkdown, lexRMarkdown } from "./markdown.js";
export { lexMdx } from "./mdx.js";
export { lexOrg } from "./org.js";
export { lexRestructuredText } from "./restructuredtext.js";
export { lexTex } from "./tex.js";
export { lexTypst } from "./typst.js";
