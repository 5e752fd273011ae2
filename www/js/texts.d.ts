// The build turns each of these files into a string.

declare module "#styles" {
  const text: string;
  export default text;
}

declare module "#solver-worker-text" {
  const text: string;
  export default text;
}

declare module "#files-worker-text" {
  const text: string;
  export default text;
}
