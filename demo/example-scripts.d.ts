/** Made by site-plugin.js: what runs an example's script, for each example that has one. */
declare module 'virtual:example-scripts' {
  const scripts: Partial<Record<string, () => Promise<unknown>>>;
  export default scripts;
}
