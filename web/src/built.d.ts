// Modules that the build makes.

/** A function that uses nothing outside itself, and gives a new instance on each call. */
declare module '#engine' {
  export default function createHost(): import('./engine/host').Host;
}

/** The full wasm, gzipped, in base64. */
declare module '#packed' {
  const packed: string;
  export default packed;
}

declare module '#styles' {
  const styles: string;
  export default styles;
}

declare module '#lessons' {
  const lessons: {
    name: string;
    title: string;
    question: string;
    load: () => Promise<{ default: string }>;
  }[];
  export default lessons;
}
