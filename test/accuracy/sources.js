// The code that `npm run accuracy` plants in by default: [extension, package, pattern for its paths].
export const SOURCES = [
  ["c", "deb:libgcc-12-dev", /\.h$/],
  ["cpp", "deb:libgtest-dev", /\.h$/],
  ["cpp", "deb:googletest", /\.cc$/],
  ["go", "deb:golang-1.19-src", /src\/(go|text|html|regexp|encoding)\/.*\.go$/],
  ["java", "deb:openjdk-17-source", /^jdk\.(compiler|javadoc|jshell)\/.*\.java$/],
  ["js", "npm:webpack@5", /lib\/.*\.js$/],
  ["php", "deb:php-twig"],
  ["pm", "deb:perl-modules-5.36"],
  ["py", "deb:python3-django"],
  ["rb", "deb:libruby3.1"],
  ["rs", "deb:librust-syn-dev"],
  [
    "sh",
    "deb:git",
    /git-core\/(git-(sh-\w+|filter-branch|mergetool.*|submodule|web--browse)|mergetools\/\w+)$|completions\/git$/,
  ],
  ["sh", "deb:dracut-core"],
  ["ts", "npm:rxjs@7", /src\/.*\.ts$/],
  ["tsx", "npm:ra-core@5", /src\/.*\.tsx$/],
  ["yml", "deb:ansible-core", /\.ya?ml$/],
];
