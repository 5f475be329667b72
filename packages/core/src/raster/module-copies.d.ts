declare module '*&copy' {
  const copy: unknown;
  export default copy;
}
