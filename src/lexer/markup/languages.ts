import type { Language } from "../language.js";
import { lazyLexers } from "../lazy.js";
import { opensWith, sameTest } from "../signs.js";
import { lexUnknownEngine } from "../templates/suffixes.js";
import type { Traits } from "../traits.js";
import type * as Lexers from "./lexers.js";

const lazy = lazyLexers<typeof Lexers>("markup");

const XML_EXTENSIONS = `.xml .xsd .xsl .xslt .dtd .wsdl .rss .atom .rdf .xlf .xliff .plist .entitlements .storyboard .xib
  .xaml .axaml .csproj .fsproj .vbproj .vcxproj .proj .props .targets .slnx .nuspec .resx .wxs .fxml .pom .qrc`;

const NOT_ALWAYS_XML = [".plist", ".props", ".targets", ".proj", ".atom", ".rdf"];
/** The openers of comments in Go templates, Handlebars and EJS. */
const TEMPLATE_COMMENT = /\{\{(?:~?!|-?\s{0,8}\/\*)|<%(?:#|--|[-_]?\s{0,8}\/[/*])/;

const STYLES: Traits = { significantSpaces: true, licenceComments: true };
const BRACED_STYLES: Traits = { ...STYLES, breakInComment: "space" };

export const MARKUP: readonly Language[] = [
  {
    id: "html",
    name: "HTML",
    extensions: [".html", ".htm", ".xhtml", ".shtml"],
    dialects: [{ applies: (_, bytes) => TEMPLATE_COMMENT.test(bytes.toString("latin1")), lex: lexUnknownEngine }],
    lex: lazy("lexHtml"),
  },
  {
    id: "xml",
    name: "XML",
    extensions: XML_EXTENSIONS.split(/\s+/),
    fileNames: ["App.config", "NuGet.config", "packages.config", "Web.config"],
    confirms: sameTest(NOT_ALWAYS_XML, opensWith(/^</)),
    lex: lazy("lexXml"),
  },
  {
    id: "qt-translation",
    name: "Qt translation",
    extensions: [".ts"],
    recognizes: (head) => head.startsWith("<?xml") || head.startsWith("<!DOCTYPE TS"),
    lex: lazy("lexXml"),
  },
  { id: "svg", name: "SVG", extensions: [".svg"], lex: lazy("lexSvg") },
  { id: "vue", name: "Vue", ecosystem: "npm", extensions: [".vue"], lex: lazy("lexVue") },
  { id: "svelte", name: "Svelte", ecosystem: "npm", extensions: [".svelte"], lex: lazy("lexSvelte") },
  { id: "astro", name: "Astro", ecosystem: "npm", extensions: [".astro"], lex: lazy("lexAstro") },
  {
    id: "css",
    name: "CSS",
    extensions: [".css", ".pcss", ".postcss", ".wxss"],
    traits: BRACED_STYLES,
    minifiable: true,
    lex: lazy("lexCss"),
  },
  { id: "scss", name: "SCSS", extensions: [".scss"], traits: BRACED_STYLES, lex: lazy("lexScss") },
  { id: "sass", name: "Sass", extensions: [".sass"], traits: STYLES, lex: lazy("lexSass") },
  { id: "less", name: "Less", extensions: [".less"], traits: BRACED_STYLES, lex: lazy("lexLess") },
  { id: "stylus", name: "Stylus", extensions: [".styl"], traits: STYLES, lex: lazy("lexStylus") },
];
