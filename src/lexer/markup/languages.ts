import type { Language } from "../language.js";
import type { Traits } from "../traits.js";
import { lexAstro, lexSvelte, lexVue } from "./components.js";
import { lexCss, lexLess, lexSass, lexScss, lexStylus } from "./css.js";
import { lexHtml } from "./html.js";
import { lexSvg, lexXml } from "./xml.js";

const XML_EXTENSIONS = `.xml .xsd .xsl .xslt .dtd .wsdl .rss .atom .rdf .xlf .xliff .plist .entitlements .storyboard .xib
  .xaml .axaml .csproj .fsproj .vbproj .vcxproj .proj .props .targets .slnx .nuspec .resx .wxs .fxml .pom .qrc`;

const STYLES: Traits = { significantSpaces: true, licenceComments: true };
const BRACED_STYLES: Traits = { ...STYLES, breakInComment: "space" };

export const MARKUP: readonly Language[] = [
  { id: "html", name: "HTML", extensions: [".html", ".htm", ".xhtml", ".shtml"], lex: lexHtml },
  {
    id: "xml",
    name: "XML",
    extensions: XML_EXTENSIONS.split(/\s+/),
    fileNames: ["App.config", "NuGet.config", "packages.config", "Web.config"],
    lex: lexXml,
  },
  {
    id: "qt-translation",
    name: "Qt translation",
    extensions: [".ts"],
    recognizes: (head) => head.startsWith("<?xml") || head.startsWith("<!DOCTYPE TS"),
    lex: lexXml,
  },
  { id: "svg", name: "SVG", extensions: [".svg"], lex: lexSvg },
  { id: "vue", name: "Vue", extensions: [".vue"], lex: lexVue },
  { id: "svelte", name: "Svelte", extensions: [".svelte"], lex: lexSvelte },
  { id: "astro", name: "Astro", extensions: [".astro"], lex: lexAstro },
  {
    id: "css",
    name: "CSS",
    extensions: [".css", ".pcss", ".postcss", ".wxss"],
    traits: BRACED_STYLES,
    minifiable: true,
    lex: lexCss,
  },
  { id: "scss", name: "SCSS", extensions: [".scss"], traits: BRACED_STYLES, lex: lexScss },
  { id: "sass", name: "Sass", extensions: [".sass"], traits: STYLES, lex: lexSass },
  { id: "less", name: "Less", extensions: [".less"], traits: BRACED_STYLES, lex: lexLess },
  { id: "stylus", name: "Stylus", extensions: [".styl"], traits: STYLES, lex: lexStylus },
];
