declare module "*.exs" {
  /** The bundler puts the file's text here. */
  const source: string;
  export default source;
}
