/** The build compiles WebAssembly text, and an import of it gives the binary in base64. */
declare module "*.wat" {
  const base64: string;
  export default base64;
}
