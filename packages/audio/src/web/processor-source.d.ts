/** `processor.ts` as one script. The build makes it. */
export const PROCESSOR_SOURCE: string;
