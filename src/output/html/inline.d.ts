/** The build bundles the file for a browser, and an import of it gives the result as text. */
declare module "*?inline-text" {
  const text: string;
  export default text;
}
