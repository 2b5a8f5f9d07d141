const lines = [];
export const record = (line) => void lines.push(line);
export const recorded = () => lines.splice(0);
