import type { Language } from "../language.js";
import { lexAstro, lexSvelte, lexVue } from "../targets/components.js";
import { lexHtml } from "../targets/html.js";
import { lexMarkdown, lexRMarkdown } from "../targets/markdown.js";
import { lexMdx } from "../targets/mdx.js";
import { lexOrg } from "../targets/org.js";
import { lexRestructuredText } from "../targets/restructuredtext.js";
import { lexSvg, lexXml } from "../targets/xml.js";
import { STYLES } from "./styles.js";
import { TEMPLATES } from "./templates.js";

const XML_EXTENSIONS = `.xml .xsd .xsl .xslt .dtd .wsdl .rss .atom .rdf .xlf .xliff .plist .entitlements .storyboard .xib
  .xaml .axaml .csproj .fsproj .vbproj .vcxproj .proj .props .targets .slnx .nuspec .resx .wxs .fxml .pom .qrc`;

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
  { id: "markdown", name: "Markdown", extensions: [".md", ".markdown", ".mdown", ".mkd", ".mkdn"], lex: lexMarkdown },
  { id: "mdx", name: "MDX", extensions: [".mdx"], lex: lexMdx },
  { id: "r-markdown", name: "R Markdown and Quarto", extensions: [".rmd", ".qmd"], lex: lexRMarkdown },
  { id: "restructuredtext", name: "reStructuredText", extensions: [".rst"], lex: lexRestructuredText },
  { id: "org", name: "Org", extensions: [".org"], lex: lexOrg },
  ...STYLES,
  ...TEMPLATES,
];
