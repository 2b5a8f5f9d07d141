const lines: string[] = [];

export const record = (line: string): void => void lines.push(line);
export const recorded = (): string[] => lines.splice(0);
