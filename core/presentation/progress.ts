/** `stage` is in the user's words; `fraction` runs from 0 to 1 within it. */
export type ReportProgress = (stage: string, fraction: number) => void;
