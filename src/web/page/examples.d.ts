/** The text of a file in the package's examples folder, which the page's build embeds. */
declare module "example:*" {
  const text: string;
  export default text;
}
