/** The built-ins that run in a browser, as `build.js` finds them. */
declare module "virtual:plugins" {
  const plugins: readonly import("@dotfmt/plugin").Plugin[];
  export default plugins;
}
