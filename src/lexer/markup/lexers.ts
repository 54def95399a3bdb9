export { lexAstro, lexSvelte, lexVue } from "./components.js";
export { lexCss, lexLess, lexSass, lexScss, lexStylus } from "./css.js";
export { lexHtml } from "./html.js";
export { lexSvg, lexXml } from "./xml.js";
